#ifndef BOOST_PSOP_ELIMINATION_FILL_HPP
#define BOOST_PSOP_ELIMINATION_FILL_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/bgl/read_permutation.hpp>
#include <boost_psop/detail/elimination/fill_edges.hpp>
#include <boost_psop/fill_summary.hpp>

#include <type_traits>
#include <utility>

namespace boost_psop {

namespace detail {

/// Writes the fill as pairs of descriptors, or only counts it if nobody wants them. Throws
/// value_too_large before it writes.
template <class Numbering, class OutputIterator>
fill_summary write_fill(Numbering const& numbering, flat_graph const& graph,
                        permutation const& order, [[maybe_unused]] OutputIterator out) {
    numbering.template throw_if_pairs_wrap<OutputIterator>();
    if constexpr (std::is_same_v<OutputIterator, no_output>)
        return count_fill(graph, order);
    else
        return detail::for_each_fill_edge(graph, order, [&](vertex_id u, vertex_id v) {
            *out++ = std::make_pair(numbering.descriptor(u), numbering.descriptor(v));
        });
}

} // namespace detail

/// Eliminates the vertices in the reverse of `ordering`, and writes each edge that this adds as a
/// pair (earlier vertex, later vertex).
///
/// g          Any undirected graph: a model of SearchableGraphConcept.
/// ordering   A range of all the vertices, in visiting order unless it is an elimination_order.
/// fill_out   An OutputIterator of std::pairs of vertices, or {}.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns the number of those edges, and the size of the largest clique. Throws invalid_ordering,
/// unknown_vertex, one_way_edge, invalid_index_map and value_too_large. Takes O(n + m + fill), or
/// O((n + m) log n) without `fill_out`.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
fill_summary elimination_fill(Graph const& g, Ordering const& ordering,
                              OutputIterator fill_out = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering<Ordering, Graph>,
                                      detail::needs_pair_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const graph = detail::read_graph(g, numbering);
        return detail::write_fill(numbering, graph, detail::read_permutation(numbering, ordering),
                                  fill_out);
    });
}

} // namespace boost_psop

#endif
