#ifndef BOOST_PSOP_DETAIL_DENSE_PERMUTATION_HPP
#define BOOST_PSOP_DETAIL_DENSE_PERMUTATION_HPP

#include <boost_psop/detail/dense/mcs_order.hpp>

#include <utility>

namespace boost_psop::detail {

/// Every vertex once, in visiting order. Elimination takes them from the highest rank down.
struct permutation {
    flat_array<vertex_id> vertex_at;
    flat_array<vertex_rank> rank_of;

    explicit permutation(flat_array<vertex_id> ordering)
        : vertex_at(std::move(ordering)), rank_of(vertex_at.size()) {
        for (vertex_rank r = 0; r < size(); ++r)
            rank_of[vertex_at[r]] = r;
    }

    index size() const { return to_index(vertex_at.size()); }
};

/// The graph renumbered by `order`, with more edges: `list_added(add)` calls add(u, v) for each.
template <class ListAdded>
ranked_graph rank_with_edges(dense_graph const& graph, permutation const& order,
                             ListAdded list_added) {
    auto closed = group_by<vertex_rank, std::size_t>(order.size(), [&](auto add) {
        list_added([&](vertex_id u, vertex_id v) {
            auto const [earlier, later] = std::minmax(order.rank_of[u], order.rank_of[v]);
            add(later, earlier);
        });
        for (vertex_rank r = 0; r < order.size(); ++r) {
            for (vertex_id w : graph[order.vertex_at[r]])
                if (order.rank_of[w] < r)
                    add(r, order.rank_of[w]);
            add(r, r);
        }
    });
    ranked_graph ranked;
    ranked.vertex_at = order.vertex_at;
    ranked.rank_of = order.rank_of;
    ranked.closed = std::move(closed);
    return ranked;
}

inline ranked_graph rank_by(dense_graph const& graph, permutation const& order) {
    return rank_with_edges(graph, order, [](auto) {});
}

} // namespace boost_psop::detail

#endif
