#ifndef BOOST_PSOP_PDAG_REPAIR_HPP
#define BOOST_PSOP_PDAG_REPAIR_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/pdag_refusal.hpp>
#include <boost_psop/detail/calls/repair_call.hpp>

namespace boost_psop {

/// As psop_mcs_repair, for pdag_extension. No arc of the graph is ever dropped: it returns false if
/// the graph has no extension under the tiers alone.
template <class Graph, class Before = detail::braced_pairs<Graph>, class DroppedIterator,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::repair_events<Graph>> = 0>
bool pdag_repair(Graph const& pdag, Before const& before, DroppedIterator dropped_out,
                 OutputIterator out = {}, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_order<Before, Graph>, detail::needs_constraint_output<DroppedIterator, Graph>,
        detail::needs_ordering_output<OutputIterator, Graph>, detail::needs_visitor<Visitor>>;
    return call::on(pdag, index_map, [&](auto const& numbering) {
        auto const make_solver = [&] {
            return detail::pdag_attempts(detail::read_pdag(pdag, numbering));
        };
        return detail::repair_call(pdag, numbering, before, make_solver, dropped_out, out, vis);
    });
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class DroppedIterator,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::repair_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR bool pdag_repair(Graph const& pdag, Before const& before,
                                              DroppedIterator dropped_out, OutputIterator out,
                                              Visitor vis, IndexMap index_map = {}) {
    return boost_psop::pdag_repair(pdag, before, dropped_out, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
