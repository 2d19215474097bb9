#ifndef BOOST_PSOP_CLIQUE_GRAPH_HPP
#define BOOST_PSOP_CLIQUE_GRAPH_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/calls/fill_clique_graph.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/clique_graph_edges.hpp>

namespace boost_psop {

/// Adds C(G) to `cg`, an undirected MutableGraph: a vertex for each maximal clique of the chordal
/// graph g, and an edge for each two cliques whose intersection is a minimal separator between
/// them. Components of g are not joined. Throws not_chordal and size_limit_exceeded.
template <class Graph, class CliqueGraph, class MembersMap, class SeparatorMap, class WeightMap,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
void clique_graph(Graph const& g, CliqueGraph& cg, MembersMap members_map,
                  SeparatorMap separator_map, WeightMap weight_map, Visitor vis = {},
                  IndexMap index_map = {}) {
    if constexpr (detail::require_clique_graph_call<Graph, CliqueGraph, MembersMap, SeparatorMap,
                                                    WeightMap, IndexMap>() &&
                  detail::require_visitor<Visitor>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        detail::separator_tree const tree(detail::read_chordal_graph(g, numbering));
        detail::clique_graph_edges all_edges(tree);
        if (all_edges.count() > detail::max_pairs)
            throw size_limit_exceeded("edges in the clique graph", detail::max_pairs);
        detail::fill_clique_graph(
            g, numbering, tree, [&](auto add) { all_edges.for_each(add); }, cg, members_map,
            separator_map, weight_map, vis);
    }
}

/// C(G) as a clique_graph_t<Graph>, with cg[k].members, cg[e].separator and cg[e].weight.
template <class Graph, class IndexMap = detail::no_index_map>
auto clique_graph(Graph const& g, IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap>()) {
        return detail::make_clique_graph<Graph>([&](auto& cg, auto... maps) {
            boost_psop::clique_graph(g, cg, maps..., default_psop_visitor{}, index_map);
        });
    } else {
        return 0;
    }
}

} // namespace boost_psop

#endif
