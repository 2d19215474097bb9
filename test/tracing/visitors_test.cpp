#include "support/clique_oracle.hpp"
#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/layer_structure.hpp>
#include <boost_psop/maximal_cliques_chordal.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_reference.hpp>
#include <boost_psop/visitors.hpp>
#include <boost_psop/with_first.hpp>

#include <boost/graph/breadth_first_search.hpp>
#include <boost/test/unit_test.hpp>
#include <boost/xpressive/xpressive_dynamic.hpp>

#include <iterator>
#include <string>

BOOST_AUTO_TEST_SUITE(visitors_test)

using namespace boost_psop;
using namespace support;

/// Writes one letter for each event, and keeps the arguments of the solver's.
struct recorder : default_psop_visitor {
    struct structure {
        Mask whole;
        std::size_t announced_units;
        std::vector<Mask> units;
        std::vector<Mask> accepted;
        std::vector<Mask> ruled_out;
    };

    std::string letters;
    std::vector<Mask> cliques;
    std::vector<Mask> separators;
    std::vector<structure> structures;
    Pairs constraints;
    Pairs cited;
    Vertices discovered;
    Mask entered = 0;

    static Mask mask(unit_view<Vertex> const& unit) { return mask_of(unit.vertices()); }

    void clique(Vertices const& members, Graph const&) {
        letters += 'c';
        cliques.push_back(mask_of(members));
    }

    void separator(Vertices const& members, Graph const&) {
        letters += 's';
        separators.push_back(mask_of(members));
    }

    void examine_structure(structure_event<Vertex> const& event, Graph const&) {
        letters += 'S';
        structures.push_back({mask(event.whole), event.unit_count, {}, {}, {}});
    }

    void examine_unit(unit_event<Vertex> const& event, Graph const&) {
        letters += 'u';
        bool const is_first = structures.back().units.empty();
        BOOST_REQUIRE(is_first == (event.parent.number() == event.unit.number()));
        BOOST_REQUIRE(mask_of(event.separator) ==
                      (is_first ? 0 : mask(event.unit) & mask(event.parent)));
        structures.back().units.push_back(mask(event.unit));
    }

    void examine_constraint(constraint_event<Vertex> const& event, Graph const& g) {
        auto const [x, y] = event.constraint;
        bool const is_inside_clique = event.earlier.number() == event.later.number();
        letters += is_inside_clique ? 'a' : 'x';
        BOOST_REQUIRE(is_inside_clique == edge(x, y, g).second && has(mask(event.earlier), x) &&
                      has(mask(event.later), y));
        constraints.push_back(event.constraint);
    }

    void rule_out_root(ruled_out_event<Vertex> const& event, Graph const&) {
        letters += 'r';
        structures.back().ruled_out.push_back(mask(event.root));
        BOOST_REQUIRE(event.constraint.has_value() == (event.fault != root_fault::no_entry));
        if (!event.constraint)
            return;
        auto const [x, y] = *event.constraint;
        Mask const blocked = mask(event.blocked);
        Mask const shared = mask_of(event.separator);
        BOOST_REQUIRE(event.fault == root_fault::unit_too_early
                          ? has(blocked, y) && !has(blocked, x)
                          : has(shared, y) && has(blocked & ~shared, x));
        cited.push_back(*event.constraint);
    }

    void accept_root(unit_view<Vertex> const& root, Graph const&) {
        letters += 'y';
        structures.back().accepted.push_back(mask(root));
    }

    void dead_end(dead_end_event<Vertex> const& event, Graph const&) {
        letters += event.kind == dead_end_kind::no_root         ? 'N'
                   : event.kind == dead_end_kind::search_stalls ? 'W'
                                                                : 'P';
        Mask visited = 0;
        for (auto const& unit : event.visited)
            visited |= mask(unit);
        BOOST_REQUIRE(event.waiting.empty() == (event.kind != dead_end_kind::search_stalls));
        for (auto const& [unit, constraint] : event.waiting) {
            BOOST_REQUIRE(has(mask(unit), constraint.second) &&
                          !has(visited | mask(unit), constraint.first));
            cited.push_back(constraint);
        }
    }

