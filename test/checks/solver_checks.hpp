#ifndef BOOST_PSOP_TEST_CHECKS_SOLVER_CHECKS_HPP
#define BOOST_PSOP_TEST_CHECKS_SOLVER_CHECKS_HPP

// Holds every answer of the solver against the oracle. The tests, the long differential run and
// the fuzzer all use it.

#include "support/mcs_oracle.hpp"

#include <boost_psop/mcs_solver.hpp>
#include <boost_psop/psop_mcs.hpp>

#include <iterator>
#include <string>

namespace checks {

struct outcome {
    bool is_feasible = false;
    std::string fault; ///< Empty if the solver and the oracle agree.
};

/// `written_out` is `before` as plain pairs.
template <class Before>
outcome check_solver(support::Graph const& g, boost_psop::mcs_solver<support::Graph> const& solver,
                     Before const& before, support::Pairs const& written_out) {
    support::small_graph const small(g);
    support::search_oracle const oracle(small, written_out);
    support::Vertices ordering;
    support::Vertices starts;
    support::Pairs conflict;
    bool const is_feasible = oracle.is_feasible();
    char const* fault = nullptr;
    if (solver.solve(before, std::back_inserter(ordering)) != is_feasible)
        fault = "verdict";
    else if (is_feasible ? !oracle.accepts(ordering) : !ordering.empty())
        fault = "ordering";
    else if (solver.starts(before, std::back_inserter(starts)) != is_feasible ||
             starts != support::vertices_of(oracle.starts()))
        fault = "starts";
    else if (solver.conflict(before, std::back_inserter(conflict)) == is_feasible ||
             (is_feasible ? !conflict.empty()
                          : !support::is_minimal_conflict(small, written_out, conflict)))
        fault = "conflict";
    return {is_feasible, fault == nullptr ? ""
                                          : "wrong " + std::string(fault) + " for " +
                                                support::describe(g, written_out)};
}

/// The same question beside a long path with its edges as pairs, which changes no verdict. With so
/// many pairs of adjacent vertices, the solver counts them instead of using masks.
inline outcome check_beside_a_path(support::Graph g, support::Pairs before) {
    std::string const instance = support::describe(g, before);
    bool const is_feasible = support::search_oracle(support::small_graph(g), before).is_feasible();
    for (support::Vertex v = num_vertices(g), last = v + 64; v < last; ++v) {
        add_edge(v, v + 1, g);
        before.emplace_back(v, v + 1);
    }
    support::Vertices ordering;
    bool const agrees =
        boost_psop::psop_mcs(g, before, std::back_inserter(ordering)) == is_feasible &&
        (!is_feasible || support::is_mcs_solution(g, ordering, before));
    return {is_feasible, agrees ? "" : "wrong beside a path for " + instance};
}

} // namespace checks

#endif
