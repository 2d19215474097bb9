#ifndef BOOST_PSOP_DETAIL_ELIMINATION_FILL_EDGES_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_FILL_EDGES_HPP

// Eliminating a vertex joins its remaining neighbours to each other. In the graph so filled, the
// parent of rank r is its last earlier neighbour, and the later neighbours of r form a subtree of
// this elimination forest: the paths up to r from its later neighbours in the original graph.

#include <boost_psop/detail/dense/permutation.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_psop::detail {

/// What an elimination costs.
struct fill_summary {
    std::uint64_t edges = 0;        ///< How many edges it adds.
    std::size_t largest_clique = 0; ///< Of the filled graph, in vertices.
};

/// `closed_size[r]` is one more than the number of r's earlier neighbours in the filled graph.
inline fill_summary summarise_fill(dense_graph const& graph, flat_array<index> const& closed_size) {
    fill_summary summary;
    for (index size : closed_size) {
        summary.edges += size - 1;
        summary.largest_clique = std::max<std::size_t>(summary.largest_clique, size);
    }
    summary.edges -= graph.items.size() / 2;
    return summary;
}

/// Calls found(earlier vertex, later vertex) for each fill edge, in O(n + m + fill) time and O(n)
/// memory (Tarjan and Yannakakis).
template <class Found>
fill_summary for_each_fill_edge(dense_graph const& graph, permutation const& order, Found found) {
    index const n = order.size();
    flat_array<vertex_rank> parent(n, none);
    flat_array<vertex_rank> joined_to(n, none);
    flat_array<index> closed_size(n, 1);
    flat_array<vertex_rank> later;
    for (vertex_rank r = n; r-- > 0;) {
        later.clear();
        for (vertex_id w : graph[order.vertex_at[r]])
            if (order.rank_of[w] > r) {
                later.push_back(order.rank_of[w]);
                joined_to[later.back()] = r;
            }
        joined_to[r] = r;
        while (!later.empty()) {
            vertex_rank const s = later.back();
            later.pop_back();
            ++closed_size[s];
            if (parent[s] == none)
                parent[s] = r;
            if (joined_to[parent[s]] != r) {
                joined_to[parent[s]] = r;
                later.push_back(parent[s]);
                found(order.vertex_at[r], order.vertex_at[parent[s]]);
            }
        }
    }
    return summarise_fill(graph, closed_size);
}

/// The parent of each rank, or `none` for a root.
inline flat_array<vertex_rank> elimination_forest(dense_graph const& graph,
                                                  permutation const& order) {
    flat_array<vertex_rank> parent(order.size(), none);
    disjoint_sets trees(order.size());
    for (vertex_rank r = order.size(); r-- > 0;)
        for (vertex_id w : graph[order.vertex_at[r]]) {
            if (order.rank_of[w] < r)
                continue;
            if (vertex_rank const root = trees.find(order.rank_of[w]); root != r) {
                parent[root] = r;
                trees.link(root, r);
            }
        }
    return parent;
}

/// Needs parents numbered below their children.
inline flat_array<vertex_rank> postorder_of_forest(flat_array<vertex_rank> const& parent) {
    index const n = to_index(parent.size());
    flat_array<index> subtree_size(n, 1);
    for (vertex_rank r = n; r-- > 0;)
        if (parent[r] != none)
            subtree_size[parent[r]] += subtree_size[r];
    flat_array<vertex_rank> postorder(n);
    flat_array<index> next_free(n);
    index next_free_for_roots = 0;
    for (vertex_rank r = 0; r < n; ++r) {
        index& free = parent[r] == none ? next_free_for_roots : next_free[parent[r]];
        next_free[r] = free;
        free += subtree_size[r];
        postorder[free - 1] = r;
    }
    return postorder;
}

/// Counts the fill in O((n + m) log n), however much there is (after Gilbert, Ng and Peyton).
/// Each subtree of later neighbours adds 1 at the vertices that span it, and takes 1 away where
/// two of their paths meet and above its root. The sum below a rank counts the subtrees it lies in.
inline fill_summary count_fill(dense_graph const& graph, permutation const& order) {
    index const n = order.size();
    auto const parent = elimination_forest(graph, order);
    // Partial sums may be negative. They wrap, and the totals come out right.
    flat_array<index> closed_size(n, 0);
    flat_array<vertex_rank> last_spanning(n, none);
    disjoint_sets finished(n);
    for (vertex_rank r : postorder_of_forest(parent)) {
        auto const span = [&](vertex_rank root) {
            ++closed_size[r];
            if (last_spanning[root] != none)
                --closed_size[finished.find(last_spanning[root])];
            last_spanning[root] = r;
        };
        for (vertex_id w : graph[order.vertex_at[r]])
            if (order.rank_of[w] < r)
                span(order.rank_of[w]);
        span(r);
        if (parent[r] != none) {
            closed_size[parent[r]] += closed_size[r] - 1;
            finished.link(r, parent[r]);
        }
    }
    return summarise_fill(graph, closed_size);
}

} // namespace boost_psop::detail

#endif
