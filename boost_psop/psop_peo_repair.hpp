#ifndef BOOST_PSOP_PSOP_PEO_REPAIR_HPP
#define BOOST_PSOP_PSOP_PEO_REPAIR_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/chordal_attempts.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/calls/repair_call.hpp>

namespace boost_psop {

/// As psop_mcs_repair, for psop_peo.
template <class Graph, class Before = detail::braced_pairs<Graph>, class DroppedIterator,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::repair_events<Graph>> = 0>
bool psop_peo_repair(Graph const& g, Before const& before, DroppedIterator dropped_out,
                     OutputIterator out = {}, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_order<Before, Graph>, detail::needs_constraint_output<DroppedIterator, Graph>,
        detail::needs_ordering_output<OutputIterator, Graph>, detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const make_solver = [&] {
            return detail::peo_attempts{
                detail::separator_tree(detail::read_chordal_graph(g, numbering))};
        };
        return detail::repair_call(g, numbering, before, make_solver, dropped_out, out, vis);
    });
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class DroppedIterator,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::repair_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR bool psop_peo_repair(Graph const& g, Before const& before,
                                                  DroppedIterator dropped_out, OutputIterator out,
                                                  Visitor vis, IndexMap index_map = {}) {
    return boost_psop::psop_peo_repair(g, before, dropped_out, out, detail::excused(vis),
                                       index_map);
}

} // namespace boost_psop

#endif
