#ifndef BOOST_PSOP_LEX_BFS_HPP
#define BOOST_PSOP_LEX_BFS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/plain_search.hpp>

namespace boost_psop {

/// Lexicographic breadth-first search of any graph. Of two unvisited vertices, it prefers the one
/// that is adjacent to the earliest visited vertex on which they differ. O(n + m).
template <class Graph, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::unless_start<Graph, OutputIterator> = 0,
          detail::if_reached<Visitor, detail::search_events<Graph>> = 0>
detail::bare_output<OutputIterator> lex_bfs(Graph const& g, OutputIterator out, Visitor vis = {},
                                            IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::search_by_kind(g, numbering, search_kind::lex_bfs, detail::vertex_id{0}, out,
                                      vis);
    });
}

template <class Graph, class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map, detail::unless_start<Graph, OutputIterator> = 0,
          detail::if_unreached<Visitor, detail::search_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto lex_bfs(Graph const& g, OutputIterator out, Visitor vis,
                                          IndexMap index_map = {}) {
    return boost_psop::lex_bfs(g, out, detail::excused(vis), index_map);
}

/// The same, beginning with `start`. Throws unknown_vertex.
template <class Graph, class Vertex, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_start<Graph, Vertex> = 0,
          detail::if_reached<Visitor, detail::search_events<Graph>> = 0>
detail::bare_output<OutputIterator> lex_bfs(Graph const& g, Vertex start, OutputIterator out,
                                            Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::search_by_kind(g, numbering, search_kind::lex_bfs, numbering.id(start), out,
                                      vis);
    });
}

template <class Graph, class Vertex, class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map, detail::if_start<Graph, Vertex> = 0,
          detail::if_unreached<Visitor, detail::search_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto lex_bfs(Graph const& g, Vertex start, OutputIterator out,
                                          Visitor vis, IndexMap index_map = {}) {
    return boost_psop::lex_bfs(g, start, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
