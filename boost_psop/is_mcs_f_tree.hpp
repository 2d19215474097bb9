#ifndef BOOST_PSOP_IS_MCS_F_TREE_HPP
#define BOOST_PSOP_IS_MCS_F_TREE_HPP

#include <boost_psop/detail/calls/solver_calls.hpp>

#include <optional>
#include <utility>

namespace boost_psop {
namespace detail {

/// The constraints that make each parent the first visited neighbour of its child, or nothing if a
/// parent is no neighbour at all. The root's parent is `none`.
inline std::optional<dense_order> f_tree_order(dense_graph const& graph,
                                               flat_array<vertex_id> const& parent) {
    if (graph.items.size() > max_pairs)
        throw size_limit_exceeded("edges for an F-tree", max_pairs / 2);
    dense_order order;
    order.constraints.reserve(graph.items.size());
    for (vertex_id v = 0; v < graph.size(); ++v) {
        if (parent[v] == none)
            continue;
        if (std::find(graph[v].begin(), graph[v].end(), parent[v]) == graph[v].end())
            return std::nullopt;
        for (vertex_id u : graph[v])
            order.constraints.push_back({parent[v], u == parent[v] ? v : u});
    }
    return order;
}

template <class Graph, class ParentMap, class IndexMap, class Output>
constexpr bool require_f_tree_call() {
    if constexpr (require_graph_call<Graph, IndexMap, Output>())
        return require_readable_map<ParentMap, vertex_of<Graph>>();
    else
        return false;
}

} // namespace detail

/// Whether some MCS of the chordal graph g begins at `root` and makes each other vertex's parent
/// its first visited neighbour. If so, writes one. The root's own parent is not read. A map that
/// is no spanning tree of g gives false. Throws not_chordal and unknown_vertex.
template <class Graph, class ParentMap, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
bool is_mcs_f_tree(Graph const& g, ParentMap parent_map, detail::vertex_argument<Graph> root,
                   OutputIterator out = {}, IndexMap index_map = {}) {
    if constexpr (detail::require_f_tree_call<Graph, ParentMap, IndexMap, OutputIterator>()) {
        using detail::get;
        auto const numbering = detail::number_vertices(g, index_map);
        detail::vertex_id const root_id = numbering.id(root);
        detail::flat_array<detail::vertex_id> parent(numbering.size(), detail::none);
        for (detail::vertex_id v = 0; v < numbering.size(); ++v)
            if (v != root_id)
                parent[v] = numbering.id(get(parent_map, numbering.descriptor(v)));

        auto const graph = detail::read_graph(g, numbering);
        detail::prepared_graph const prepared(detail::search_chordal_graph(graph, numbering));
        auto order = detail::f_tree_order(graph, parent);
        if (!order || !detail::find_cycle(graph.size(), order->constraints).empty())
            return false;
        default_psop_visitor vis;
        return detail::solver_call(numbering, prepared, std::move(*order)).solve(g, out, vis);
    } else {
        return false;
    }
}

} // namespace boost_psop

#endif
