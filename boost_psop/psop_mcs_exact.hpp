#ifndef BOOST_PSOP_PSOP_MCS_EXACT_HPP
#define BOOST_PSOP_PSOP_MCS_EXACT_HPP

#include <boost_psop/detail/calls/exact_calls.hpp>
#include <boost_psop/search_budget.hpp>

namespace boost_psop {

/// Whether an MCS of any graph extends `before`, by a search that `budget` limits: an integer
/// number of steps, or a search_budget. Writes the ordering on yes, and nothing otherwise. A
/// chordal graph or component goes to the solver of psop_mcs, and uses no budget.
template <class Graph, class Before, class Budget = search_budget,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
search_outcome psop_mcs_exact(Graph const& g, Before const& before, Budget budget,
                              OutputIterator out = {}, IndexMap index_map = {}) {
    if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>())
        if constexpr (detail::require_budget<Budget>())
            return detail::ask_exactly(
                g, before, detail::read_budget(budget), index_map,
                [&](auto call) {
                    default_psop_visitor vis;
                    return call.solve(g, out, vis) ? search_outcome::yes : search_outcome::no;
                },
                [&](detail::exact_solver& solver, detail::dense_order const& order,
                    auto const& vertices) {
                    auto const answer = solver.solve(order, false);
                    for (detail::visit_id v : answer.ordering)
                        *out++ = vertices(v);
                    return answer.outcome;
                });
    return search_outcome::out_of_budget;
}

} // namespace boost_psop

#endif
