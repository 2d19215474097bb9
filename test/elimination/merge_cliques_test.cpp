#include <boost_psop/merge_cliques.hpp>

#include <boost_psop/clique_tree.hpp>
#include <boost_psop/junction_tree.hpp>

#include "elimination/junction_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <cstdint>
#include <functional>
#include <list>
#include <map>
#include <string>

BOOST_AUTO_TEST_SUITE(merge_cliques_test)

using namespace support;
using namespace support::toolbox;
namespace bp = boost_psop;

namespace {

using Tree = bp::clique_graph_t<Graph>;
using Cost = std::function<std::size_t(std::size_t, std::size_t)>;

std::size_t cubed(std::size_t members, std::size_t) {
    return members * members * members;
}

/// The cost and the merges after contracting the edges in a mask. Parents must come first.
Pair cost_after(Tree const& tree, std::uint64_t contracted, Cost const& cost) {
    Vertices top = identity(num_vertices(tree)), separator(top.size(), 0);
    for (auto const e : boost::make_iterator_range(edges(tree))) {
        separator[target(e, tree)] = tree[e].separator.size();
        if (contracted % 2 == 1)
            top[target(e, tree)] = top[source(e, tree)];
        contracted /= 2;
    }
    std::map<Vertex, VertexSet> groups;
    for (Vertex k = 0; k < top.size(); ++k)
        groups[top[k]].insert(tree[k].members.begin(), tree[k].members.end());
    std::size_t total = 0;
    for (auto const& [k, members] : groups)
        total += cost(members.size(), separator[k]);
    return {total, top.size() - groups.size()};
}

/// Each old clique lies in a new one, and each member is outside a separator just once.
void check_covers(Tree const& merged, Tree const& tree, std::size_t n) {
    std::vector<VertexSet> bags;
    std::size_t own = 0;
    for (auto const k : boost::make_iterator_range(vertices(merged))) {
        bags.emplace_back(merged[k].members.begin(), merged[k].members.end());
        own += merged[k].members.size();
    }
    for (auto const e : boost::make_iterator_range(edges(merged))) {
        Vertices const& shared = merged[e].separator;
        BOOST_REQUIRE_LT(source(e, merged), target(e, merged));
        BOOST_REQUIRE(contains_all(bags[source(e, merged)], {shared.begin(), shared.end()}));
        BOOST_REQUIRE(
            std::equal(shared.begin(), shared.end(), merged[target(e, merged)].members.begin()));
        own -= merged[e].weight;
    }
    BOOST_REQUIRE_EQUAL(own, n);
    for (auto const k : boost::make_iterator_range(vertices(tree)))
        BOOST_REQUIRE(std::any_of(bags.begin(), bags.end(), [&](VertexSet const& bag) {
            return contains_all(bag, {tree[k].members.begin(), tree[k].members.end()});
        }));
}

} // namespace

BOOST_AUTO_TEST_CASE(costs_the_least_of_every_way_to_cut_a_small_tree_with_the_fewest_merges) {
    Cost const costs[] = {cubed, [](std::size_t m, std::size_t) { return 20 + m * m; },
                          [](std::size_t m, std::size_t s) { return m * m * m + 9 * s * s; },
                          [](std::size_t m, std::size_t s) { return m - s; },
                          [](std::size_t m, std::size_t s) { return (m * 37 + s * 11) % 23; }};
    Random random(1);
    for (std::size_t i = 0; i < 60; ++i) {
        Graph const g = i % 2 == 0 ? sparse_random_graph(11, 6 + i / 3, random).graph()
                                   : random_k_tree(8 + i % 5, 4, random).graph();
        Tree const tree =
            i % 2 == 0 ? bp::junction_tree(g, random_permutation(11, random)) : bp::clique_tree(g);
        for (Cost const& cost : costs) {
            Pair least = cost_after(tree, 0, cost);
            for (std::uint64_t mask = 1; mask >> num_edges(tree) == 0; ++mask)
                least = std::min(least, cost_after(tree, mask, cost));
            Tree const merged = bp::merge_cliques(tree, cost);
            check_covers(merged, tree, num_vertices(g));
            BOOST_CHECK_EQUAL(cost_after(merged, 0, cost).first, least.first);
            BOOST_CHECK_EQUAL(num_vertices(tree) - num_vertices(merged), least.second);
        }
    }
    BOOST_CHECK_EQUAL(num_vertices(bp::merge_cliques(Tree(), cubed)), 0U);
}

BOOST_AUTO_TEST_CASE(takes_a_long_path_and_a_large_star_of_cliques) {
    auto const one_each = [](std::size_t, std::size_t) { return 1; };
    auto const wide_cube = [](std::uint64_t m, std::size_t) { return m * m * m; };
    for (edge_list const& list : {path(20'001), star(20'001)}) {
        Tree const tree = bp::clique_tree(list.graph());
        BOOST_CHECK_EQUAL(num_vertices(bp::merge_cliques(tree, one_each)), 1U);
        BOOST_CHECK_EQUAL(num_vertices(bp::merge_cliques(tree, wide_cube)), 20'000U);
    }
    // A group of k edges costs 99 + (k + 1)², which is least for each edge at k = 10.
    Cost const cost = [](std::size_t m, std::size_t) { return 99 + m * m; };
    Tree const merged = bp::merge_cliques(bp::clique_tree(path(20'001).graph()), cost);
    BOOST_CHECK_EQUAL(cost_after(merged, 0, cost).first, 2'000U * 220U);
}

BOOST_AUTO_TEST_CASE(takes_any_forest_and_maps_and_refuses_what_is_no_clique_tree) {
    using Names = std::list<std::string>;
    // The root, 0, is the end of the path 0 2 1. Clique 3 stands alone.
    std::vector<Names> bags{
        {"a", "b"}, {"f", "c", "d", "e", "b"}, {"b", "c", "d", "e", "g"}, {"z"}};
    boost::adjacency_list<> tree(4);
    add_edge(1, 2, tree);
    add_edge(2, 0, tree);
    std::vector<Names> found(4);
    auto const merge = [&](auto cost) {
        boost::adjacency_list<> merged;
        auto const bag_map =
            boost::make_iterator_property_map(bags.begin(), get(boost::vertex_index, tree));
        bp::merge_cliques(tree, bag_map, cost, merged, found.data(), {}, {});
        return Pair(num_vertices(merged), num_edges(merged));
    };
    BOOST_CHECK(merge(cubed) == Pair(3, 1));
    BOOST_CHECK(
        (found == std::vector<Names>{{"a", "b"}, {"b", "c", "d", "e", "g", "f"}, {"z"}, {}}));
    BOOST_CHECK_THROW(merge([](std::size_t, std::size_t) { return NAN; }), boost::bad_graph);
    bags[1].emplace_back("a");
    BOOST_CHECK_THROW(merge(cubed), bp::not_a_clique_graph);
    bags[1].pop_back();
    add_edge(0, 1, tree);
    BOOST_CHECK_THROW(merge(cubed), bp::not_a_clique_graph);
}

BOOST_AUTO_TEST_SUITE_END()
