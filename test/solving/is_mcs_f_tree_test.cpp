#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/is_mcs_f_tree.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <set>

BOOST_AUTO_TEST_SUITE(is_mcs_f_tree_test)

using namespace boost_psop;
using namespace support;

static Vertices f_tree_of(small_graph const& g, Vertices const& ordering) {
    Vertices parent(g.size(), ordering[0]);
    for (Vertex v = 0; v < g.size(); ++v)
        if (v != ordering[0])
            parent[v] = *std::find_if(ordering.begin(), ordering.end(),
                                      [&](Vertex u) { return has(g.neighbours[v], u); });
    return parent;
}

BOOST_AUTO_TEST_CASE(the_trees_of_all_orderings_of_small_graphs) {
    Random random(1);
    std::size_t refused = 0;
    for (Graph const& g : chordal_instances(6, 25, 7, random)) {
        small_graph const small(g);
        if (small.size() == 0 || small.component(0, small.all()) != small.all())
            continue;
        search_oracle const oracle(small, {});
        std::map<std::pair<Vertex, Vertices>, bool> is_mcs_tree;
        Vertices ordering = identity(small.size());
        do {
            is_mcs_tree[{ordering[0], f_tree_of(small, ordering)}] |= oracle.accepts(ordering);
        } while (std::next_permutation(ordering.begin(), ordering.end()));

        for (auto const& [tree, expected] : is_mcs_tree) {
            Vertices found;
            BOOST_REQUIRE(is_mcs_f_tree(g, tree.second.data(), tree.first,
                                        std::back_inserter(found)) == expected);
            BOOST_REQUIRE(expected ? oracle.accepts(found) && found[0] == tree.first &&
                                         f_tree_of(small, found) == tree.second
                                   : found.empty());
            refused += expected ? 0U : 1U;
        }
    }
    BOOST_TEST(refused > 1000U);
}

BOOST_AUTO_TEST_CASE(maps_that_are_no_spanning_tree) {
    auto const accepts = [](Graph const& g, Vertices const& parent) {
        return is_mcs_f_tree(g, parent.data(), 0);
    };
    Graph const g = path(4).graph();
    BOOST_TEST(accepts(g, {99, 0, 1, 2}));
    BOOST_TEST(!accepts(g, {0, 0, 0, 2}));
    BOOST_TEST(!accepts(g, {0, 0, 3, 2}));
    BOOST_TEST(!accepts(g, {0, 0, 1, 3}));
    BOOST_TEST(!accepts(make_graph(2, {}), {0, 0}));
    BOOST_CHECK_THROW(accepts(g, {0, 0, 1, 4}), unknown_vertex);
}

BOOST_AUTO_TEST_SUITE_END()
