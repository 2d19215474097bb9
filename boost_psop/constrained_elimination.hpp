#ifndef BOOST_PSOP_CONSTRAINED_ELIMINATION_HPP
#define BOOST_PSOP_CONSTRAINED_ELIMINATION_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/elimination_call.hpp>

namespace boost_psop {

/// Writes an ordering of any graph that extends `before`, and whose reverse eliminates with
/// little fill: none if that is possible, and otherwise by approximate minimum degree. `before`
/// speaks of the visiting order: a vertex that must be eliminated last comes first. Throws
/// cyclic_order.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map, detail::unless_goal<OutputIterator> = 0,
          detail::unless_index_map<Visitor, Graph> = 0,
          detail::if_reached<Visitor, detail::elimination_events<Graph>> = 0>
void constrained_elimination(Graph const& g, Before const& before, OutputIterator out,
                             Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    call::on(g, index_map, [&](auto const& numbering) {
        detail::order_for_goal(g, numbering, before, detail::no_goal(), out, vis);
    });
}

/// The same, but it goes on to search for an ordering that is better for the goal: least_fill,
/// least_width or least_tables. The visitor hears of each one, and can stop the search. Also throws
/// invalid_states.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Goal,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map, detail::if_goal<Goal> = 0,
          detail::unless_index_map<Visitor, Graph> = 0,
          detail::if_reached<Visitor, detail::elimination_events<Graph>> = 0>
void constrained_elimination(Graph const& g, Before const& before, Goal const& goal,
                             OutputIterator out, Visitor vis = {}, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_order<Before, Graph>, detail::needs_goal<Goal, Graph>,
                             detail::needs_ordering_output<OutputIterator, Graph>,
                             detail::needs_visitor<Visitor>>;
    call::on(g, index_map, [&](auto const& numbering) {
        detail::order_for_goal(g, numbering, before, goal, out, vis);
    });
}

/// With an index map, and no visitor.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class IndexMap,
          detail::unless_goal<OutputIterator> = 0, detail::if_index_map<IndexMap, Graph> = 0>
void constrained_elimination(Graph const& g, Before const& before, OutputIterator out,
                             IndexMap index_map) {
    boost_psop::constrained_elimination(g, before, out, default_psop_visitor(), index_map);
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class Goal,
          class OutputIterator = detail::no_output, class IndexMap, detail::if_goal<Goal> = 0,
          detail::if_index_map<IndexMap, Graph> = 0>
void constrained_elimination(Graph const& g, Before const& before, Goal const& goal,
                             OutputIterator out, IndexMap index_map) {
    boost_psop::constrained_elimination(g, before, goal, out, default_psop_visitor(), index_map);
}

template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map, detail::unless_goal<OutputIterator> = 0,
          detail::unless_index_map<Visitor, Graph> = 0,
          detail::if_unreached<Visitor, detail::elimination_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR void constrained_elimination(Graph const& g, Before const& before,
                                                          OutputIterator out, Visitor vis,
                                                          IndexMap index_map = {}) {
    boost_psop::constrained_elimination(g, before, out, detail::excused(vis), index_map);
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class Goal,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map, detail::if_goal<Goal> = 0,
          detail::unless_index_map<Visitor, Graph> = 0,
          detail::if_unreached<Visitor, detail::elimination_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR void constrained_elimination(Graph const& g, Before const& before,
                                                          Goal const& goal, OutputIterator out,
                                                          Visitor vis, IndexMap index_map = {}) {
    boost_psop::constrained_elimination(g, before, goal, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
