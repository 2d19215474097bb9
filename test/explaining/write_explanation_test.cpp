#include "random_demands.hpp"

#include <boost_psop/elimination_order.hpp>
#include <boost_psop/psop_mcs_explain.hpp>
#include <boost_psop/psop_peo_explain.hpp>
#include <boost_psop/write_explanation.hpp>

#include <boost/test/unit_test.hpp>

#include <sstream>

BOOST_AUTO_TEST_SUITE(write_explanation_test)

using namespace boost_psop;
using namespace explaining;

static std::string words(std::optional<Explanation> const& why,
                         explanation_style<Vertex> const& style = {}) {
    std::ostringstream out;
    out << std::hex << std::showbase;
    write_explanation(out, why.value_or(Explanation()), same_vertex(), style);
    return out.str();
}

static std::string mcs_words(Graph const& g, demands const& order) {
    return words(
        with_before(order, [&](auto const& before) { return psop_mcs_explain(g, before); }));
}

static bool says(std::string const& text, char const* part) {
    return text.find(part) != std::string::npos;
}

static auto line_count(std::string const& text) {
    return std::count(text.begin(), text.end(), '\n');
}

BOOST_AUTO_TEST_CASE(two_steps_in_the_callers_names) {
    std::vector<std::string> const names{"hub", "left", "right", "leaf"};
    auto const why =
        psop_mcs_explain(make_graph(4, {{0, 1}, {0, 2}, {1, 2}, {0, 3}}), {{1, 3}, {3, 2}});
    std::ostringstream out;
    write_explanation(out, why.value_or(Explanation()), names.data());
    for (char const* part :
         {"respects both of these constraints:\n", "  leaf < right\n",
          "leaf comes before left, or else right would come before leaf:\n",
          "Removing {hub} leaves left and right on one side, and leaf on another.\n",
          "finishes {hub left right} before", "left comes before leaf, as the order asks.\n",
          "Only MCS is too strict"})
        BOOST_TEST(says(out.str(), part), part << " in " << out.str());
    BOOST_TEST(line_count(out.str()) == 10);
}

BOOST_AUTO_TEST_CASE(a_vertex_on_the_way_needs_no_talk_of_groups) {
    std::string const text = mcs_words(path(100).graph(), {{{0, 30}, {99, 70}}, {}, {}, {}});
    BOOST_TEST(says(text, "Every path from 0 to 99 goes through 30.\n"), text);
    BOOST_TEST(says(text, "Every path from 99 to 0 goes through 70.\n"), text);
}

BOOST_AUTO_TEST_CASE(tiers_and_pins_are_told_as_such) {
    Graph const g = path(3).graph();
    BOOST_TEST(says(mcs_words(g, {{}, {0, 1, 0}, {}, {}}), "0 < 1  (by their tiers)\n"));
    BOOST_TEST(says(mcs_words(g, {{}, {0, 0, 0}, {}, 1}), "2 < 1  (1 must come last)\n"));
    BOOST_TEST(says(mcs_words(g, {{{2, 1}}, {0, 0, 0}, 0, {}}),
                    "0 comes before 2, as it must come first."));
    std::string const clash = mcs_words(g, {{{2, 1}}, {0, 0, 0}, 1, {}});
    BOOST_TEST(says(clash, "clash"));
    BOOST_TEST(says(clash, "  2 < 1\n  1 < 2  (1 must come first)\n"));
    BOOST_TEST(!says(clash, "Only MCS"));
}

BOOST_AUTO_TEST_CASE(long_rings_and_large_sets_are_cut_short) {
    auto const [g, ring] = spider_with_ring(100);
    for (auto const& why : {psop_mcs_explain(g, ring), psop_peo_explain(g, ring)}) {
        BOOST_TEST(says(words(why), "... 97 more steps"));
        BOOST_TEST(line_count(words(why)) < 22);
        explanation_style<Vertex> full;
        full.most_steps = 100;
        full.cite = [](Step const&) { return "here"; };
        BOOST_TEST(says(words(why, full), "\n50. "));
        BOOST_TEST(says(words(why, full), "  (here)\n"));
    }

    edge_list cliques = complete(50);
    Vertex const one = cliques.add(identity(49));
    BOOST_TEST(says(mcs_words(cliques.graph(), {{{49, 30}, {one, 30}}, {}, {}, {}}),
                    "Removing {0 1 2 3 4 30 and 43 more} cuts"));
}

BOOST_AUTO_TEST_CASE(the_conflict_of_an_elimination_order_is_as_written) {
    Pairs const written{{1, 0}, {1, 2}};
    auto const why = psop_peo_explain(path(3).graph(), elimination_order(written));
    Pairs const conflict = why.value_or(Explanation()).conflict;
    BOOST_TEST(
        std::is_permutation(conflict.begin(), conflict.end(), written.begin(), written.end()));
    BOOST_TEST(says(words(why), "eliminated after"));
}

BOOST_AUTO_TEST_SUITE_END()
