#ifndef BOOST_PSOP_MCS_WALK_HPP
#define BOOST_PSOP_MCS_WALK_HPP

#include <boost_psop/detail/calls/walk_call.hpp>
#include <boost_psop/mcs_solver.hpp>
#include <boost_psop/walk_obstacle.hpp>

#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop {

/// A maximum cardinality search that the caller steers, one vertex at a time. It offers just the
/// vertices with which some solution goes on, so it never meets a dead end. The solver and its
/// graph must outlive it. It can be moved, but not copied.
template <class Graph, class IndexMap = detail::no_index_map, class Visitor = default_psop_visitor>
class mcs_walk {
    using solver_type = mcs_solver<Graph, IndexMap>;

public:
    using vertex_descriptor = detail::vertex_of<Graph>;

    /// Solves once, with the events of psop_mcs up to its verdict. Throws as psop_mcs does.
    template <class Before = detail::braced_pairs<Graph>, class Given = Visitor,
              detail::if_reached<Given, detail::solver_events<Graph>> = 0>
    mcs_walk(solver_type const& solver, Before const& before, Visitor vis = {})
        : search_(begin(solver, before, vis)) {}

    template <class Before = detail::braced_pairs<Graph>, class Given = Visitor,
              detail::if_unreached<Given, detail::solver_events<Graph>> = 0>
    BOOST_PSOP_UNREACHED_VISITOR mcs_walk(solver_type const& solver, Before const& before,
                                          Visitor vis)
        : search_(begin(solver, before, vis)) {}

    /// A temporary solver would be gone before the first step.
    template <class Before = detail::braced_pairs<Graph>>
    mcs_walk(solver_type const&&, Before const&, Visitor = {}) = delete;

    /// Without a solution, the walk offers nothing and is never done.
    bool has_solution() const { return search_->has_solution(); }

    /// Whether every vertex has been visited.
    bool done() const { return search_->is_done(); }

    /// The ordering so far.
    std::vector<vertex_descriptor> visited() const { return search_->visited(); }

    /// Writes the vertices with which some solution goes on, in the order of vertices(g).
    template <class OutputIterator>
    OutputIterator choices(OutputIterator out) const {
        using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>>;
        return call::with(*search_, [&](auto const& search) { return search.write_choices(out); });
    }

    /// Nothing if v is a choice, and otherwise why it is not. Throws unknown_vertex.
    template <class Vertex = vertex_descriptor>
    std::optional<walk_obstacle<vertex_descriptor>> obstacle(Vertex const& v) const {
        return search_->obstacle(search_->numbering().id(v));
    }

    /// Throws unknown_vertex, and invalid_ordering unless v is a choice. The walk then stays as it
    /// was.
    template <class Vertex = vertex_descriptor>
    void visit(Vertex const& v) {
        search_->visit(search_->numbering().id(v));
    }

    /// Takes back the last visit, without an event. Throws boost::bad_graph if there is none.
    void undo() { search_->undo(); }

private:
    using search_type =
        detail::steered_search<Graph, detail::vertex_numbering<vertex_descriptor, IndexMap>,
                               Visitor>;

    template <class Before>
    static std::unique_ptr<search_type> begin(solver_type const& solver, Before const& before,
                                              Visitor& vis) {
        using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                          detail::needs_visitor<Visitor>>;
        return call::with(solver, [&](auto const& checked) {
            return std::make_unique<search_type>(checked.pose(checked.numbering_, before),
                                                 *checked.g_, std::move(vis));
        });
    }

    std::unique_ptr<search_type> search_;
};

template <class Graph, class IndexMap, bool IsValid, class Before = detail::braced_pairs<Graph>,
          class Visitor = default_psop_visitor>
mcs_walk(mcs_solver<Graph, IndexMap, IsValid> const&, Before const&, Visitor = {})
    -> mcs_walk<Graph, IndexMap, Visitor>;

} // namespace boost_psop

#endif
