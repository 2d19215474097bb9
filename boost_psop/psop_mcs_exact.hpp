#ifndef BOOST_PSOP_PSOP_MCS_EXACT_HPP
#define BOOST_PSOP_PSOP_MCS_EXACT_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/exact_calls.hpp>
#include <boost_psop/detail/calls/solve_call.hpp>
#include <boost_psop/search_budget.hpp>

namespace boost_psop {

/// Whether an MCS of any graph extends `before`, by a search that `budget` limits: an integer
/// number of steps, or a search_budget. Writes the ordering on yes, and nothing otherwise. A
/// chordal graph or component goes to the solver of psop_mcs, and uses no budget.
template <class Graph, class Before, class Budget = search_budget,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
search_outcome psop_mcs_exact(Graph const& g, Before const& before, Budget budget,
                              OutputIterator out = {}, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_order<Before, Graph>, detail::needs_budget<Budget>,
                             detail::needs_vertex_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::ask_exactly(
            g, numbering, before, budget,
            [&](auto const& question) {
                default_psop_visitor vis;
                return detail::solve(question, g, out, vis) ? search_outcome::yes
                                                            : search_outcome::no;
            },
            [&](detail::exact_solver& solver, detail::dense_order const& order,
                auto const& vertices) {
                auto const answer = solver.solve(order, false);
                vertices.write(answer.ordering, out);
                return answer.outcome;
            });
    });
}

} // namespace boost_psop

#endif
