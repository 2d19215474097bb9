#ifndef BOOST_PSOP_PSOP_MCS_EXACT_HPP
#define BOOST_PSOP_PSOP_MCS_EXACT_HPP

#include <boost_psop/psop_exact.hpp>

namespace boost_psop {

/// Whether an MCS of any graph extends `before`, by a search that `budget` limits: an integer
/// number of steps, or a search_budget. Writes the ordering on yes, and nothing otherwise. A
/// chordal graph or component goes to the solver of psop_mcs, and uses no budget.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Budget = search_budget,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map, detail::unless_index_map<Visitor, Graph> = 0,
          detail::if_reached<Visitor, detail::solver_events<Graph>> = 0>
search_outcome psop_mcs_exact(Graph const& g, Before const& before, Budget budget,
                              OutputIterator out = {}, Visitor vis = {}, IndexMap index_map = {}) {
    return boost_psop::psop_exact(g, search_kind::mcs, before, budget, out, vis, index_map);
}

/// With an index map, and no visitor.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Budget = search_budget,
          class OutputIterator = detail::no_output, class IndexMap,
          detail::if_index_map<IndexMap, Graph> = 0>
search_outcome psop_mcs_exact(Graph const& g, Before const& before, Budget budget,
                              OutputIterator out, IndexMap index_map) {
    return boost_psop::psop_mcs_exact(g, before, budget, out, default_psop_visitor(), index_map);
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class Budget = search_budget,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map, detail::unless_index_map<Visitor, Graph> = 0,
          detail::if_unreached<Visitor, detail::solver_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR search_outcome psop_mcs_exact(Graph const& g, Before const& before,
                                                           Budget budget, OutputIterator out,
                                                           Visitor vis, IndexMap index_map = {}) {
    return boost_psop::psop_mcs_exact(g, before, budget, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
