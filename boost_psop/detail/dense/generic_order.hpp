#ifndef BOOST_PSOP_DETAIL_DENSE_GENERIC_ORDER_HPP
#define BOOST_PSOP_DETAIL_DENSE_GENERIC_ORDER_HPP

// Takes a dense_graph, a root and an order. Gives a generic search that respects the order.
// See doc/internals/engines.md, "Plain searches".

#include <boost_psop/detail/dense/greedy_schedule.hpp>

namespace boost_psop::detail {

/// A generic search from `root` that respects the order, as far as any such search gets. Calls
/// on_visit(v) as each vertex is chosen.
template <class OnVisit>
flat_array<vertex_id> search_generically(dense_graph const& graph, vertex_id root,
                                         dense_order const& order, OnVisit on_visit) {
    greedy_schedule schedule(graph.size(), order);
    flat_array<bool> is_reached(graph.size(), false);
    is_reached[root] = true;
    schedule.unlock(root);
    flat_array<vertex_id> visited;
    for (vertex_id v = schedule.take(); v != none; v = schedule.take()) {
        visited.push_back(v);
        on_visit(v);
        for (vertex_id w : graph[v])
            if (!is_reached[w]) {
                is_reached[w] = true;
                schedule.unlock(w);
            }
    }
    return visited;
}

inline flat_array<vertex_id> search_generically(dense_graph const& graph, vertex_id root,
                                                dense_order const& order) {
    return detail::search_generically(graph, root, order, [](vertex_id) {});
}

} // namespace boost_psop::detail

#endif
