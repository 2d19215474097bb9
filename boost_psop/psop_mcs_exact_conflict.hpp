#ifndef BOOST_PSOP_PSOP_MCS_EXACT_CONFLICT_HPP
#define BOOST_PSOP_PSOP_MCS_EXACT_CONFLICT_HPP

#include <boost_psop/psop_exact_conflict.hpp>

#include <utility>

namespace boost_psop {

/// psop_exact_conflict for a maximum cardinality search.
///
/// g          Any undirected graph: a model of SearchableGraphConcept.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// budget     An integer number of steps, or a search_budget.
/// out        An OutputIterator of std::pairs of vertices, or {}.
/// vis        A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns the outcome, and whether the conflict is minimal. Throws cyclic_order, unknown_vertex,
/// boost::bad_graph, one_way_edge, invalid_index_map and value_too_large. Takes time in proportion
/// to the budget.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Budget = search_budget,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
conflict_outcome psop_mcs_exact_conflict(Graph const& g, Before const& before, Budget budget,
                                         OutputIterator out, Visitor vis = {},
                                         IndexMap index_map = {}) {
    return boost_psop::psop_exact_conflict(g, search_kind::mcs, before, budget, out, std::move(vis),
                                           index_map);
}

} // namespace boost_psop

#endif
