#ifndef BOOST_PSOP_JUNCTION_TREE_HPP
#define BOOST_PSOP_JUNCTION_TREE_HPP

#include <boost_psop/detail/bgl/fill_clique_graph.hpp>
#include <boost_psop/detail/report/tree_events.hpp>
#include <boost_psop/elimination_tree.hpp>

#include <set>
#include <utility>

namespace boost_psop {

namespace detail {

/// The cliques of a filled graph as fill_clique_graph takes them. Separator k is what clique k
/// shares with its parent, so several may be equal.
struct junction_cliques {
    clique_id clique_count() const { return filled.clique_count(); }
    separator_id separator_count() const { return filled.clique_count(); }
    auto members(clique_id k) const { return filled.members[k]; }
    auto separator(separator_id s) const { return filled.separator(s); }

    /// Fires `clique` for each, then `separator` for each distinct one but the empty.
    template <class Graph, class Numbering, class Visitor>
    void report(Graph const& g, Numbering const& numbering, Visitor& vis) const {
        [[maybe_unused]] visit_descriptors vertices(numbering, filled.order.vertex_at);
        if constexpr (listens_to_sets<on_clique, Visitor, Graph>)
            for (clique_id k = 0; k < clique_count(); ++k)
                detail::fire<on_clique>(vis, vertices.list(members(k)), g);
        if constexpr (listens_to_sets<on_separator, Visitor, Graph>) {
            std::set<flat_array<visit_id>> seen;
            for (separator_id s = 0; s < separator_count(); ++s)
                if (auto const shared = separator(s);
                    !shared.empty() && seen.emplace(shared.begin(), shared.end()).second)
                    detail::fire<on_separator>(vis, vertices.list(shared), g);
        }
    }

    filled_cliques filled;
};

} // namespace detail

/// Adds to `tree` the clique tree of g with the fill of `ordering`, which is never listed. Parents
/// are added first, and are the sources of the edges. Members stand in visiting order, and each
/// clique's separator comes before its own vertices, so elimination runs towards the root.
///
/// g              Any undirected graph: a model of SearchableGraphConcept.
/// ordering       A range of all the vertices, in visiting order unless it is an elimination_order.
/// tree           The MutableGraph to fill.
/// members_map    A WritablePropertyMap from its vertices to containers of vertices of g, or {}.
/// separator_map  The same from its edges, or {}.
/// weight_map     A WritablePropertyMap from its edges to the sizes of those separators, or {}.
/// vis            A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map      A ReadablePropertyMap from vertices to distinct integers.
///
/// Throws invalid_ordering, unknown_vertex, size_limit_exceeded, one_way_edge, invalid_index_map
/// and value_too_large. Takes O((n + m) log n) and the sizes of the cliques.
template <class Graph, class Ordering = detail::braced_vertices<Graph>, class Tree,
          class MembersMap = boost::dummy_property_map,
          class SeparatorMap = boost::dummy_property_map,
          class WeightMap = boost::dummy_property_map, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
void junction_tree(Graph const& g, Ordering const& ordering, Tree& tree, MembersMap members_map,
                   SeparatorMap separator_map, WeightMap weight_map, Visitor vis = {},
                   IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_ordering<Ordering, Graph>,
        detail::needs_clique_graph_maps<Graph, Tree, MembersMap, SeparatorMap, WeightMap>>;
    call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::stage_reporter stages(visitor, g);
        stages.begin("find cliques");
        detail::junction_cliques const cliques{
            detail::given_elimination(g, numbering, ordering).list_cliques()};
        stages.begin("list cliques");
        detail::report_input(g, numbering, visitor);
        cliques.report(g, numbering, visitor);
        auto const list_edges = [&](auto add) {
            // The first clique of every later component hangs from the root.
            for (detail::clique_id k = 1; k < cliques.clique_count(); ++k) {
                detail::clique_id const parent = cliques.filled.parent_clique(k);
                add(k, parent == detail::none ? 0 : parent, k);
            }
        };
        detail::fill_and_report(
            g, detail::visit_descriptors(numbering, cliques.filled.order.vertex_at), cliques,
            list_edges, visitor, stages, tree, members_map, separator_map, weight_map);
    });
}

/// The same, returned as a clique_graph_t<Graph> with tree[k].members, tree[e].separator and
/// tree[e].weight.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
clique_graph_t<Graph> junction_tree(Graph const& g, Ordering const& ordering, Visitor vis = {},
                                    IndexMap index_map = {}) {
    clique_graph_t<Graph> tree;
    boost_psop::junction_tree(g, ordering, tree, detail::members_map_of(tree),
                              detail::label_and_weight_map(tree), {}, std::move(vis), index_map);
    return tree;
}

} // namespace boost_psop

#endif
