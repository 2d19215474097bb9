#ifndef BOOST_PSOP_DETAIL_CALLS_EXACT_CALLS_HPP
#define BOOST_PSOP_DETAIL_CALLS_EXACT_CALLS_HPP

#include <boost_psop/detail/bgl/read_budget.hpp>
#include <boost_psop/detail/calls/mcs_question.hpp>
#include <boost_psop/detail/exact/exact_solver.hpp>

#include <utility>

namespace boost_psop::detail {

/// If g is chordal, returns if_chordal(an mcs_question). If not, returns otherwise(an exact_solver,
/// the order in its visit ids, their visit_descriptors).
template <class Graph, class Numbering, class Before, class Budget, class IfChordal,
          class Otherwise>
auto ask_exactly(Graph const& g, Numbering const& numbering, Before const& before, Budget budget,
                 IfChordal if_chordal, Otherwise otherwise) {
    step_meter const meter(read_budget(budget));
    dense_order order = read_order(numbering, before);
    dense_graph graph = read_graph(g, numbering);
    searched_graph mcs = run_mcs(graph);
    if (!find_missing_chord(mcs)) {
        graph = {};
        prepared_graph const prepared(std::move(mcs));
        return if_chordal(mcs_question(numbering, prepared, std::move(order)));
    }
    throw_if_cyclic(numbering, order);
    exact_solver solver(graph, search_kind::mcs, mcs, meter);
    return otherwise(solver, renamed(std::move(order), mcs.visit_of),
                     visit_descriptors(numbering, mcs));
}

} // namespace boost_psop::detail

#endif
