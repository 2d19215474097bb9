#include <boost_psop/elimination_fill.hpp>
#include <boost_psop/minimal_triangulation.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <iterator>

BOOST_AUTO_TEST_SUITE(elimination_fill_test)

using namespace support;
using namespace support::toolbox;

using boost_psop::elimination_fill;

static void check_against_the_game(Graph const& g, Vertices const& ordering) {
    played_elimination const expected = play_elimination(g, ordering);
    Pairs fill;
    for (auto const summary :
         {elimination_fill(g, ordering, std::back_inserter(fill)), elimination_fill(g, ordering)})
        BOOST_CHECK_MESSAGE(summary.edges == expected.fill.size() &&
                                summary.largest_clique == expected.largest_clique,
                            describe(g));
    std::sort(fill.begin(), fill.end());
    BOOST_CHECK_MESSAGE(fill == Pairs(expected.fill.begin(), expected.fill.end()), describe(g));
}

BOOST_AUTO_TEST_CASE(lists_and_counts_what_the_elimination_game_adds) {
    Random random(1);
    for (auto const& graphs : {small_graphs(), random_graphs_with_holes()})
        for (Graph const& g : graphs)
            for (int i = 0; i < 4; ++i)
                check_against_the_game(g, random_permutation(num_vertices(g), random));
}

BOOST_AUTO_TEST_CASE(counts_more_fill_than_could_be_listed) {
    constexpr std::uint64_t leaves = 299'999;
    Vertices hub_last = identity(leaves + 1);
    std::reverse(hub_last.begin(), hub_last.end());
    auto const summary = elimination_fill(star(leaves + 1).graph(), hub_last);
    BOOST_CHECK_EQUAL(summary.edges, leaves * (leaves - 1) / 2);
    BOOST_CHECK_EQUAL(summary.largest_clique, leaves + 1);
}

BOOST_AUTO_TEST_CASE(finds_no_fill_when_a_huge_graph_is_taken_hub_first) {
    for (auto const& known : huge_chordal_graphs()) {
        Vertices ordering = identity(num_vertices(known.graph));
        if (degree(ordering.back(), known.graph) > 1)
            std::reverse(ordering.begin(), ordering.end());
        Pairs fill;
        for (auto const summary :
             {elimination_fill(known.graph, ordering, std::back_inserter(fill)),
              elimination_fill(known.graph, ordering)})
            BOOST_CHECK_MESSAGE(
                summary.edges == 0 && summary.largest_clique == known.largest_clique, known.name);
        BOOST_CHECK(fill.empty());
    }
}

BOOST_AUTO_TEST_CASE(names_the_vertex_that_spoils_an_ordering) {
    Graph const g = ring(4).graph();
    Pairs fill;
    auto const blames = [](Vertex v) {
        return
            [v](boost_psop::vertex_error const& error) { return error.culprits() == Vertices{v}; };
    };
    auto const run = [&](Vertices const& ordering) {
        elimination_fill(g, ordering, std::back_inserter(fill));
    };
    BOOST_CHECK_EXCEPTION(run({0, 1, 3}), boost_psop::invalid_ordering, blames(2));
    BOOST_CHECK_EXCEPTION(run({0, 1, 2, 3, 1}), boost_psop::invalid_ordering, blames(1));
    BOOST_CHECK_EXCEPTION(run({0, 1, 2, 7}), boost_psop::unknown_vertex, blames(7));
    BOOST_CHECK(fill.empty());
}

BOOST_AUTO_TEST_CASE(fill_that_would_wrap_is_refused_before_anything_is_written) {
    std::vector<std::pair<unsigned char, unsigned char>> fill;
    Vertices ordering;
    Graph const g = ring(300).graph();
    BOOST_CHECK_THROW(elimination_fill(g, identity(300), std::back_inserter(fill)),
                      boost_psop::value_too_large);
    BOOST_CHECK_THROW(boost_psop::minimal_triangulation(g, std::back_inserter(fill),
                                                        std::back_inserter(ordering)),
                      boost_psop::value_too_large);
    BOOST_CHECK(fill.empty() && ordering.empty());
}

BOOST_AUTO_TEST_SUITE_END()
