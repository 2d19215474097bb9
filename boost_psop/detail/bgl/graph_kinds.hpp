#ifndef BOOST_PSOP_DETAIL_BGL_GRAPH_KINDS_HPP
#define BOOST_PSOP_DETAIL_BGL_GRAPH_KINDS_HPP

// What is known of particular BGL graph types.

#include <boost_psop/detail/bgl/type_tests.hpp>

#include <boost/graph/graph_selectors.hpp>

#include <optional>
#include <type_traits>

namespace boost {

// Declared only, to spare every caller the headers of graph types that they may not use.
template <class OutEdges, class Vertices, class Directed, class VertexProperty, class EdgeProperty,
          class GraphProperty, class Edges>
class adjacency_list;
template <class Graph, class EdgePredicate, class VertexPredicate>
class filtered_graph;

} // namespace boost

namespace boost_psop::detail {

/// Whether the type itself stores each edge at both its ends. Being undirected is not enough: a
/// filtered_graph may hide one direction.
template <class Graph>
inline constexpr bool stores_both_ends = false;

template <class OutEdges, class Vertices, class V, class E, class G, class Edges>
inline constexpr bool stores_both_ends<
    boost::adjacency_list<OutEdges, Vertices, boost::undirectedS, V, E, G, Edges>> = true;

/// Whether the type itself makes its vertices 0, 1, ... in that order.
template <class Graph>
inline constexpr bool counts_from_zero = false;

template <class OutEdges, class Vertices, class Directed, class V, class E, class G, class Edges>
inline constexpr bool
    counts_from_zero<boost::adjacency_list<OutEdges, Vertices, Directed, V, E, G, Edges>> =
        std::is_integral_v<
            vertex_of<boost::adjacency_list<OutEdges, Vertices, Directed, V, E, G, Edges>>>;

template <class Graph>
struct filtering {
    static constexpr bool is_view = false;
    using innermost = Graph;
};

template <class Graph, class EdgePredicate, class VertexPredicate>
struct filtering<boost::filtered_graph<Graph, EdgePredicate, VertexPredicate>> {
    static constexpr bool is_view = true;
    using innermost = typename filtering<std::remove_const_t<Graph>>::innermost;
};

template <class Graph>
using null_vertex_call = decltype(Graph::null_vertex());

template <class Graph>
using own_descriptor = typename Graph::vertex_descriptor;

/// The graph's null_vertex(), if it has one. The general graph_traits, and filtered_graph, declare
/// that function even when it would not compile.
template <class Graph>
std::optional<vertex_of<Graph>> find_null_vertex() {
    using inner = typename filtering<Graph>::innermost;
    using owner = std::conditional_t<is_valid<own_descriptor, inner>, inner, traits_of<inner>>;
    if constexpr (is_valid<null_vertex_call, owner>)
        return owner::null_vertex();
    else
        return std::nullopt;
}

template <class Graph>
using num_edges_call = decltype(num_edges(std::declval<Graph const&>()));

/// num_edges(g), or 0 for a type that does not count its edges. A filtered_graph counts hidden ones
/// too.
template <class Graph>
std::size_t count_edges_quickly([[maybe_unused]] Graph const& g) {
    if constexpr (traverses<Graph, boost::edge_list_graph_tag> && is_valid<num_edges_call, Graph> &&
                  !filtering<Graph>::is_view)
        return static_cast<std::size_t>(num_edges(g));
    else
        return 0;
}

} // namespace boost_psop::detail

#endif
