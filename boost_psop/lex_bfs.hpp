#ifndef BOOST_PSOP_LEX_BFS_HPP
#define BOOST_PSOP_LEX_BFS_HPP

#include <boost_psop/detail/dense/lex_bfs_order.hpp>
#include <boost_psop/maximum_cardinality_search.hpp>

#include <type_traits>

namespace boost_psop {
namespace detail {

template <class Graph, class Numbering, class OutputIterator, class Visitor>
OutputIterator search_lexicographically(Graph const& g, Numbering const& numbering, vertex_id start,
                                        OutputIterator out, Visitor& vis) {
    // Kept back until the end, so that a visitor that throws leaves `out` untouched.
    flat_array<vertex_id> ordering;
    ordering.reserve(numbering.size());
    run_lex_bfs(read_graph(g, numbering), start, [&](vertex_id v, bool begins_component) {
        if (begins_component)
            fire<boost::on_start_vertex>(vis, numbering.descriptor(v), g);
        fire<boost::on_discover_vertex>(vis, numbering.descriptor(v), g);
        ordering.push_back(v);
    });
    return numbering.write(ordering, out);
}

} // namespace detail

/// Lexicographic breadth-first search of any graph. Of two unvisited vertices, it prefers the one
/// that is adjacent to the earliest visited vertex on which they differ. O(n + m).
template <class Graph, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_start_vertex<Graph, OutputIterator>, int> = 0>
OutputIterator lex_bfs(Graph const& g, OutputIterator out, Visitor vis = {},
                       IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap, OutputIterator>() &&
                  detail::require_visitor<Visitor>())
        return detail::search_lexicographically(g, detail::number_vertices(g, index_map), 0, out,
                                                vis);
    else
        return out;
}

/// The same, beginning with `start`. Throws unknown_vertex.
template <class Graph, class Vertex, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<detail::is_start_vertex<Graph, Vertex>, int> = 0>
OutputIterator lex_bfs(Graph const& g, Vertex start, OutputIterator out, Visitor vis = {},
                       IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap, OutputIterator>() &&
                  detail::require_visitor<Visitor>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        return detail::search_lexicographically(g, numbering, numbering.id(start), out, vis);
    } else {
        return out;
    }
}

} // namespace boost_psop

#endif
