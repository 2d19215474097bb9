#ifndef BOOST_PSOP_DETAIL_DENSE_PERMUTATION_HPP
#define BOOST_PSOP_DETAIL_DENSE_PERMUTATION_HPP

#include <boost_psop/detail/dense/dense_order.hpp>
#include <boost_psop/detail/dense/mcs_order.hpp>

#include <boost/assert.hpp>

#include <utility>

namespace boost_psop::detail {

/// Every vertex once, in visiting order. Elimination takes them from the last one back.
struct permutation {
    flat_array<vertex_id> vertex_at;
    flat_array<visit_id> visit_of;

    explicit permutation(flat_array<vertex_id> ordering)
        : vertex_at(std::move(ordering)), visit_of(vertex_at.size()) {
        for (visit_id v = 0; v < size(); ++v)
            visit_of[vertex_at[v]] = v;
        BOOST_ASSERT(extends(vertex_at, {}, size()));
    }

    index size() const { return to_index(vertex_at.size()); }
};

/// The graph renumbered by `order`, with more edges: `list_added(add)` calls add(u, v) for each.
template <class ListAdded>
searched_graph renumber_with_edges(dense_graph const& graph, permutation const& order,
                                   ListAdded list_added) {
    auto closed = group_by<visit_id, std::size_t>(order.size(), [&](auto add) {
        list_added([&](vertex_id u, vertex_id v) {
            auto const [earlier, later] = std::minmax(order.visit_of[u], order.visit_of[v]);
            add(later, earlier);
        });
        for (visit_id v = 0; v < order.size(); ++v) {
            for (vertex_id w : graph[order.vertex_at[v]])
                if (order.visit_of[w] < v)
                    add(v, order.visit_of[w]);
            add(v, v);
        }
    });
    searched_graph searched;
    searched.vertex_at = order.vertex_at;
    searched.visit_of = order.visit_of;
    searched.closed = std::move(closed);
    return searched;
}

inline searched_graph renumber_by(dense_graph const& graph, permutation const& order) {
    return renumber_with_edges(graph, order, [](auto) {});
}

} // namespace boost_psop::detail

#endif
