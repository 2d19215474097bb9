#ifndef BOOST_PSOP_MAXIMUM_CARDINALITY_SEARCH_HPP
#define BOOST_PSOP_MAXIMUM_CARDINALITY_SEARCH_HPP

#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/dense/mcs_order.hpp>

#include <type_traits>

namespace boost_psop {
namespace detail {

/// Tells a start vertex from an output iterator, which may convert to a void* descriptor too.
template <class Graph, class Argument>
inline constexpr bool is_start_vertex =
    is_valid<vertices_call, Graph>&& std::is_convertible_v<Argument, vertex_argument<Graph>> &&
    !is_valid<output_call, Argument, vertex_argument<Graph>>;

template <class Graph, class Numbering, class OutputIterator, class Visitor>
OutputIterator search_by_cardinality(Graph const& g, Numbering const& numbering, vertex_id start,
                                     OutputIterator out, Visitor& vis) {
    auto const mcs = run_mcs(read_graph(g, numbering), start);
    for (visit_id visit = 0; visit < mcs.size(); ++visit) {
        auto const v = numbering.descriptor(mcs.vertex_at[visit]);
        if (mcs.earlier(visit).empty())
            fire<boost::on_start_vertex>(vis, v, g);
        fire<boost::on_discover_vertex>(vis, v, g);
    }
    return numbering.write(mcs.vertex_at, out);
}

} // namespace detail

/// Writes the vertices of any graph so that each, in its turn, has the most visited neighbours.
/// O(n + m).
template <class Graph, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_start_vertex<Graph, OutputIterator>, int> = 0>
OutputIterator maximum_cardinality_search(Graph const& g, OutputIterator out, Visitor vis = {},
                                          IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap, OutputIterator>() &&
                  detail::require_visitor<Visitor>())
        return detail::search_by_cardinality(g, detail::number_vertices(g, index_map), 0, out, vis);
    else
        return out;
}

/// The same, beginning with `start`. Throws unknown_vertex.
template <class Graph, class Vertex, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<detail::is_start_vertex<Graph, Vertex>, int> = 0>
OutputIterator maximum_cardinality_search(Graph const& g, Vertex start, OutputIterator out,
                                          Visitor vis = {}, IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap, OutputIterator>() &&
                  detail::require_visitor<Visitor>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        return detail::search_by_cardinality(g, numbering, numbering.id(start), out, vis);
    } else {
        return out;
    }
}

} // namespace boost_psop

#endif
