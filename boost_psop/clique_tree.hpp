#ifndef BOOST_PSOP_CLIQUE_TREE_HPP
#define BOOST_PSOP_CLIQUE_TREE_HPP

#include <boost_psop/detail/bgl/fill_clique_graph.hpp>
#include <boost_psop/detail/report/tree_events.hpp>
#include <boost_psop/is_chordal.hpp>

#include <utility>

namespace boost_psop {

/// Adds a clique tree to `tree`: a vertex for each maximal clique of g, such that those that hold
/// any one vertex of g are connected. Components of g are joined by empty separators. Parents are
/// added first, and are the sources of the edges.
///
/// g              A chordal graph: a model of SearchableGraphConcept.
/// tree           The MutableGraph to fill.
/// members_map    A WritablePropertyMap from its vertices to containers of vertices of g, or {}.
/// separator_map  The same from its edges, or {}.
/// weight_map     A WritablePropertyMap from its edges to the sizes of those separators, or {}.
/// vis            A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map      A ReadablePropertyMap from vertices to distinct integers.
///
/// Throws not_chordal, one_way_edge, invalid_index_map and value_too_large. Takes O(n + m).
template <class Graph, class Tree, class MembersMap = boost::dummy_property_map,
          class SeparatorMap = boost::dummy_property_map,
          class WeightMap = boost::dummy_property_map, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
void clique_tree(Graph const& g, Tree& tree, MembersMap members_map, SeparatorMap separator_map,
                 WeightMap weight_map, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_clique_graph_maps<Graph, Tree, MembersMap, SeparatorMap, WeightMap>>;
    call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::stage_reporter stages(visitor, g);
        auto const cliques =
            detail::find_cliques(detail::read_chordal_graph(g, numbering, stages), stages);
        stages.begin("list cliques");
        detail::report_input(g, numbering, visitor);
        detail::report_tree(g, numbering, cliques, visitor);
        auto const list_edges = [&](auto add) {
            for (detail::clique_id k = 1; k < cliques.clique_count(); ++k)
                add(cliques.clique(k).separator, cliques.clique(k).parent, k);
        };
        detail::fill_and_report(g, detail::visit_descriptors(numbering, cliques.mcs().vertex_at),
                                cliques, list_edges, visitor, stages, tree, members_map,
                                separator_map, weight_map);
    });
}

/// The same, returned as a clique_graph_t<Graph> with tree[k].members, tree[e].separator and
/// tree[e].weight.
template <class Graph, class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
clique_graph_t<Graph> clique_tree(Graph const& g, Visitor vis = {}, IndexMap index_map = {}) {
    clique_graph_t<Graph> tree;
    boost_psop::clique_tree(g, tree, detail::members_map_of(tree),
                            detail::label_and_weight_map(tree), {}, std::move(vis), index_map);
    return tree;
}

} // namespace boost_psop

#endif
