#include <boost_psop/elimination_tree.hpp>

#include <boost_psop/elimination_order.hpp>
#include <boost_psop/elimination_postorder.hpp>
#include <boost_psop/supernodes.hpp>

#include "elimination/junction_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(elimination_tree_test)

using namespace support;
using namespace support::toolbox;

static Vertices parents_by_definition(Graph const& g, Vertices const& ordering) {
    auto const columns = columns_of(g, ordering);
    Vertices parent = identity(ordering.size());
    for (Vertex u : ordering)
        for (Vertex v : ordering)
            if (u != v && columns[v].count(u) != 0)
                parent[v] = u;
    return parent;
}

BOOST_AUTO_TEST_CASE(gives_the_parent_and_the_count_of_each_column) {
    for (auto const& [g, ordering] : ordered_graphs()) {
        BOOST_TEST_INFO_SCOPE(describe(g));
        Vertices parent(num_vertices(g)), counts = parent, expected;
        auto const fill = boost_psop::elimination_tree(g, ordering, parent.data(), counts.data());
        for (VertexSet const& column : columns_of(g, ordering))
            expected.push_back(column.size());
        BOOST_CHECK(parent == parents_by_definition(g, ordering));
        BOOST_CHECK(counts == expected);
        BOOST_CHECK_EQUAL(fill.edges, play_elimination(g, ordering).fill.size());
    }
}

BOOST_AUTO_TEST_CASE(a_postorder_keeps_the_columns_and_lists_each_subtree_before_its_root) {
    for (auto const& [g, ordering] : ordered_graphs()) {
        BOOST_TEST_INFO_SCOPE(describe(g));
        Vertices postorder;
        boost_psop::elimination_postorder(
            g, ordering, boost_psop::elimination_order(std::back_inserter(postorder)));
        BOOST_REQUIRE(lists_each_vertex_once(postorder, num_vertices(g)));
        BOOST_CHECK(columns_of(g, {postorder.rbegin(), postorder.rend()}) ==
                    columns_of(g, ordering));
        Vertices const parent = parents_by_definition(g, ordering);
        Vertices open;
        for (Vertex v : postorder) {
            while (!open.empty() && parent[open.back()] == v)
                open.pop_back();
            open.push_back(v);
        }
        BOOST_CHECK(
            std::all_of(open.begin(), open.end(), [&](Vertex v) { return parent[v] == v; }));
    }
}

BOOST_AUTO_TEST_CASE(supernodes_cut_the_postorder_into_one_dense_block_for_each_clique) {
    for (auto const& [g, ordering] : ordered_graphs()) {
        BOOST_TEST_INFO_SCOPE(describe(g));
        std::vector<Vertices> blocks;
        std::size_t const number = boost_psop::supernodes(
            g, ordering, boost_psop::elimination_order(std::back_inserter(blocks)));
        auto const columns = columns_of(g, ordering);
        std::set<VertexSet> first_columns;
        Vertices joined;
        for (Vertices const& block : blocks) {
            VertexSet rows = columns[block.front()];
            first_columns.insert(rows);
            for (Vertex v : block) {
                BOOST_CHECK(columns[v] == rows);
                rows.erase(v);
                joined.push_back(v);
            }
        }
        BOOST_CHECK(first_columns == filled_cliques_of(g, ordering));
        BOOST_CHECK(number == first_columns.size() && number == blocks.size());
        Vertices preorder;
        boost_psop::elimination_postorder(g, ordering, std::back_inserter(preorder));
        BOOST_CHECK(joined == Vertices(preorder.rbegin(), preorder.rend()));
    }
}

BOOST_AUTO_TEST_CASE(the_time_does_not_depend_on_the_fill) {
    constexpr std::size_t n = 300'000;
    auto const [g, ordering] = star_eliminated_from_its_hub(n);
    Vertices parent(n), counts(n);
    auto const fill = boost_psop::elimination_tree(g, ordering, parent.data(), counts.data());
    BOOST_CHECK_EQUAL(fill.edges, std::uint64_t{n - 1} * (n - 2) / 2);
    BOOST_CHECK(parent[0] == 1 && parent[n - 1] == n - 1 && counts[0] == n);
    BOOST_CHECK_EQUAL(boost_psop::supernodes(g, ordering), 1U);
}

BOOST_AUTO_TEST_SUITE_END()
