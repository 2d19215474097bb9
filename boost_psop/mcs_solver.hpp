#ifndef BOOST_PSOP_MCS_SOLVER_HPP
#define BOOST_PSOP_MCS_SOLVER_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/conflict_call.hpp>
#include <boost_psop/detail/calls/solutions_call.hpp>
#include <boost_psop/detail/calls/starts_and_ends.hpp>

namespace boost_psop {

/// Prepares a chordal graph once, to answer many orders. Every member is const and keeps its state
/// on the caller's side, so threads may share a solver. g must outlive it and stay unchanged: a
/// question throws graph_changed if it has other vertices, or another number of edges.
template <class Graph, class IndexMap = detail::no_index_map,
          bool IsValid = detail::needs_numbered_graph<Graph, IndexMap>::value>
class mcs_solver {
public:
    /// Throws not_chordal and one_way_edge.
    explicit mcs_solver(Graph const& g, IndexMap index_map = {})
        : g_(&g), numbering_(g, index_map), prepared_(detail::read_chordal_graph(g, numbering_)),
          edges_(detail::count_edges_quickly(g)) {}

    /// A temporary graph would be gone before the first question.
    explicit mcs_solver(Graph const&&, IndexMap = {}) = delete;

    /// As psop_mcs.
    template <class Before = detail::braced_pairs<Graph>, class OutputIterator = detail::no_output,
              class Visitor = default_psop_visitor,
              detail::if_reached<Visitor, detail::solver_events<Graph>> = 0>
    bool solve(Before const& before, OutputIterator out = {}, Visitor vis = {}) const {
        using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                          detail::needs_ordering_output<OutputIterator, Graph>,
                                          detail::needs_visitor<Visitor>>;
        return call::with(numbering_, [&](auto const& numbering) {
            return detail::solve(this->pose(numbering, before), *g_, out, vis);
        });
    }

    template <class Before = detail::braced_pairs<Graph>, class OutputIterator = detail::no_output,
              class Visitor, detail::if_unreached<Visitor, detail::solver_events<Graph>> = 0>
    BOOST_PSOP_UNREACHED_VISITOR bool solve(Before const& before, OutputIterator out,
                                            Visitor vis) const {
        return this->solve(before, out, detail::excused(vis));
    }

    /// As psop_mcs_starts.
    template <class Before = detail::braced_pairs<Graph>, class OutputIterator>
    bool starts(Before const& before, OutputIterator out) const {
        using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                          detail::needs_vertex_output<OutputIterator, Graph>>;
        return call::with(numbering_, [&](auto const& numbering) {
            return detail::write_starts(this->pose(numbering, before), out);
        });
    }

    /// As psop_mcs_ends.
    template <class Before = detail::braced_pairs<Graph>, class OutputIterator>
    bool ends(Before const& before, OutputIterator out) const {
        using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                          detail::needs_vertex_output<OutputIterator, Graph>>;
        return call::with(numbering_, [&](auto const& numbering) {
            return detail::write_ends(this->pose(numbering, before), out);
        });
    }

    /// As psop_mcs_least.
    template <class Before = detail::braced_pairs<Graph>, class PriorityMap, class OutputIterator>
    bool least(Before const& before, PriorityMap priority_map, OutputIterator out) const {
        using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                          detail::needs_priority_map<PriorityMap, Graph>,
                                          detail::needs_ordering_output<OutputIterator, Graph>>;
        return call::with(numbering_, [&](auto const& numbering) {
            default_psop_visitor vis;
            auto const question = this->pose(numbering, before);
            return detail::solve_least(question, detail::read_priority(numbering, priority_map),
                                       *g_, out, vis);
        });
    }

    /// As psop_mcs_all.
    template <class Before = detail::braced_pairs<Graph>, class Function>
    std::size_t all(Before const& before, Function&& function) const {
        using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                          detail::needs_ordering_function<Function, Graph>>;
        return call::with(numbering_, [&](auto const& numbering) {
            return detail::call_for_all(this->pose(numbering, before), function);
        });
    }

    /// As psop_mcs_conflict.
    template <class Before = detail::braced_pairs<Graph>, class OutputIterator>
    bool conflict(Before const& before, OutputIterator out) const {
        using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                          detail::needs_constraint_output<OutputIterator, Graph>>;
        return call::with(numbering_, [&](auto const& numbering) {
            return detail::write_conflict(this->pose(numbering, before),
                                          detail::as_written<Before>(out));
        });
    }

    /// As mcs_end_vertices.
    template <class OutputIterator>
    OutputIterator end_vertices(OutputIterator out) const {
        using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>>;
        return call::with(numbering_, [&](auto const& numbering) {
            this->throw_if_changed(numbering);
            return detail::write_end_vertices(numbering, prepared_, out);
        });
    }

private:
    template <class, class, class>
    friend class mcs_walk;

    template <class Numbering>
    void throw_if_changed(Numbering const& numbering) const {
        if (!numbering.matches(*g_) || detail::count_edges_quickly(*g_) != edges_)
            BOOST_THROW_EXCEPTION(graph_changed());
    }

    template <class Numbering, class Before>
    auto pose(Numbering const& numbering, Before const& before) const {
        throw_if_changed(numbering);
        return detail::mcs_question(numbering, prepared_, detail::read_order(numbering, before));
    }

    Graph const* g_;
    detail::vertex_numbering<detail::vertex_of<Graph>, IndexMap> numbering_;
    detail::prepared_graph prepared_;
    std::size_t edges_;
};

/// Stands in for wrong argument types, so that their static_assert is the only error.
template <class Graph, class IndexMap>
class mcs_solver<Graph, IndexMap, false> {
public:
    explicit mcs_solver(Graph const&, IndexMap = {}) {
        detail::reject<detail::needs_numbered_graph<Graph, IndexMap>>();
    }
};

} // namespace boost_psop

#endif
