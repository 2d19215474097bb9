#ifndef BOOST_PSOP_DETAIL_CALLS_WALK_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_WALK_CALL_HPP

// A solution_walk in the caller's vertices, with its events and its errors.

#include <boost_psop/detail/calls/solve_call.hpp>
#include <boost_psop/detail/solver/find_obstacle.hpp>

#include <boost/throw_exception.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// Its members refer to each other, so it stays where it was made.
template <class Graph, class Numbering, class Visitor>
class steered_search {
public:
    using vertex = vertex_of<Graph>;

    steered_search(mcs_question<Numbering> question, Graph const& g, Visitor vis)
        : g_(g), vis_(std::move(vis)), question_(std::move(question)),
          roots_(question_.graph, question_.order, true) {
        if (!detail::decide_aloud(question_, roots_, g, vis_))
            return;
        walk_.emplace(roots_, visit_of());
        reporter_.emplace(g, question_.numbering, vis_);
    }

    bool has_solution() const { return walk_.has_value(); }
    bool is_done() const { return walk_ && walk_->is_done(); }

    std::vector<vertex> visited() const {
        std::vector<vertex> found;
        for (index step = 0; walk_ && step < walk_->length(); ++step)
            found.push_back(question_.vertices(walk_->at(step)));
        return found;
    }

    template <class OutputIterator>
    OutputIterator write_choices(OutputIterator out) const {
        return walk_ ? question_.vertices.write(walk_->choices(), out) : out;
    }

    std::optional<walk_obstacle<vertex>> obstacle(vertex_id v) const {
        auto const found = obstacle_to(visit_of()[v]);
        if (!found)
            return std::nullopt;
        return walk_obstacle<vertex>{found->fault, question_.vertices(found->earlier),
                                     question_.vertices(found->later)};
    }

    void visit(vertex_id v) {
        if (auto const found = obstacle_to(visit_of()[v]))
            BOOST_THROW_EXCEPTION(refusal(v, *found));
        solution_walk& walk = walk_.value();
        walk.visit(visit_of()[v]);
        if (clique_id const k = walk.completed_clique(); k != none)
            detail::fire_lazily<on_enter_clique>(
                vis_,
                [&]() -> auto& { return question_.vertices.list(question_.graph.tree.members(k)); },
                g_);
        reporter_.value().visit(v);
    }

    void undo() {
        if (!walk_ || walk_->length() == 0)
            BOOST_THROW_EXCEPTION(boost::bad_graph("the walk has no visit to undo"));
        solution_walk& walk = *walk_;
        visit_id const last = walk.at(walk.length() - 1);
        walk.undo();
        reporter_.value().undo(question_.vertices.id(last),
                               [&](vertex_id w) { return walk.is_reached(visit_of()[w]); });
    }

    Numbering const& numbering() const { return question_.numbering; }

private:
    flat_array<visit_id> const& visit_of() const { return question_.graph.tree.mcs().visit_of; }

    std::optional<walk_obstacle<visit_id>> obstacle_to(visit_id v) const {
        if (!walk_)
            return walk_obstacle<visit_id>{walk_fault::no_solution, v, v};
        if (walk_->offers(v))
            return std::nullopt;
        return find_obstacle(*walk_, v);
    }

    invalid_ordering refusal(vertex_id v, walk_obstacle<visit_id> why) const {
        vertex_id const earlier = question_.vertices.id(why.earlier);
        vertex_id const later = question_.vertices.id(why.later);
        auto const blame = [&](char const* cause, std::vector<vertex_id> const& culprits,
                               char const* between = " ") {
            return numbering().template blame<invalid_ordering>(cause, culprits, between);
        };
        switch (why.fault) {
        case walk_fault::no_solution:
            return blame("the order has no solution, so none begins with this vertex", {v});
        case walk_fault::repeated:
            return blame("the walk has already visited this vertex", {v});
        case walk_fault::not_maximum:
            return blame("the first of these vertices has fewer visited neighbours than the second",
                         {v, earlier}, " and ");
        case walk_fault::too_early:
            return blame("this vertex must wait, by the order", {earlier, v}, " < ");
        case walk_fault::dead_end:
            break;
        }
        return blame("after the first of these vertices, every MCS visits the second before the "
                     "third, against the order",
                     {v, later, earlier}, ", ");
    }

    Graph const& g_;
    Visitor vis_;
    mcs_question<Numbering> question_;
    feasible_roots roots_;
    std::optional<solution_walk> walk_;
    std::optional<search_reporter<Graph, Numbering, Visitor>> reporter_;
};

} // namespace boost_psop::detail

#endif
