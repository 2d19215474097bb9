#ifndef BOOST_PSOP_CLIQUE_TREE_HPP
#define BOOST_PSOP_CLIQUE_TREE_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/calls/fill_clique_graph.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>

namespace boost_psop {

/// Adds a clique tree of the chordal graph g to `tree`, a MutableGraph: a vertex for each maximal
/// clique, such that those that hold any one vertex of g are connected. Components of g are joined
/// by empty separators. Parents are added first, and are the sources of the edges. O(n + m).
/// Throws not_chordal.
template <class Graph, class Tree, class MembersMap, class SeparatorMap, class WeightMap,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
void clique_tree(Graph const& g, Tree& tree, MembersMap members_map, SeparatorMap separator_map,
                 WeightMap weight_map, Visitor vis = {}, IndexMap index_map = {}) {
    if constexpr (detail::require_clique_graph_call<Graph, Tree, MembersMap, SeparatorMap,
                                                    WeightMap, IndexMap>() &&
                  detail::require_visitor<Visitor>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        detail::separator_tree const found(detail::read_chordal_graph(g, numbering));
        auto const list_edges = [&](auto add) {
            for (detail::clique_id k = 1; k < found.clique_count(); ++k)
                add(found.clique(k).separator, found.clique(k).parent, k);
        };
        detail::fill_clique_graph(g, numbering, found, list_edges, tree, members_map, separator_map,
                                  weight_map, vis);
    }
}

/// A clique tree as a clique_graph_t<Graph>, with tree[k].members, tree[e].separator and
/// tree[e].weight.
template <class Graph, class IndexMap = detail::no_index_map>
auto clique_tree(Graph const& g, IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap>()) {
        return detail::make_clique_graph<Graph>([&](auto& tree, auto... maps) {
            boost_psop::clique_tree(g, tree, maps..., default_psop_visitor{}, index_map);
        });
    } else {
        return 0;
    }
}

} // namespace boost_psop

#endif