    void enter_clique(Vertices const& members, Graph const&) {
        letters += 'E';
        BOOST_REQUIRE(entered == mask_of(discovered));
        entered |= mask_of(members);
    }

    void discover_vertex(Vertex v, Graph const&) {
        letters += 'v';
        BOOST_REQUIRE(has(entered, v));
        discovered.push_back(v);
    }
};

/// The vertices with which a search of `part` alone can begin, ignoring constraints that leave it.
static Mask starts_within(Graph const& g, Mask part, Pairs const& before) {
    Vertices const members = vertices_of(part);
    auto const inside = [&](Pairs const& pairs) {
        auto const local = [&](Vertex v) { return count(part & (bit(v) - 1)); };
        Pairs kept;
        for (auto [u, v] : pairs)
            if (has(part, u) && has(part, v))
                kept.emplace_back(local(u), local(v));
        return kept;
    };
    Mask starts = 0;
    for (Vertex v :
         vertices_of(search_oracle(small_graph(make_graph(members.size(), inside(edges_of(g)))),
                                   inside(before))
                         .starts()))
        starts |= bit(members[v]);
    return starts;
}

template <class Before>
static std::string check_story(Graph const& g, Before const& before, Pairs const& written_out,
                               Pairs const& listed) {
    static auto const grammar =
        boost::xpressive::sregex::compile("c*s*a*(Su+x*r*y+)*(Su+x*r*[NW]|(Ev+)*)");
    recorder events;
    Vertices ordering;
    bool const found = psop_mcs(g, before, std::back_inserter(ordering), std::ref(events));
    BOOST_REQUIRE_MESSAGE(boost::xpressive::regex_match(events.letters, grammar), events.letters);
    BOOST_REQUIRE(found == (events.letters.find_first_of("NW") == std::string::npos) &&
                  events.discovered == ordering);

    std::set<Mask> const cliques = maximal_clique_masks(small_graph(g));
    std::set<Mask> separators;
    for (auto [a, b] : clique_graph_by_definition(small_graph(g)))
        separators.insert(a & b);
    BOOST_REQUIRE(std::is_permutation(cliques.begin(), cliques.end(), events.cliques.begin(),
                                      events.cliques.end()));
    BOOST_REQUIRE(std::is_permutation(separators.begin(), separators.end(),
                                      events.separators.begin(), events.separators.end()));
    BOOST_REQUIRE(!found ||
                  std::is_permutation(listed.begin(), listed.end(), events.constraints.begin(),
                                      events.constraints.end()));
    for (Pair pair : events.cited)
        BOOST_REQUIRE(std::count(written_out.begin(), written_out.end(), pair) > 0);

    std::set<Mask> known = cliques;
    for (auto const& structure : events.structures) {
        BOOST_REQUIRE(structure.units.size() == structure.announced_units);
        for (Mask unit : structure.units)
            BOOST_REQUIRE(known.erase(unit) == 1);
        known.insert(structure.whole);
        Mask const starts = starts_within(g, structure.whole, written_out);
        Mask accepted = 0;
        for (Mask unit : structure.accepted) {
            BOOST_REQUIRE((unit & starts) != 0);
            accepted |= unit;
        }
        BOOST_REQUIRE((starts & ~accepted) == 0);
        BOOST_REQUIRE(starts == 0 || structure.accepted.size() + structure.ruled_out.size() ==
                                         structure.units.size());
    }
    return events.letters;
}

