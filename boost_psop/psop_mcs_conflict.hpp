#ifndef BOOST_PSOP_PSOP_MCS_CONFLICT_HPP
#define BOOST_PSOP_PSOP_MCS_CONFLICT_HPP

#include <boost_psop/mcs_solver.hpp>

namespace boost_psop {

/// If no MCS extends `before`, writes a minimal conflict: pairs of `before` that none extends
/// either, while one does if any of them is dropped.
///
/// g          A chordal graph: a model of SearchableGraphConcept.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// out        An OutputIterator of std::pairs of vertices, or {}.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns whether there is a conflict. Throws not_chordal, cyclic_order, unknown_vertex,
/// one_way_edge, invalid_index_map and value_too_large. Takes one psop_mcs, and O((n + m + r) log
/// n) for r pairs.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
bool psop_mcs_conflict(Graph const& g, Before const& before, OutputIterator out,
                       IndexMap index_map = {}) {
    return detail::solver_for(g, before, index_map).conflict(before, out);
}

} // namespace boost_psop

#endif
