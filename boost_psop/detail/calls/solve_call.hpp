#ifndef BOOST_PSOP_DETAIL_CALLS_SOLVE_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_SOLVE_CALL_HPP

#include <boost_psop/detail/calls/mcs_question.hpp>
#include <boost_psop/detail/calls/solver_reporter.hpp>
#include <boost_psop/detail/calls/tree_events.hpp>
#include <boost_psop/detail/solver/layout.hpp>

#include <boost/assert.hpp>

#include <type_traits>
#include <vector>

namespace boost_psop::detail {

/// After a yes, lays the ordering out, reports it and writes it.
template <class Numbering, class Graph, class OutputIterator, class Visitor>
void write_solution(mcs_question<Numbering> const& question, feasible_roots const& roots,
                    Graph const& g, OutputIterator out, Visitor& vis) {
    auto vertices = question.vertices;
    // Kept back until the end, so that a visitor that throws leaves `out` untouched.
    flat_array<visit_id> answer;
    answer.reserve(question.numbering.size());
    lay_out(roots, [&](clique_id k, flat_array<visit_id> const& fresh) {
        fire_lazily<on_enter_clique>(
            vis, [&]() -> auto& { return vertices.list(question.graph.tree.members(k)); }, g);
        for (visit_id v : fresh) {
            fire_lazily<boost::on_discover_vertex>(
                vis, [&] { return vertices(v); }, g);
            answer.push_back(v);
        }
    });
    BOOST_ASSERT(extends(answer, question.order, question.numbering.size()));
    vertices.write(answer, out);
}

/// What psop_mcs does once the graph is prepared.
template <class Numbering, class Graph, class OutputIterator, class Visitor>
bool solve(mcs_question<Numbering> const& question, Graph const& g, OutputIterator out,
           Visitor& vis) {
    using vertex = vertex_of<Graph>;
    constexpr bool is_traced = listens_to_decisions<Visitor, Graph>;
    // No event may come before an error.
    if constexpr (is_traced || listens<on_clique, Visitor, std::vector<vertex>, Graph>() ||
                  listens<on_separator, Visitor, std::vector<vertex>, Graph>())
        question.throw_if_cyclic();
    report_tree(g, question.numbering, question.graph.tree, vis);

    feasible_roots roots(question.graph, question.order, is_traced);
    if constexpr (is_traced) {
        solver_reporter<Graph, Numbering, Visitor> reporter(g, question.numbering, roots, vis);
        reporter.report_start();
        if (!roots.decide([&](structure_id h, bool is_feasible) {
                reporter.report_structure(h, is_feasible);
            }))
            return false;
    } else if (!question.decide(roots)) {
        return false;
    }

    if constexpr (!std::is_same_v<OutputIterator, no_output> ||
                  listens<on_enter_clique, Visitor, std::vector<vertex>, Graph>() ||
                  listens<boost::on_discover_vertex, Visitor, vertex, Graph>())
        write_solution(question, roots, g, out, vis);
    return true;
}

} // namespace boost_psop::detail

#endif
