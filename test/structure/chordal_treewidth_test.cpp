#include <boost_psop/chordal_treewidth.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <cstddef>

BOOST_AUTO_TEST_SUITE(chordal_treewidth_test)

using namespace support;
using namespace support::toolbox;

using boost_psop::chordal_treewidth;

BOOST_AUTO_TEST_CASE(is_the_least_width_of_any_elimination_on_every_small_graph) {
    for (Graph const& g : small_chordal_graphs())
        BOOST_CHECK_MESSAGE(chordal_treewidth(g) == subsets::treewidth(small_graph(g)),
                            describe(g));
}

BOOST_AUTO_TEST_CASE(is_minus_one_without_vertices) {
    BOOST_CHECK_EQUAL(chordal_treewidth(Graph{}), -1);
}

BOOST_AUTO_TEST_CASE(is_k_on_a_k_tree) {
    Random random(1);
    BOOST_CHECK_EQUAL(chordal_treewidth(shuffled(random_k_tree(3000, 11, random), random).graph()),
                      11);
}

BOOST_AUTO_TEST_CASE(measures_huge_graphs) {
    for (auto const& known : huge_chordal_graphs())
        BOOST_CHECK_MESSAGE(chordal_treewidth(known.graph) + 1 ==
                                static_cast<std::ptrdiff_t>(known.largest_clique),
                            known.name);
}

BOOST_AUTO_TEST_CASE(refuses_a_hole) {
    for (Graph const& g : small_graphs_with_holes())
        BOOST_CHECK_THROW(chordal_treewidth(g), boost_psop::not_chordal);
}

BOOST_AUTO_TEST_SUITE_END()
