#ifndef BOOST_PSOP_PSOP_PEO_CONFLICT_HPP
#define BOOST_PSOP_PSOP_PEO_CONFLICT_HPP

#include <boost_psop/detail/elimination/peo_conflict.hpp>
#include <boost_psop/psop_peo.hpp>

namespace boost_psop {

/// If no reversed perfect elimination ordering extends `before`, writes a minimal conflict: pairs
/// of `before` that none extends either, while one does if any of them is dropped.
///
/// g          A chordal graph: a model of SearchableGraphConcept.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// out        An OutputIterator of std::pairs of vertices, or {}.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns whether there is a conflict. Throws not_chordal, cyclic_order, unknown_vertex,
/// one_way_edge, invalid_index_map and value_too_large. Takes one psop_peo, and O(k (n log n + m))
/// at worst for a conflict of k pairs.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
bool psop_peo_conflict(Graph const& g, Before const& before, OutputIterator out,
                       IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_constraint_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        detail::peo_problem const problem(g, numbering, before);
        if (!problem.elimination.is_complete())
            numbering.write_pairs(detail::renamed(detail::find_peo_conflict(problem.elimination),
                                                  problem.vertex_at()),
                                  detail::as_written<Before>(out));
        return !problem.elimination.is_complete();
    });
}

} // namespace boost_psop

#endif
