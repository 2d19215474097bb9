// is_mcs_l_tree and order_from_f_tree, against the trees of all the searches of small graphs.

#include <boost_psop/is_mcs_l_tree.hpp>
#include <boost_psop/order_from_f_tree.hpp>
#include <boost_psop/psop_exact.hpp>
#include <boost_psop/psop_mcs.hpp>

#include "solutions/search_oracles.hpp"
#include "solutions/solution_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <set>

BOOST_AUTO_TEST_SUITE(search_trees_test)

using namespace support;
using boost_psop::search_outcome;

/// Each vertex's first or last earlier neighbour, or itself if it has none.
static Vertices tree_of(small_graph const& g, Vertices const& ordering, bool is_l_tree) {
    Vertices parent = identity(g.size());
    for (std::size_t i = 0; i < ordering.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (Vertex const v = ordering[i];
                has(g.neighbours[v], ordering[j]) && (is_l_tree || parent[v] == v))
                parent[v] = ordering[j];
    return parent;
}

/// Calls check(parents, root, whether a search has that tree) for trees of searches of every kind,
/// and for the same with one parent changed.
template <class Check>
static void for_some_trees(small_graph const& g, search_kind kind, bool is_l_tree, Random& random,
                           Check check) {
    std::set<Vertices> trees;
    for (Vertices const& ordering : all_searches(g, kind))
        trees.insert(tree_of(g, ordering, is_l_tree));
    for (std::size_t round = 0; g.size() > 0 && round < 12; ++round) {
        Vertices ordering;
        while (ordering.size() < g.size()) {
            Vertices const ties = vertices_of(ties_after(g, all_kinds[round % 7], ordering));
            ordering.push_back(ties[below(random, ties.size())]);
        }
        Vertices parent = tree_of(g, ordering, is_l_tree);
        if (Vertex const v = below(random, g.size()); round >= 7 && v != ordering[0])
            parent[v] = below(random, g.size());
        check(parent, ordering[0], g.component(0, g.all()) == g.all() && trees.count(parent) > 0);
    }
}

BOOST_AUTO_TEST_CASE(l_trees_follow_the_definition) {
    Random random(1);
    for (Graph const& g : chordal_instances(quick_or_whole(6, 8), 0, 9, random))
        for_some_trees(
            small_graph(g), search_kind::mcs, true, random,
            [&](Vertices const& parent, Vertex root, bool exists) {
                Vertices found;
                bool const answer =
                    boost_psop::is_mcs_l_tree(g, parent.data(), root, std::back_inserter(found));
                if (answer != exists || (exists ? !is_mcs_solution(g, found) ||
                                                      tree_of(small_graph(g), found, true) != parent
                                                : !found.empty()))
                    BOOST_ERROR(describe(g) << "; root " << root);
            });
}

BOOST_AUTO_TEST_CASE(a_long_path_is_its_own_l_tree) {
    Vertices parent = identity(50000);
    std::rotate(parent.begin(), parent.end() - 1, parent.end());
    BOOST_CHECK(boost_psop::is_mcs_l_tree(path(50000).graph(), parent.data(), 0));
}

BOOST_AUTO_TEST_CASE(f_trees_of_every_search_follow_the_definition) {
    Random random(2);
    for (Graph const& g : all_graphs(quick_or_whole(5, 6)))
        for (search_kind kind : all_kinds)
            for_some_trees(small_graph(g), kind, false, random,
                           [&](Vertices const& parent, Vertex root, bool exists) {
                               Vertices found;
                               auto const outcome = boost_psop::psop_exact(
                                   g, kind, boost_psop::order_from_f_tree(g, parent.data(), root),
                                   1000000, std::back_inserter(found));
                               if (outcome != (exists ? search_outcome::yes : search_outcome::no) ||
                                   (exists && tree_of(small_graph(g), found, false) != parent))
                                   BOOST_ERROR(describe(g) << "; root " << root << "; kind "
                                                           << static_cast<int>(kind));
                           });
}

BOOST_AUTO_TEST_CASE(an_f_tree_is_an_order_like_any_other) {
    Graph const g = star(4).graph();
    Vertices parent{1, 1, 0, 0};
    auto const tree = boost_psop::order_from_f_tree(g, parent.data(), 1);
    Vertices found;
    BOOST_CHECK(boost_psop::psop_mcs(g, boost_psop::with_last(tree, 2), std::back_inserter(found)));
    BOOST_CHECK(found == (Vertices{1, 0, 3, 2}));
    BOOST_CHECK(!boost_psop::psop_mcs(g, boost_psop::with_last(tree, 0)));
    BOOST_CHECK_THROW(boost_psop::psop_mcs(star(5).graph(), tree), boost::bad_graph);
    parent[0] = 2;
    BOOST_CHECK(!boost_psop::psop_mcs(g, tree));
    parent[0] = 4;
    BOOST_CHECK_THROW(boost_psop::psop_mcs(g, tree), boost_psop::unknown_vertex);
}

BOOST_AUTO_TEST_SUITE_END()
