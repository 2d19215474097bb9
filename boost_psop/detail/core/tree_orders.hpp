#ifndef BOOST_PSOP_DETAIL_CORE_TREE_ORDERS_HPP
#define BOOST_PSOP_DETAIL_CORE_TREE_ORDERS_HPP

// Takes a flat_graph and a parent for each vertex, `none` for the root. Gives the order under
// which a search has that tree. If the parents alone show that no search has it, the order
// gets a `clash`, which every solver answers with no.
// See doc/internals/solutions.md, "Trees of a search".

#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/detail/core/forest_preorder.hpp>

#include <algorithm>

namespace boost_psop::detail {

inline flat_order impossible_order(constraint clash) {
    flat_order order;
    order.clash = clash;
    return order;
}

/// `order` itself, or if it has a cycle an order with a clash, since a cycle here is a plain no.
inline flat_order unless_cyclic(flat_order order, index n) {
    auto const cycle = find_cycle(n, order.constraints);
    if (!cycle.empty())
        return impossible_order({cycle[0], cycle[1]});
    return order;
}

/// The order that puts each parent before its child. It has a clash unless they span the graph.
inline flat_order order_of_parents(flat_graph const& graph, flat_array<vertex_id> const& parent) {
    auto const root = to_index(std::find(parent.begin(), parent.end(), none) - parent.begin());
    flat_order order;
    for (vertex_id v = 0; v < graph.size(); ++v) {
        if (v == root)
            continue;
        if (std::find(graph[v].begin(), graph[v].end(), parent[v]) == graph[v].end())
            return impossible_order({parent[v] == v ? root : parent[v], v});
        order.constraints.push_back({parent[v], v});
    }
    return unless_cyclic(std::move(order), graph.size());
}

/// Makes each parent the first visited neighbour of its child, in any kind of search.
inline flat_order order_of_f_tree(flat_graph const& graph, flat_array<vertex_id> const& parent) {
    flat_order order = order_of_parents(graph, parent);
    if (order.clash)
        return order;
    order.constraints.reserve(graph.items.size());
    for (vertex_id v = 0; v < graph.size(); ++v)
        for (vertex_id u : graph[v])
            if (parent[v] != none && u != parent[v])
                order.constraints.push_back({parent[v], u});
    return unless_cyclic(std::move(order), graph.size());
}

/// Makes each parent the last of its child's earlier neighbours, in an MCS of a chordal graph. For
/// that, every edge must join a vertex to an ancestor.
inline flat_order order_of_l_tree(flat_graph const& graph, flat_array<vertex_id> const& parent) {
    index const n = graph.size();
    flat_order order = order_of_parents(graph, parent);
    if (order.clash)
        return order;
    forest_preorder const tree(parent, sort_topologically(n, order.constraints));
    for (vertex_id v = 0; v < n; ++v)
        for (vertex_id w : graph[v])
            if (tree.place[w] >= tree.end(v))
                return impossible_order({v, w});
    return order;
}

} // namespace boost_psop::detail

#endif
