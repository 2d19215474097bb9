#ifndef BOOST_PSOP_MCS_END_VERTICES_HPP
#define BOOST_PSOP_MCS_END_VERTICES_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/starts_and_ends.hpp>

namespace boost_psop {

/// Writes every vertex that some MCS of the chordal graph g visits last, in the order of
/// vertices(g). Throws not_chordal.
template <class Graph, class OutputIterator, class IndexMap = detail::no_index_map>
OutputIterator mcs_end_vertices(Graph const& g, OutputIterator out, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        detail::prepared_graph const graph(detail::read_chordal_graph(g, numbering));
        return detail::write_end_vertices(numbering, graph, out);
    });
}

} // namespace boost_psop

#endif
