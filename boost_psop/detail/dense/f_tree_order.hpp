#ifndef BOOST_PSOP_DETAIL_DENSE_F_TREE_ORDER_HPP
#define BOOST_PSOP_DETAIL_DENSE_F_TREE_ORDER_HPP

#include <boost_psop/detail/dense/dense_order.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <optional>

namespace boost_psop::detail {

/// The constraints that make each parent the first visited neighbour of its child, or nothing if a
/// parent is no neighbour at all. The root's parent is `none`.
inline std::optional<dense_order> f_tree_order(dense_graph const& graph,
                                               flat_array<vertex_id> const& parent) {
    BOOST_ASSERT(graph.items.size() <= max_pairs);
    dense_order order;
    order.constraints.reserve(graph.items.size());
    for (vertex_id v = 0; v < graph.size(); ++v) {
        if (parent[v] == none)
            continue;
        if (std::find(graph[v].begin(), graph[v].end(), parent[v]) == graph[v].end())
            return std::nullopt;
        for (vertex_id u : graph[v])
            order.constraints.push_back({parent[v], u == parent[v] ? v : u});
    }
    return order;
}

} // namespace boost_psop::detail

#endif
