#ifndef BOOST_PSOP_CLIQUE_TREE_HPP
#define BOOST_PSOP_CLIQUE_TREE_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/fill_clique_graph.hpp>

namespace boost_psop {

/// Adds a clique tree of the chordal graph g to `tree`, a MutableGraph: a vertex for each maximal
/// clique, such that those that hold any one vertex of g are connected. Components of g are joined
/// by empty separators. Parents are added first, and are the sources of the edges. O(n + m).
/// Throws not_chordal.
template <class Graph, class Tree, class MembersMap, class SeparatorMap, class WeightMap,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::clique_graph_events<Graph, Tree>> = 0>
void clique_tree(Graph const& g, Tree& tree, MembersMap members_map, SeparatorMap separator_map,
                 WeightMap weight_map, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_clique_graph_maps<Graph, Tree, MembersMap, SeparatorMap, WeightMap>,
        detail::needs_visitor<Visitor>>;
    call::on(g, index_map, [&](auto const& numbering) {
        detail::add_clique_tree(g, numbering, tree, members_map, separator_map, weight_map, vis);
    });
}

template <class Graph, class Tree, class MembersMap, class SeparatorMap, class WeightMap,
          class Visitor, class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::clique_graph_events<Graph, Tree>> = 0>
BOOST_PSOP_UNREACHED_VISITOR void clique_tree(Graph const& g, Tree& tree, MembersMap members_map,
                                              SeparatorMap separator_map, WeightMap weight_map,
                                              Visitor vis, IndexMap index_map = {}) {
    boost_psop::clique_tree(g, tree, members_map, separator_map, weight_map, detail::excused(vis),
                            index_map);
}

/// A clique tree as a clique_graph_t<Graph>, with tree[k].members, tree[e].separator and
/// tree[e].weight.
template <
    class Graph, class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
    detail::unless_index_map<Visitor, Graph> = 0,
    detail::if_reached<Visitor, detail::clique_graph_events<Graph, clique_graph_t<Graph>>> = 0>
auto clique_tree(Graph const& g, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::make_clique_graph<Graph>(numbering, [&](auto& made, auto... maps) {
            detail::add_clique_tree(g, numbering, made, maps..., vis);
        });
    });
}

/// With an index map, and no visitor.
template <class Graph, class IndexMap, detail::if_index_map<IndexMap, Graph> = 0>
auto clique_tree(Graph const& g, IndexMap index_map) {
    return boost_psop::clique_tree(g, default_psop_visitor(), index_map);
}

template <
    class Graph, class Visitor, class IndexMap = detail::no_index_map,
    detail::unless_index_map<Visitor, Graph> = 0,
    detail::if_unreached<Visitor, detail::clique_graph_events<Graph, clique_graph_t<Graph>>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto clique_tree(Graph const& g, Visitor vis,
                                              IndexMap index_map = {}) {
    return boost_psop::clique_tree(g, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
