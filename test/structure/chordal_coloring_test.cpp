#include <boost_psop/chordal_coloring.hpp>

#include <boost_psop/chordal_maximum_clique.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(chordal_coloring_test)

using namespace support;
using namespace support::toolbox;

static std::size_t checked_color_count(Graph const& g) {
    Vertices color(num_vertices(g), num_vertices(g));
    std::size_t const colors = boost_psop::chordal_coloring(g, color.data());
    Pairs const edges = edges_of(g);
    BOOST_CHECK(std::all_of(color.begin(), color.end(), [&](std::size_t c) { return c < colors; }));
    BOOST_CHECK(std::all_of(edges.begin(), edges.end(), [&](Pair e) {
        return e.first == e.second || color[e.first] != color[e.second];
    }));
    return colors;
}

BOOST_AUTO_TEST_CASE(uses_the_fewest_colors_on_every_small_graph) {
    for (Graph const& g : small_chordal_graphs()) {
        small_graph const small(g);
        auto const fewest = subsets::fewest_parts(
            small, [&](Mask set) { return subsets::is_independent(small, set); });
        BOOST_CHECK_MESSAGE(checked_color_count(g) == fewest, describe(g));
    }
}

BOOST_AUTO_TEST_CASE(uses_as_many_colors_as_a_clique_has_vertices) {
    for (Graph const& g : random_chordal_graphs()) {
        Vertices clique;
        boost_psop::chordal_maximum_clique(g, std::back_inserter(clique));
        BOOST_CHECK(is_clique_in(neighbour_sets(g), clique));
        BOOST_CHECK_EQUAL(checked_color_count(g), clique.size());
    }
}

BOOST_AUTO_TEST_CASE(colors_huge_graphs) {
    for (auto const& known : huge_chordal_graphs())
        BOOST_CHECK_MESSAGE(checked_color_count(known.graph) == known.largest_clique, known.name);
}

BOOST_AUTO_TEST_CASE(refuses_a_hole_before_writing) {
    for (Graph const& g : small_graphs_with_holes()) {
        Vertices color(num_vertices(g), 99);
        BOOST_CHECK_THROW(boost_psop::chordal_coloring(g, color.data()), boost_psop::not_chordal);
        BOOST_CHECK(color == Vertices(num_vertices(g), 99));
    }
}

BOOST_AUTO_TEST_SUITE_END()
