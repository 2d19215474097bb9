#ifndef BOOST_PSOP_ORDER_FROM_EDGES_HPP
#define BOOST_PSOP_ORDER_FROM_EDGES_HPP

#include <boost_psop/detail/bgl/order_types.hpp>

#include <type_traits>
#include <utility>

namespace boost_psop {

/// Stands for `before`: each edge of `dag`, a directed graph, puts its source before its
/// target. `vertex_map` takes the vertices of `dag` to those of the searched graph; without it,
/// the two must use the same descriptors. An lvalue `dag` must outlive the result.
template <class Dag, class VertexMap = detail::same_vertex>
detail::edge_order<Dag, VertexMap> order_from_edges(Dag&& dag, VertexMap vertex_map = {}) {
    if constexpr (detail::require_graph<std::decay_t<Dag>>())
        static_assert(boost::is_directed_graph<std::decay_t<Dag>>::value,
                      "boost_psop: order_from_edges needs a directed graph");
    return {std::forward<Dag>(dag), vertex_map};
}

} // namespace boost_psop

#endif
