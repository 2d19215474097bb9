#ifndef BOOST_PSOP_MCS_SOLVER_HPP
#define BOOST_PSOP_MCS_SOLVER_HPP

#include <boost_psop/detail/calls/solver_calls.hpp>

namespace boost_psop {

/// Prepares a chordal graph once, to answer many orders. Every member is const and keeps its state
/// on the caller's side, so threads may share a solver. g must outlive it and stay unchanged.
template <class Graph, class IndexMap = detail::no_index_map,
          bool IsValid = detail::require_graph_call<Graph, IndexMap>()>
class mcs_solver {
public:
    /// Throws not_chordal and one_way_edge.
    explicit mcs_solver(Graph const& g, IndexMap index_map = {})
        : g_(&g), numbering_(g, index_map), prepared_(detail::read_chordal_graph(g, numbering_)) {}

    /// A temporary graph would be gone before the first question.
    explicit mcs_solver(Graph const&&, IndexMap = {}) = delete;

    /// As psop_mcs.
    template <class Before, class OutputIterator = detail::no_output,
              class Visitor = default_psop_visitor>
    bool solve(Before const& before, OutputIterator out = {}, Visitor vis = {}) const {
        if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>() &&
                      detail::require_visitor<Visitor>())
            return call(before).solve(*g_, out, vis);
        else
            return false;
    }

    /// As psop_mcs_starts.
    template <class Before, class OutputIterator>
    bool starts(Before const& before, OutputIterator out) const {
        if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>())
            return call(before).starts(out);
        else
            return false;
    }

    /// As psop_mcs_conflict.
    template <class Before, class OutputIterator>
    bool conflict(Before const& before, OutputIterator out) const {
        if constexpr (detail::require_conflict_call<Graph, Before, IndexMap, OutputIterator>())
            return call(before).conflict(out);
        else
            return false;
    }

    /// As mcs_end_vertices.
    template <class OutputIterator>
    OutputIterator end_vertices(OutputIterator out) const {
        if constexpr (detail::require_graph_call<Graph, IndexMap, OutputIterator>())
            return detail::write_end_vertices(numbering_, prepared_, out);
        else
            return out;
    }

private:
    template <class Before>
    auto call(Before const& before) const {
        return detail::solver_call(numbering_, prepared_, detail::read_order(numbering_, before));
    }

    Graph const* g_;
    detail::vertex_numbering<detail::vertex_of<Graph>, IndexMap> numbering_;
    detail::prepared_graph prepared_;
};

/// Stands in for wrong argument types, so that their static_assert is the only error.
template <class Graph, class IndexMap>
class mcs_solver<Graph, IndexMap, false> {
public:
    explicit mcs_solver(Graph const&, IndexMap = {}) {}
};

} // namespace boost_psop

#endif
