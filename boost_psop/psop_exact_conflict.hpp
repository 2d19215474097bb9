#ifndef BOOST_PSOP_PSOP_EXACT_CONFLICT_HPP
#define BOOST_PSOP_PSOP_EXACT_CONFLICT_HPP

#include <boost_psop/psop_exact.hpp>

#include <utility>

namespace boost_psop {

struct conflict_outcome {
    /// Whether there is a solution. A conflict is written on `no`.
    search_outcome outcome = search_outcome::out_of_budget;
    /// On `no`: false if the budget ran out while the conflict might still have a pair to spare.
    bool is_minimal = false;
};

/// As psop_exact, but on a no it writes some pairs of `before` that no such search extends either.
/// What is left of the budget goes into making them minimal.
///
/// g          Any undirected graph: a model of SearchableGraphConcept.
/// kind       The kind of search.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// budget     An integer number of steps, or a search_budget.
/// out        An OutputIterator of std::pairs of vertices, or {}.
/// vis        A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns the outcome, and whether they are minimal. Throws cyclic_order, unknown_vertex,
/// boost::bad_graph, one_way_edge, invalid_index_map and value_too_large. Takes time in proportion
/// to the budget.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Budget = search_budget,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
conflict_outcome psop_exact_conflict(Graph const& g, search_kind kind, Before const& before,
                                     Budget budget, OutputIterator out, Visitor vis = {},
                                     IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_order<Before, Graph>, detail::needs_budget<Budget>,
                             detail::needs_constraint_output<OutputIterator, Graph>>;
    return call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::stage_reporter stages(visitor, g);
        stages.begin("read graph");
        detail::exact_problem problem(g, numbering, kind, before,
                                      detail::watched_meter(budget, visitor, g));
        stages.end();
        auto const pairs_out = detail::as_written<Before>(out);
        if (problem.is_mcs_of_chordal_graph)
            return problem.chordal_solver(g, numbering, stages).conflict(problem.order, pairs_out)
                       ? conflict_outcome{search_outcome::no, true}
                       : conflict_outcome{search_outcome::yes, false};
        stages.begin("search");
        detail::exact_solver search = problem.search();
        auto answer = search.solve(problem.order, true);
        conflict_outcome result{answer.outcome, false};
        if (answer.outcome == search_outcome::no) {
            stages.begin("minimise");
            result.is_minimal = answer.is_minimal || search.minimise(answer.blockers);
        }
        stages.end();
        numbering.write_pairs(
            detail::renamed(std::move(answer.blockers), problem.searched.vertex_at), pairs_out);
        return result;
    });
}

} // namespace boost_psop

#endif
