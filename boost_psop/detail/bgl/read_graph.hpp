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
            function(vertex_of<Graph>(*neighbour));
    }
}

template <class Graph>
auto out_edge_range(vertex_of<Graph> v, Graph const& g) {
    auto const [first, last] = out_edges(v, g);
    return boost::make_iterator_range(first, last);
}

/// Loops and parallel edges included. out_degree is not used: it may count a loop differently.
template <class Graph>
std::size_t count_neighbours(Graph const& g, vertex_of<Graph> v) {
    auto const length = [](auto range) { return detail::count_between(range.first, range.second); };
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
        detail::prefetch_range(list.data(), list.size());
    }
}

/// Row v lists the target of each edge that leaves v, loops and parallel edges included.
template <class Graph, class Numbering>
dense_graph copy_out_edges(Graph const& g, Numbering const& numbering) {
    index const n = numbering.size();
    dense_graph graph;
    std::size_t ends = 0;
    for (vertex_id v = 0; v < n; ++v)
        ends += detail::count_neighbours(g, numbering.descriptor(v));
    graph.items.resize(ends);
    graph.offsets.resize(std::size_t{n} + 1);
    std::size_t read = 0;
    for (vertex_id v = 0; v < n; ++v) {
        if (n - v > prefetch_distance)
            detail::prefetch_edges(g,
                                   numbering.descriptor(detail::to_index(v + prefetch_distance)));
        detail::for_each_neighbour(g, numbering.descriptor(v), [&](auto const& neighbour) {
            // A filter need not answer the same way twice.
            if (!stores_both_ends<Graph> && read == graph.items.size())
                graph.items.push_back(none);
            graph.items[read++] = numbering.id(neighbour);
        });
        graph.offsets[v + 1] = read;
    }
    graph.items.resize(read);
    return graph;
}

/// Copies g without its loops and parallel edges. Throws one_way_edge.
template <class Graph, class Numbering>
dense_graph read_graph(Graph const& g, Numbering const& numbering) {
    dense_graph graph = detail::copy_out_edges(g, numbering);
    // remove_vertex without clear_vertex leaves even an adjacency_list lopsided.
    bool const looks_symmetric = simplify(graph);
    if (!stores_both_ends<Graph> || !looks_symmetric)
        if (auto const edge = find_one_way_edge(graph))
            BOOST_THROW_EXCEPTION(numbering.template blame<one_way_edge>(
                "the graph must be undirected, but this edge has no reverse",
                {edge->from, edge->to}, " -> "));
    return graph;
}

} // namespace boost_psop::detail

#endif
