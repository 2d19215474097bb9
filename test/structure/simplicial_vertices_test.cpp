#include <boost_psop/simplicial_vertices.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>

BOOST_AUTO_TEST_SUITE(simplicial_vertices_test)

using namespace support;
using namespace support::toolbox;

BOOST_AUTO_TEST_CASE(lists_the_vertices_whose_neighbours_are_a_clique) {
    for (auto const& graphs : {small_chordal_graphs(), random_chordal_graphs()})
        for (Graph const& g : graphs) {
            NeighbourSets const neighbours = neighbour_sets(g);
            Vertices expected;
            for (Vertex v = 0; v < neighbours.size(); ++v)
                if (is_clique_in(neighbours, {neighbours[v].begin(), neighbours[v].end()}))
                    expected.push_back(v);
            Vertices found;
            BOOST_CHECK_EQUAL(boost_psop::simplicial_vertices(g, std::back_inserter(found)),
                              expected.size());
            std::sort(found.begin(), found.end());
            BOOST_CHECK_MESSAGE(found == expected, describe(g));
        }
}

BOOST_AUTO_TEST_CASE(counts_them_in_huge_graphs) {
    for (auto const& known : huge_chordal_graphs())
        BOOST_CHECK_MESSAGE(boost_psop::simplicial_vertices(known.graph) == known.simplicial,
                            known.name);
}

BOOST_AUTO_TEST_CASE(refuses_a_hole_before_writing) {
    Vertices written;
    for (Graph const& g : small_graphs_with_holes())
        BOOST_CHECK_THROW(boost_psop::simplicial_vertices(g, std::back_inserter(written)),
                          boost_psop::not_chordal);
    BOOST_CHECK(written.empty());
}

BOOST_AUTO_TEST_SUITE_END()
