#ifndef BOOST_PSOP_DETAIL_CALLS_F_TREE_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_F_TREE_CALL_HPP

#include <boost_psop/detail/calls/solve_call.hpp>
#include <boost_psop/detail/dense/f_tree_order.hpp>

#include <utility>

namespace boost_psop::detail {

/// The parent of each vertex, and `none` for the root. Throws unknown_vertex.
template <class Numbering, class ParentMap>
flat_array<vertex_id> read_parents(Numbering const& numbering, ParentMap parent_map,
                                   vertex_id root) {
    flat_array<vertex_id> parent(numbering.size(), none);
    for (vertex_id v = 0; v < numbering.size(); ++v)
        if (v != root)
            parent[v] = numbering.id(get(parent_map, numbering.descriptor(v)));
    return parent;
}

/// Whether an MCS has the F-tree `parent`. If so, writes one.
template <class Graph, class Numbering, class OutputIterator>
bool solve_f_tree(Graph const& g, Numbering const& numbering, flat_array<vertex_id> const& parent,
                  OutputIterator out) {
    dense_graph const graph = detail::read_graph(g, numbering);
    prepared_graph const prepared(detail::search_chordal_graph(graph, numbering));
    if (graph.items.size() > max_pairs)
        BOOST_THROW_EXCEPTION(size_limit_exceeded("edges for an F-tree", max_pairs / 2));
    auto order = f_tree_order(graph, parent);
    if (!order || !find_cycle(graph.size(), order->constraints).empty())
        return false;
    default_psop_visitor vis;
    return detail::solve(mcs_question(numbering, prepared, std::move(*order)), g, out, vis);
}

} // namespace boost_psop::detail

#endif
