#ifndef BOOST_PSOP_PSOP_MCS_LEAST_HPP
#define BOOST_PSOP_PSOP_MCS_LEAST_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/solutions_call.hpp>

namespace boost_psop {

/// As psop_mcs, but the ordering takes, at each step, the vertex of least priority with which some
/// solution goes on. Equal priorities go by vertices(g). Also throws unordered_value.
template <class Graph, class Before = detail::braced_pairs<Graph>, class PriorityMap,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::solver_events<Graph>> = 0>
bool psop_mcs_least(Graph const& g, Before const& before, PriorityMap priority_map,
                    OutputIterator out, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_order<Before, Graph>, detail::needs_priority_map<PriorityMap, Graph>,
        detail::needs_ordering_output<OutputIterator, Graph>, detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::ask_once(g, numbering, before, [&](auto const& question) {
            return detail::solve_least(question, detail::read_priority(numbering, priority_map), g,
                                       out, vis);
        });
    });
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class PriorityMap,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::solver_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR bool psop_mcs_least(Graph const& g, Before const& before,
                                                 PriorityMap priority_map, OutputIterator out,
                                                 Visitor vis, IndexMap index_map = {}) {
    return boost_psop::psop_mcs_least(g, before, priority_map, out, detail::excused(vis),
                                      index_map);
}

} // namespace boost_psop

#endif
