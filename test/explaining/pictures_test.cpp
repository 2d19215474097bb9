#include "random_demands.hpp"

#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_explain.hpp>
#include <boost_psop/write_graphviz.hpp>
#include <boost_psop/write_graphviz_units.hpp>

#include <boost/test/unit_test.hpp>

#include <map>
#include <sstream>

BOOST_AUTO_TEST_SUITE(pictures_test)

using namespace boost_psop;
using namespace explaining;

static std::vector<std::string> lines_with(std::string const& text, std::string const& part) {
    std::vector<std::string> found;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
        if (line.find(part) != std::string::npos)
            found.push_back(line);
    return found;
}

static std::string why_dot(Graph const& g, Explanation const& why) {
    std::ostringstream out;
    write_graphviz_explanation(out, g, why, same_vertex());
    return out.str();
}

/// The nodes and plain lines of a picture, read back.
struct drawn_graph {
    std::vector<std::string> labels;
    Pairs lines;

    explicit drawn_graph(std::string const& dot) {
        for (std::string const& line : lines_with(dot, "shape="))
            labels.push_back(line.substr(line.find('"') + 1));
        for (std::string const& line : lines_with(dot, " -- "))
            if (line.find('[') == std::string::npos)
                lines.emplace_back(std::stoul(line.substr(3)),
                                   std::stoul(line.substr(line.rfind('n') + 1)));
    }

    Vertex node_of(Vertex v) const {
        std::string const name = std::to_string(v);
        for (Vertex node = 0; node < labels.size(); ++node)
            if (labels[node].substr(0, labels[node].find_first_of("\\\"")) == name)
                return node;
        throw std::logic_error("no node for " + name);
    }

    Mask separator(char step) const {
        Mask nodes = 0;
        for (Vertex node = 0; node < labels.size(); ++node) {
            std::string const& label = labels[node];
            if (auto const at = label.find("separator");
                at != std::string::npos && label.find(step, at) < label.find_first_of("\\\"", at))
                nodes |= bit(node);
        }
        return nodes;
    }
};

BOOST_AUTO_TEST_CASE(a_folded_picture_is_cut_where_the_graph_is) {
    Random random(1);
    std::size_t checked = 0;
    for (int i = 0; i < 200; ++i) {
        Graph const g = random_chordal_graph(80, 90, random).graph();
        auto const why =
            psop_mcs_explain(g, random_pairs_of(random_permutation(80, random), 12, random));
        if (!why || why->steps.size() > 2)
            continue;
        drawn_graph const drawn(why_dot(g, *why));
        BOOST_REQUIRE(drawn.labels.size() < 20U);
        small_graph const picture(make_graph(drawn.labels.size(), drawn.lines));
        for (std::size_t k = 0; k < 2; ++k) {
            Step const& step = why->steps[k];
            if (step.kind == step_kind::given)
                continue;
            Mask const side =
                picture.component(drawn.node_of(step.later[0]), ~drawn.separator("12"[k]));
            BOOST_REQUIRE(!has(side, drawn.node_of(step.vertex)));
            BOOST_REQUIRE(has(side, drawn.node_of(step.constraint.value_or(Pair()).second)) ==
                          (step.kind == step_kind::tight_group));
            ++checked;
        }
    }
    BOOST_TEST(checked > 150U);
}

BOOST_AUTO_TEST_CASE(a_long_ring_gives_a_small_picture) {
    auto const [g, ring] = spider_with_ring(2000);
    std::string const dot = why_dot(g, psop_mcs_explain(g, ring).value_or(Explanation()));
    BOOST_TEST(drawn_graph(dot).labels.size() == 15U);
    BOOST_TEST(lines_with(dot, "the first 6 of 2000 steps").size() == 1U);
}

struct root_marks : default_psop_visitor {
    std::map<std::size_t, std::map<std::size_t, bool>> is_ruled_out; ///< By structure and unit.
    std::map<std::size_t, std::set<Pair>> arrows;
    std::size_t at = 0;

    void examine_structure(structure_event<Vertex> const& event, Graph const&) {
        is_ruled_out[at = event.whole.number()];
    }
    void examine_unit(unit_event<Vertex> const& event, Graph const&) {
        is_ruled_out[at][event.unit.number()] = false;
    }
    void examine_constraint(constraint_event<Vertex> const& event, Graph const&) {
        if (event.earlier.number() != event.later.number())
            arrows[at].emplace(event.earlier.number(), event.later.number());
    }
    void rule_out_root(ruled_out_event<Vertex> const& event, Graph const&) {
        is_ruled_out[at][event.root.number()] = true;
    }
};

static std::string units_dot(Graph const& g, Pairs const& before, std::optional<std::size_t> unit) {
    std::ostringstream out;
    write_graphviz_units(out, g, before, same_vertex(), {unit, {}});
    return out.str();
}

BOOST_AUTO_TEST_CASE(the_units_are_numbered_and_marked_as_in_the_trace) {
    Random random(2);
    for (Graph const& g : chordal_instances(6, 100, 16, random)) {
        Pairs const before = random_order(g, random);
        root_marks marks;
        psop_mcs(g, before, Vertices(num_vertices(g)).data(), std::ref(marks));
        for (auto const& [whole, units] : marks.is_ruled_out) {
            std::string const dot = units_dot(g, before, whole);
            BOOST_REQUIRE(lines_with(dot, "\", fillcolor=\"#").size() == units.size() + 1);
            for (auto const& [u, is_ruled_out] : units) {
                auto const node = lines_with(dot, "  U" + std::to_string(u) + " [label");
                BOOST_REQUIRE((node.at(0).find("not first") != std::string::npos) == is_ruled_out);
            }
            std::string const arrows = dot.substr(dot.find("dir=forward"));
            BOOST_REQUIRE(lines_with(arrows, " -- ").size() == marks.arrows[whole].size());
            for (auto [from, to] : marks.arrows[whole])
                BOOST_REQUIRE(lines_with(arrows, 'U' + std::to_string(from) + " -- U" +
                                                     std::to_string(to) + ' ')
                                  .size() == 1U);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_large_structure_is_folded_and_a_wrong_number_refused) {
    Graph const g = path(1001).graph();
    std::string const dot = units_dot(g, {{0, 300}, {1000, 700}}, std::nullopt);
    BOOST_TEST(lines_with(dot, "not first").size() == 4U);
    BOOST_TEST(lines_with(dot, "by way of 400 units").size() == 1U);
    BOOST_CHECK_THROW(units_dot(g, {}, 1), boost::bad_graph);
    BOOST_CHECK_THROW(units_dot(g, {}, 1001), boost::bad_graph);
}

BOOST_AUTO_TEST_SUITE_END()
