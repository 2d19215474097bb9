#ifndef BOOST_PSOP_MAXIMUM_CARDINALITY_SEARCH_HPP
#define BOOST_PSOP_MAXIMUM_CARDINALITY_SEARCH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/plain_search.hpp>

#include <type_traits>

namespace boost_psop {

/// Writes the vertices of any graph so that each, in its turn, has the most visited neighbours.
/// O(n + m).
template <class Graph, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_start_vertex<Graph, OutputIterator>, int> = 0>
OutputIterator maximum_cardinality_search(Graph const& g, OutputIterator out, Visitor vis = {},
                                          IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::search_by_cardinality(g, numbering, 0, out, vis);
    });
}

/// The same, beginning with `start`. Throws unknown_vertex.
template <class Graph, class Vertex, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<detail::is_start_vertex<Graph, Vertex>, int> = 0>
OutputIterator maximum_cardinality_search(Graph const& g, Vertex start, OutputIterator out,
                                          Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::search_by_cardinality(g, numbering, numbering.id(start), out, vis);
    });
}

} // namespace boost_psop

#endif
