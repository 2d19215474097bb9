#ifndef BOOST_PSOP_DETAIL_BGL_READ_GRAPH_HPP
#define BOOST_PSOP_DETAIL_BGL_READ_GRAPH_HPP

// Takes the caller's graph and its numbering. Gives a dense_graph: the same edges in flat arrays,
// without loops or repeats.
// See doc/internals/architecture.md, "The way of a call".

#include <boost_psop/detail/bgl/vertex_numbering.hpp>
#include <boost_psop/detail/dense/dense_graph.hpp>

#include <cstddef>
#include <iterator>

namespace boost_psop::detail {

template <class Graph, class Function>
void for_each_neighbour(Graph const& g, vertex_of<Graph> v, Function function) {
    if constexpr (traverses<Graph, boost::incidence_graph_tag>) {
        for (auto [edge, end] = out_edges(v, g); edge != end; ++edge)
            function(target(*edge, g));
    } else {
        for (auto [neighbour, end] = adjacent_vertices(v, g); neighbour != end; ++neighbour)
            function(*neighbour);
    }
}

/// Loops and parallel edges included. out_degree is not used: it may count a loop differently.
template <class Graph>
std::size_t count_neighbours(Graph const& g, vertex_of<Graph> v) {
    auto const length = [](auto range) {
        return static_cast<std::size_t>(std::distance(range.first, range.second));
    };
    if constexpr (traverses<Graph, boost::incidence_graph_tag>)
        return length(out_edges(v, g));
    else
        return length(adjacent_vertices(v, g));
}

template <class Graph>
using edge_vector_call =
    decltype(std::declval<Graph const&>().out_edge_list(std::declval<vertex_of<Graph>>()).data());

/// adjacency_list keeps each vertex's edges in a block of its own, somewhere on the heap.
template <class Graph>
void prefetch_edges([[maybe_unused]] Graph const& g, [[maybe_unused]] vertex_of<Graph> v) {
    if constexpr (is_valid<edge_vector_call, Graph>) {
        auto const& list = g.out_edge_list(v);
        prefetch_range(list.data(), list.size());
    }
}

/// Copies g without its loops and parallel edges. Throws one_way_edge.
template <class Graph, class Numbering>
dense_graph read_graph(Graph const& g, Numbering const& numbering) {
    index const n = numbering.size();
    dense_graph graph;
    graph.offsets.resize(std::size_t{n} + 1);
    for (vertex_id v = 0; v < n; ++v)
        graph.offsets[v + 1] = graph.offsets[v] + count_neighbours(g, numbering.descriptor(v));
    graph.items.resize(graph.offsets.back());
    vertex_id* next = graph.items.data();
    for (vertex_id v = 0; v < n; ++v) {
        if (n - v > prefetch_distance)
            prefetch_edges(g, numbering.descriptor(to_index(v + prefetch_distance)));
        for_each_neighbour(g, numbering.descriptor(v),
                           [&](auto const& neighbour) { *next++ = numbering.id(neighbour); });
    }
    bool const looks_symmetric = simplify(graph);

    // An undirected type can be lopsided too: a filtered_graph may hide one direction of an edge.
    if (boost::is_directed_graph<Graph>::value || !looks_symmetric)
        if (auto const edge = find_one_way_edge(graph))
            throw numbering.template blame<one_way_edge>(
                "the graph must be undirected, but this edge has no reverse",
                {edge->from, edge->to}, " -> ");
    return graph;
}

} // namespace boost_psop::detail

#endif
