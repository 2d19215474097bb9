#ifndef BOOST_PSOP_PSOP_MCS_EXACT_CONFLICT_HPP
#define BOOST_PSOP_PSOP_MCS_EXACT_CONFLICT_HPP

#include <boost_psop/detail/calls/exact_calls.hpp>
#include <boost_psop/search_budget.hpp>

#include <utility>

namespace boost_psop {

struct conflict_outcome {
    /// Whether there is a solution. A conflict is written on `no`.
    search_outcome outcome = search_outcome::out_of_budget;
    /// On `no`: false if the budget ran out while the conflict might still have a pair to spare.
    bool is_minimal = false;
};

/// As psop_mcs_exact, but on no it writes, as std::pairs, some pairs of `before` that no MCS
/// extends either. What is left of the budget goes into making them minimal.
template <class Graph, class Before, class Budget = search_budget, class OutputIterator,
          class IndexMap = detail::no_index_map>
conflict_outcome psop_mcs_exact_conflict(Graph const& g, Before const& before, Budget budget,
                                         OutputIterator out, IndexMap index_map = {}) {
    if constexpr (detail::require_conflict_call<Graph, Before, IndexMap, OutputIterator>())
        if constexpr (detail::require_budget<Budget>())
            return detail::ask_exactly(
                g, before, detail::read_budget(budget), index_map,
                [&](auto const& call) {
                    return call.conflict(out) ? conflict_outcome{search_outcome::no, true}
                                              : conflict_outcome{search_outcome::yes, false};
                },
                [&](detail::exact_solver& solver, detail::dense_order const& order,
                    auto const& vertices) {
                    auto answer = solver.solve(order, true);
                    conflict_outcome result{answer.outcome, false};
                    if (answer.outcome == search_outcome::no)
                        result.is_minimal = order.clash || solver.minimise(answer.blockers);
                    for (detail::constraint pair : answer.blockers)
                        *out++ = std::make_pair(vertices(pair.earlier), vertices(pair.later));
                    return result;
                });
    return {};
}

} // namespace boost_psop

#endif