BOOST_AUTO_TEST_CASE(the_solvers_events_tell_a_true_story_in_the_stated_order) {
    Random random(1);
    std::set<char> seen;
    for (Graph const& g : chordal_instances(7, 300, 11, random))
        for (int i = 0; i < 4; ++i) {
            Pairs const before = random_order(g, random);
            tiered_order const order = random_tiered_order(g, random);
            for (char letter : check_story(g, before, before, before) +
                                   check_story(g, order_from_ranks(order.ranks.data(), order.pairs),
                                               order.written_out(), order.pairs))
                seen.insert(letter);
        }
    BOOST_TEST(std::string(seen.begin(), seen.end()) == "ENSWacrsuvxy");
}

BOOST_AUTO_TEST_CASE(other_endings) {
    recorder events;
    BOOST_CHECK_THROW(
        psop_mcs(diamond(), Pairs{{1, 3}, {3, 1}}, Vertices(4).data(), std::ref(events)),
        cyclic_order);
    BOOST_TEST(events.letters.empty());
    BOOST_TEST(
        !psop_mcs(diamond(), with_first(Pairs{{1, 3}}, 3), Vertices(4).data(), std::ref(events)));
    BOOST_TEST(events.letters == "ccsP");

    events = {};
    BOOST_TEST(
        psop_mcs_reference(diamond(), Pairs{{0, 3}, {3, 2}}, Vertices(4).data(), std::ref(events)));
    BOOST_TEST(events.letters == "ccsEvvvEv");
    BOOST_TEST(events.discovered == (Vertices{0, 3, 2, 1}));
}

BOOST_AUTO_TEST_CASE(the_other_three_algorithms_report_in_the_stated_order) {
    std::string letters;
    auto const note = [&](auto tag, char letter) {
        return on(tag, [&letters, letter](auto const&, auto const&) { letters += letter; });
    };
    auto const vis = make_psop_visitor(
        note(on_clique(), 'c'), note(on_separator(), 's'), note(boost::on_tree_edge(), 't'),
        note(boost::on_non_tree_edge(), 'b'),
        on(on_clique_node(),
           [&](auto k, auto const& cg) { letters += std::to_string(cg[k].members.size()); }),
        on(on_clique_edge(),
           [&](auto e, auto const& cg) { letters += cg[e].separator == Vertices{0} ? 'e' : '?'; }),
        on(on_discover_unit(),
           [&](auto u, auto const& ls) { letters += std::to_string(ls[u].layer); }));
    Graph const g = star(4).graph();
    maximal_cliques_chordal(g, vis);
    letters += ' ';
    clique_graph_t<Graph> cg;
    clique_graph(g, cg, get(&clique_properties<Vertex>::members, cg),
                 get(&separator_properties<Vertex>::separator, cg),
                 get(&separator_properties<Vertex>::weight, cg), vis);
    letters += ' ';
    layer_structure(cg, 0, vis);
    BOOST_TEST(letters == "ccc cccs222eee 011ttb");
}

BOOST_AUTO_TEST_CASE(stock_event_visitors_work) {
    std::vector<int> time(4);
    int clock = 0;
    auto stamper = boost::stamp_times(time.data(), clock, boost::on_discover_vertex());
    Pairs const before{{0, 3}, {3, 2}};
    psop_mcs(diamond(), before, Vertices(4).data(), make_psop_visitor(std::ref(stamper)));
    BOOST_TEST(time == (std::vector<int>{1, 4, 3, 2}));
    psop_mcs(diamond(), before, Vertices(4).data(), boost::make_bfs_visitor(stamper));
    BOOST_TEST(time == (std::vector<int>{5, 8, 7, 6}));
}

BOOST_AUTO_TEST_CASE(the_default_visitor_builds_no_event) {
    struct only_discovers : default_psop_visitor {
        [[maybe_unused]] void discover_vertex(Vertex, Graph const&) {}
    };
    BOOST_TEST((!detail::listens_to_decisions<default_psop_visitor, Graph>));
    BOOST_TEST((!detail::listens_to_decisions<only_discovers, Graph>));
    BOOST_TEST((detail::listens_to_decisions<recorder, Graph>));
}

BOOST_AUTO_TEST_SUITE_END()
