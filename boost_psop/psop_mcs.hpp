#ifndef BOOST_PSOP_PSOP_MCS_HPP
#define BOOST_PSOP_PSOP_MCS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/solve_call.hpp>

namespace boost_psop {

/// Whether some maximum cardinality search of the chordal graph g extends `before`. If so, writes
/// one such ordering to `out`; otherwise writes nothing. Near-linear: see
/// doc/reference/psop_mcs.md. Throws cyclic_order, not_chordal, unknown_vertex and one_way_edge.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::solver_events<Graph>> = 0>
bool psop_mcs(Graph const& g, Before const& before, OutputIterator out = {}, Visitor vis = {},
              IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::ask_once(g, numbering, before, [&](auto const& question) {
            return detail::solve(question, g, out, vis);
        });
    });
}

template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::solver_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR bool psop_mcs(Graph const& g, Before const& before, OutputIterator out,
                                           Visitor vis, IndexMap index_map = {}) {
    return boost_psop::psop_mcs(g, before, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
