#ifndef BOOST_PSOP_LEX_BFS_HPP
#define BOOST_PSOP_LEX_BFS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/plain_search.hpp>

#include <type_traits>

namespace boost_psop {

/// Lexicographic breadth-first search of any graph. Of two unvisited vertices, it prefers the one
/// that is adjacent to the earliest visited vertex on which they differ. O(n + m).
template <class Graph, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_start_vertex<Graph, OutputIterator>, int> = 0>
OutputIterator lex_bfs(Graph const& g, OutputIterator out, Visitor vis = {},
                       IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::search_lexicographically(g, numbering, 0, out, vis);
    });
}

/// The same, beginning with `start`. Throws unknown_vertex.
template <class Graph, class Vertex, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<detail::is_start_vertex<Graph, Vertex>, int> = 0>
OutputIterator lex_bfs(Graph const& g, Vertex start, OutputIterator out, Visitor vis = {},
                       IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::search_lexicographically(g, numbering, numbering.id(start), out, vis);
    });
}

} // namespace boost_psop

#endif
