#ifndef BOOST_PSOP_MINIMAL_TRIANGULATION_HPP
#define BOOST_PSOP_MINIMAL_TRIANGULATION_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/elimination/minimal_ordering.hpp>
#include <boost_psop/elimination_fill.hpp>

namespace boost_psop {

/// Writes edges that make the graph chordal and of which none can be spared, and the visiting order
/// that has this fill. It uses MCS-M, or thins the fill of minimum degree where that is far less.
///
/// g          Any undirected graph: a model of SearchableGraphConcept.
/// fill_out   An OutputIterator of std::pairs of vertices, or {}.
/// order_out  An OutputIterator of vertices, or {}.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns what elimination_fill does. Throws one_way_edge, invalid_index_map and value_too_large.
/// Takes O(nm) at worst, and O(n + m) on a chordal graph.
template <class Graph, class FillIterator = detail::no_output,
          class OrderIterator = detail::no_output, class IndexMap = detail::no_index_map>
fill_summary minimal_triangulation(Graph const& g, FillIterator fill_out = {},
                                   OrderIterator order_out = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_pair_output<FillIterator, Graph>,
                                      detail::needs_ordering_output<OrderIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const graph = detail::read_graph(g, numbering);
        auto const order = detail::minimal_elimination_ordering(graph);
        numbering.template throw_if_pairs_wrap<FillIterator>();
        numbering.write(order.vertex_at, order_out);
        return detail::write_fill(numbering, graph, order, fill_out);
    });
}

} // namespace boost_psop

#endif
