#ifndef BOOST_PSOP_JUNCTION_TREE_HPP
#define BOOST_PSOP_JUNCTION_TREE_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/junction_call.hpp>

namespace boost_psop {

/// Adds to `tree`, a MutableGraph, the clique tree of any graph with the fill of `ordering`, which
/// is never listed. The root is added first, and parents before their children; they are the
/// sources of the edges. Members stand in visiting order, and each clique's separator comes before
/// its own vertices, so elimination runs towards the root. O((n + m) log n + the sizes of the
/// cliques). Throws invalid_ordering and size_limit_exceeded.
template <class Graph, class Ordering = detail::braced_vertices<Graph>, class Tree,
          class MembersMap, class SeparatorMap, class WeightMap,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::clique_graph_events<Graph, Tree>> = 0>
void junction_tree(Graph const& g, Ordering const& ordering, Tree& tree, MembersMap members_map,
                   SeparatorMap separator_map, WeightMap weight_map, Visitor vis = {},
                   IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_ordering<Ordering, Graph>,
        detail::needs_clique_graph_maps<Graph, Tree, MembersMap, SeparatorMap, WeightMap>,
        detail::needs_visitor<Visitor>>;
    call::on(g, index_map, [&](auto const& numbering) {
        detail::add_junction_tree(g, numbering, ordering, tree, members_map, separator_map,
                                  weight_map, vis);
    });
}

template <class Graph, class Ordering = detail::braced_vertices<Graph>, class Tree,
          class MembersMap, class SeparatorMap, class WeightMap, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::clique_graph_events<Graph, Tree>> = 0>
BOOST_PSOP_UNREACHED_VISITOR void junction_tree(Graph const& g, Ordering const& ordering,
                                                Tree& tree, MembersMap members_map,
                                                SeparatorMap separator_map, WeightMap weight_map,
                                                Visitor vis, IndexMap index_map = {}) {
    boost_psop::junction_tree(g, ordering, tree, members_map, separator_map, weight_map,
                              detail::excused(vis), index_map);
}

/// The junction tree as a clique_graph_t<Graph>, with tree[k].members, tree[e].separator and
/// tree[e].weight. Its root is 0.
template <
    class Graph, class Ordering = detail::braced_vertices<Graph>,
    class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
    detail::unless_index_map<Visitor, Graph> = 0,
    detail::if_reached<Visitor, detail::clique_graph_events<Graph, clique_graph_t<Graph>>> = 0>
auto junction_tree(Graph const& g, Ordering const& ordering, Visitor vis = {},
                   IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering<Ordering, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::make_clique_graph<Graph>(numbering, [&](auto& made, auto... maps) {
            detail::add_junction_tree(g, numbering, ordering, made, maps..., vis);
        });
    });
}

/// With an index map, and no visitor.
template <class Graph, class Ordering = detail::braced_vertices<Graph>, class IndexMap,
          detail::if_index_map<IndexMap, Graph> = 0>
auto junction_tree(Graph const& g, Ordering const& ordering, IndexMap index_map) {
    return boost_psop::junction_tree(g, ordering, default_psop_visitor(), index_map);
}

template <
    class Graph, class Ordering = detail::braced_vertices<Graph>, class Visitor,
    class IndexMap = detail::no_index_map, detail::unless_index_map<Visitor, Graph> = 0,
    detail::if_unreached<Visitor, detail::clique_graph_events<Graph, clique_graph_t<Graph>>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto junction_tree(Graph const& g, Ordering const& ordering,
                                                Visitor vis, IndexMap index_map = {}) {
    return boost_psop::junction_tree(g, ordering, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
