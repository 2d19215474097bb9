#include <boost_psop/chordal_clique_cover.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <cstddef>

BOOST_AUTO_TEST_SUITE(chordal_clique_cover_test)

using namespace support;
using namespace support::toolbox;

static std::size_t checked_clique_count(Graph const& g) {
    Vertices clique_of(num_vertices(g), num_vertices(g));
    std::size_t const cliques = boost_psop::chordal_clique_cover(g, clique_of.data());
    BOOST_CHECK(divides_into_cliques(g, clique_of, cliques));
    return cliques;
}

BOOST_AUTO_TEST_CASE(uses_the_fewest_cliques_on_every_small_graph) {
    for (Graph const& g : small_chordal_graphs()) {
        small_graph const small(g);
        auto const fewest =
            subsets::fewest_parts(small, [&](Mask set) { return small.is_clique(set); });
        BOOST_CHECK_MESSAGE(checked_clique_count(g) == fewest, describe(g));
    }
}

BOOST_AUTO_TEST_CASE(covers_huge_graphs) {
    for (auto const& known : huge_chordal_graphs())
        BOOST_CHECK_MESSAGE(checked_clique_count(known.graph) == known.independent, known.name);
}

BOOST_AUTO_TEST_CASE(refuses_a_hole_before_writing) {
    for (Graph const& g : small_graphs_with_holes()) {
        Vertices clique_of(num_vertices(g), 99);
        BOOST_CHECK_THROW(boost_psop::chordal_clique_cover(g, clique_of.data()),
                          boost_psop::not_chordal);
        BOOST_CHECK(clique_of == Vertices(num_vertices(g), 99));
    }
}

BOOST_AUTO_TEST_SUITE_END()
