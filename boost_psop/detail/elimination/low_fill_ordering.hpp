#ifndef BOOST_PSOP_DETAIL_ELIMINATION_LOW_FILL_ORDERING_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_LOW_FILL_ORDERING_HPP

// Takes any graph and an acyclic order. Gives an ordering that extends it: one without fill if
// there is one, and otherwise that of minimum degree.
// See doc/internals/engines.md, "Elimination with fill".

#include <boost_psop/detail/elimination/greedy_elimination.hpp>
#include <boost_psop/detail/elimination/minimum_degree.hpp>

#include <boost/assert.hpp>

#include <optional>
#include <utility>

namespace boost_psop::detail {

/// An ordering that extends `order` and has no fill, if there is one.
inline std::optional<flat_array<vertex_id>> perfect_ordering(flat_graph const& graph,
                                                             flat_order const& order) {
    searched_graph mcs = run_mcs(graph);
    if (find_missing_chord(mcs))
        return std::nullopt;
    separator_tree const tree(std::move(mcs));
    greedy_elimination const elimination(tree, renamed(order, tree.mcs().visit_of));
    if (!elimination.is_complete())
        return std::nullopt;
    return renamed(elimination.visiting_order(), tree.mcs().vertex_at);
}

/// The arguments are those of minimum_degree, which alone can add edges where none is needed.
inline flat_array<vertex_id> low_fill_ordering(flat_graph const& graph, flat_order const& order,
                                               flat_array<index> const& weights = {}) {
    auto perfect = perfect_ordering(graph, order);
    auto ordering = perfect ? std::move(*perfect) : minimum_degree(graph, order, weights).run();
    BOOST_ASSERT(extends(ordering, order, graph.size()));
    return ordering;
}

} // namespace boost_psop::detail

#endif
