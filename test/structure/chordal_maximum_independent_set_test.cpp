#include <boost_psop/chordal_maximum_independent_set.hpp>

#include <boost_psop/chordal_clique_cover.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(chordal_maximum_independent_set_test)

using namespace support;
using namespace support::toolbox;

static std::size_t checked_size(Graph const& g) {
    Vertices set;
    std::size_t const size =
        boost_psop::chordal_maximum_independent_set(g, std::back_inserter(set));
    std::vector<bool> is_chosen(num_vertices(g), false);
    for (Vertex v : set)
        is_chosen[v] = true;
    Pairs const edges = edges_of(g);
    BOOST_CHECK_EQUAL(size, set.size());
    BOOST_CHECK_EQUAL(
        size, static_cast<std::size_t>(std::count(is_chosen.begin(), is_chosen.end(), true)));
    BOOST_CHECK(std::none_of(edges.begin(), edges.end(), [&](Pair e) {
        return e.first != e.second && is_chosen[e.first] && is_chosen[e.second];
    }));
    return size;
}

BOOST_AUTO_TEST_CASE(finds_a_largest_set_of_every_small_graph) {
    for (Graph const& g : small_chordal_graphs()) {
        small_graph const small(g);
        auto const best =
            subsets::largest(small, [&](Mask set) { return subsets::is_independent(small, set); });
        BOOST_CHECK_MESSAGE(checked_size(g) == best, describe(g));
    }
}

BOOST_AUTO_TEST_CASE(is_as_large_as_a_clique_cover) {
    for (Graph const& g : random_chordal_graphs()) {
        Vertices clique_of(num_vertices(g));
        std::size_t const cliques = boost_psop::chordal_clique_cover(g, clique_of.data());
        BOOST_CHECK(divides_into_cliques(g, clique_of, cliques));
        BOOST_CHECK_EQUAL(checked_size(g), cliques);
    }
}

BOOST_AUTO_TEST_CASE(searches_huge_graphs) {
    for (auto const& known : huge_chordal_graphs())
        BOOST_CHECK_MESSAGE(checked_size(known.graph) == known.independent, known.name);
}

BOOST_AUTO_TEST_CASE(refuses_a_hole_before_writing) {
    Vertices written;
    for (Graph const& g : small_graphs_with_holes())
        BOOST_CHECK_THROW(
            boost_psop::chordal_maximum_independent_set(g, std::back_inserter(written)),
            boost_psop::not_chordal);
    BOOST_CHECK(written.empty());
}

BOOST_AUTO_TEST_SUITE_END()
