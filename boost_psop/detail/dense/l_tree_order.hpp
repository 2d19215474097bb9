#ifndef BOOST_PSOP_DETAIL_DENSE_L_TREE_ORDER_HPP
#define BOOST_PSOP_DETAIL_DENSE_L_TREE_ORDER_HPP

// Takes a chordal graph and a parent for each vertex. Gives the constraints under which an MCS has
// that L-tree.
// See doc/internals/solutions.md, "Trees of a search".

#include <boost_psop/detail/dense/dense_order.hpp>

#include <algorithm>
#include <optional>

namespace boost_psop::detail {

/// Each parent before its child. Nothing, unless the parents make a spanning tree of the graph in
/// which every edge joins a vertex to an ancestor. The root's parent is `none`.
inline std::optional<dense_order> l_tree_order(dense_graph const& graph,
                                               flat_array<vertex_id> const& parent) {
    index const n = graph.size();
    dense_order order;
    for (vertex_id v = 0; v < n; ++v) {
        if (parent[v] == none)
            continue;
        if (std::find(graph[v].begin(), graph[v].end(), parent[v]) == graph[v].end())
            return std::nullopt;
        order.constraints.push_back({parent[v], v});
    }
    auto const downwards = sort_topologically(n, order.constraints);
    if (downwards.size() < n)
        return std::nullopt;

    // In a preorder, each subtree is an interval.
    flat_array<index> size(n, 1);
    for (index i = n; i-- > 1;)
        size[parent[downwards[i]]] += size[downwards[i]];
    flat_array<index> first(n, 0);
    flat_array<index> end(n, 1);
    for (index i = 1; i < n; ++i) {
        vertex_id const v = downwards[i];
        first[v] = end[parent[v]];
        end[v] = first[v] + 1;
        end[parent[v]] += size[v];
    }
    for (vertex_id v = 0; v < n; ++v)
        for (vertex_id w : graph[v])
            if (first[w] >= end[v])
                return std::nullopt;
    return order;
}

} // namespace boost_psop::detail

#endif
