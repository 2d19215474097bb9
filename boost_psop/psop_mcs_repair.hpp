#ifndef BOOST_PSOP_PSOP_MCS_REPAIR_HPP
#define BOOST_PSOP_PSOP_MCS_REPAIR_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/chordal_attempts.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/calls/repair_call.hpp>

namespace boost_psop {

/// Keeps each pair of `before`, in the order given, that some MCS respects together with those kept
/// before it. Writes the others to `dropped_out` as std::pairs, and such an MCS to `out`. Tiers and
/// a first or last vertex are never dropped: if they alone have no solution, it returns false and
/// writes nothing. Throws as psop_mcs does, but never cyclic_order.
template <class Graph, class Before = detail::braced_pairs<Graph>, class DroppedIterator,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::repair_events<Graph>> = 0>
bool psop_mcs_repair(Graph const& g, Before const& before, DroppedIterator dropped_out,
                     OutputIterator out = {}, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_order<Before, Graph>, detail::needs_constraint_output<DroppedIterator, Graph>,
        detail::needs_ordering_output<OutputIterator, Graph>, detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const make_solver = [&] {
            return detail::mcs_attempts{
                detail::prepared_graph(detail::read_chordal_graph(g, numbering))};
        };
        return detail::repair_call(g, numbering, before, make_solver, dropped_out, out, vis);
    });
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class DroppedIterator,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::repair_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR bool psop_mcs_repair(Graph const& g, Before const& before,
                                                  DroppedIterator dropped_out, OutputIterator out,
                                                  Visitor vis, IndexMap index_map = {}) {
    return boost_psop::psop_mcs_repair(g, before, dropped_out, out, detail::excused(vis),
                                       index_map);
}

} // namespace boost_psop

#endif
