#ifndef BOOST_PSOP_PSOP_MCS_HPP
#define BOOST_PSOP_PSOP_MCS_HPP

#include <boost_psop/detail/calls/solver_calls.hpp>

namespace boost_psop {

/// Whether some maximum cardinality search of the chordal graph g extends `before`. If so, writes
/// one such ordering to `out`; otherwise writes nothing. Near-linear: see doc/psop_mcs.md.
/// Throws cyclic_order, not_chordal, unknown_vertex and one_way_edge.
template <class Graph, class Before, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
bool psop_mcs(Graph const& g, Before const& before, OutputIterator out = {}, Visitor vis = {},
              IndexMap index_map = {}) {
    if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>() &&
                  detail::require_visitor<Visitor>())
        return detail::ask_once(g, before, index_map,
                                [&](auto call) { return call.solve(g, out, vis); });
    else
        return false;
}

} // namespace boost_psop

#endif
