#ifndef BOOST_PSOP_DETAIL_CALLS_EXACT_CALLS_HPP
#define BOOST_PSOP_DETAIL_CALLS_EXACT_CALLS_HPP

#include <boost_psop/detail/calls/solver_calls.hpp>
#include <boost_psop/detail/exact/exact_solver.hpp>

#include <utility>

namespace boost_psop::detail {

/// Returns if_chordal(a solver_call), or else otherwise(an exact_solver, the order in its visit
/// ids, their descriptors).
template <class Graph, class Before, class IndexMap, class IfChordal, class Otherwise>
auto ask_exactly(Graph const& g, Before const& before, step_meter meter, IndexMap index_map,
                 IfChordal if_chordal, Otherwise otherwise) {
    auto const numbering = number_vertices(g, index_map);
    dense_order order = read_order(numbering, before);
    dense_graph graph = read_graph(g, numbering);
    searched_graph mcs = run_mcs(graph);
    if (!find_missing_chord(mcs)) {
        graph = {};
        prepared_graph const prepared(std::move(mcs));
        return if_chordal(solver_call(numbering, prepared, std::move(order)));
    }
    throw_if_cyclic(numbering, order);
    exact_solver solver(graph, mcs, meter);
    return otherwise(solver, renamed(std::move(order), mcs.visit_of),
                     visit_descriptors(numbering, mcs));
}

} // namespace boost_psop::detail

#endif
