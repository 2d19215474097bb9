#include <boost_psop/chordal_maximum_clique.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(chordal_maximum_clique_test)

using namespace support;
using namespace support::toolbox;

static Vertices largest_clique(Graph const& g) {
    Vertices clique;
    std::size_t const size = boost_psop::chordal_maximum_clique(g, std::back_inserter(clique));
    BOOST_CHECK_EQUAL(size, clique.size());
    return clique;
}

BOOST_AUTO_TEST_CASE(finds_a_largest_clique_of_every_small_graph) {
    for (Graph const& g : small_chordal_graphs()) {
        small_graph const small(g);
        Vertices const clique = largest_clique(g);
        auto const best = subsets::largest(small, [&](Mask set) { return small.is_clique(set); });
        BOOST_CHECK_MESSAGE(is_clique_in(neighbour_sets(g), clique) && clique.size() == best,
                            describe(g));
    }
}

BOOST_AUTO_TEST_CASE(searches_huge_graphs) {
    for (auto const& known : huge_chordal_graphs()) {
        Vertices const clique = largest_clique(known.graph);
        BOOST_CHECK_MESSAGE(clique.size() == known.largest_clique, known.name);
        for (std::size_t i = 1; i < clique.size(); ++i)
            BOOST_CHECK(edge(clique[i - 1], clique[i], known.graph).second);
    }
}

BOOST_AUTO_TEST_CASE(refuses_a_hole_before_writing) {
    Vertices written;
    for (Graph const& g : small_graphs_with_holes())
        BOOST_CHECK_THROW(boost_psop::chordal_maximum_clique(g, std::back_inserter(written)),
                          boost_psop::not_chordal);
    BOOST_CHECK(written.empty());
}

BOOST_AUTO_TEST_SUITE_END()
