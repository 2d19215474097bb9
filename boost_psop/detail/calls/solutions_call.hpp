#ifndef BOOST_PSOP_DETAIL_CALLS_SOLUTIONS_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_SOLUTIONS_CALL_HPP

// The answers that are read off a walk: the least solution, and all of them.

#include <boost_psop/detail/bgl/ordering_function.hpp>
#include <boost_psop/detail/bgl/read_priority.hpp>
#include <boost_psop/detail/calls/solve_call.hpp>
#include <boost_psop/detail/solver/solution_walk.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// The least solution, with the events of psop_mcs. `priority` is in vertex ids.
template <class Numbering, class Graph, class OutputIterator, class Visitor>
bool solve_least(mcs_question<Numbering> const& question, permutation priority, Graph const& g,
                 OutputIterator out, Visitor& vis) {
    feasible_roots roots(question.graph, question.order, listens_to_decisions<Visitor, Graph>);
    if (!detail::decide_aloud(question, roots, g, vis))
        return false;
    for (index& v : priority.vertex_at)
        v = question.graph.tree.mcs().visit_of[v];
    solution_walk walk(roots, std::move(priority.vertex_at));
    detail::write_layout(question, g, out, vis, [&](auto add_clique) {
        for (flat_array<visit_id> block; !walk.is_done();) {
            block.push_back(walk.next_choice());
            walk.visit(block.back());
            if (clique_id const k = walk.completed_clique(); k != none) {
                add_clique(k, block);
                block.clear();
            }
        }
    });
    return true;
}

template <class Numbering, class Function>
std::size_t call_for_all(mcs_question<Numbering> const& question, Function& function) {
    using vertex = typename Numbering::vertex_type;
    feasible_roots roots(question.graph, question.order, false);
    if (!question.decide(roots))
        return 0;
    solution_walk walk(roots, question.graph.tree.mcs().visit_of);
    std::vector<vertex> ordering;
    std::size_t calls = 0;
    detail::for_each_solution(walk, [&](index changed) {
        ordering.erase(ordering.begin() + static_cast<std::ptrdiff_t>(changed), ordering.end());
        for (index step = changed; step < walk.size(); ++step)
            ordering.push_back(question.vertices(walk.at(step)));
        ++calls;
        return detail::goes_on_after(function, ordering);
    });
    return calls;
}

} // namespace boost_psop::detail

#endif
