#ifndef BOOST_PSOP_DETAIL_SOLVER_REPAIR_ANSWER_HPP
#define BOOST_PSOP_DETAIL_SOLVER_REPAIR_ANSWER_HPP

#include <boost_psop/detail/proof/greedy_repair.hpp>
#include <boost_psop/detail/solver/layout.hpp>
#include <boost_psop/detail/solver/mcs_conflict.hpp>

#include <utility>

namespace boost_psop::detail {

/// What greedy_repair asks of a solver: a solution or a conflict. All is in vertex ids.
inline solver_answer answer_for_repair(prepared_graph const& graph, flat_order const& given) {
    searched_graph const& mcs = graph.tree.mcs();
    flat_order const order = renamed(given, mcs.visit_of);
    feasible_roots roots(graph, order, true);
    if (!roots.decide())
        return {false, {}, renamed(find_mcs_conflict(roots), mcs.vertex_at)};
    return {true, renamed(find_solution(roots), mcs.vertex_at), {}};
}

} // namespace boost_psop::detail

#endif
