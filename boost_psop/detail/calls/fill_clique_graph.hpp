#ifndef BOOST_PSOP_DETAIL_CALLS_FILL_CLIQUE_GRAPH_HPP
#define BOOST_PSOP_DETAIL_CALLS_FILL_CLIQUE_GRAPH_HPP

// What clique_graph and clique_tree share: the same vertices and properties, with other edges.

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/put_value.hpp>
#include <boost_psop/detail/bgl/requirements.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/calls/tree_events.hpp>
#include <boost_psop/detail/calls/weighed_labels.hpp>
#include <boost_psop/detail/chordal/clique_graph_edges.hpp>

#include <type_traits>
#include <vector>

namespace boost_psop::detail {

template <class Graph, class Filled, class MembersMap, class SeparatorMap, class WeightMap>
using needs_clique_graph_maps =
    std::conjunction<needs_mutable_graph<Filled>,
                     needs_container_map<MembersMap, vertex_of<Filled>, vertex_of<Graph>>,
                     needs_container_map<SeparatorMap, edge_of<Filled>, vertex_of<Graph>>,
                     needs_writable_map<WeightMap, edge_of<Filled>, int>>;

template <class Graph, class Filled>
using clique_graph_events =
    event_list<tree_events<Graph>, event<on_clique_node, vertex_of<Filled>, Filled>,
               event<on_clique_edge, edge_of<Filled>, Filled>>;

/// Throws value_too_large if a vertex or a weight would wrap in one of the maps.
template <class MembersMap, class SeparatorMap, class WeightMap, class Numbering>
void throw_if_maps_wrap(Numbering const& numbering, separator_tree const& tree) {
    numbering.template throw_if_wraps<stored_element<MembersMap>>();
    visit_descriptors vertices(numbering, tree.mcs());
    for (separator_id s = 0; s < tree.separator_count(); ++s) {
        detail::throw_if_wraps<stored_value<WeightMap>>(tree.separator(s).size(), "weight");
        if constexpr (may_wrap<stored_element<SeparatorMap>, typename Numbering::vertex_type>)
            detail::throw_if_any_wraps<stored_element<SeparatorMap>>(
                vertices.list(tree.separator(s)), "vertex");
    }
}

/// Adds a vertex for each clique. `list_edges(add)` calls add(separator, clique, clique) for each
/// edge.
template <class Graph, class Numbering, class ListEdges, class Filled, class MembersMap,
          class SeparatorMap, class WeightMap, class Visitor>
void fill_clique_graph(Graph const& g, Numbering const& numbering, separator_tree const& tree,
                       ListEdges list_edges, Filled& filled, MembersMap members_map,
                       SeparatorMap separator_map, WeightMap weight_map, Visitor& vis) {
    detail::throw_if_maps_wrap<MembersMap, SeparatorMap, WeightMap>(numbering, tree);
    detail::report_tree(g, numbering, tree, vis);
    visit_descriptors vertices(numbering, tree.mcs());
    std::vector<vertex_of<Filled>> nodes;
    for (clique_id k = 0; k < tree.clique_count(); ++k) {
        nodes.push_back(add_vertex(filled));
        detail::put_range(members_map, nodes.back(), vertices.list(tree.members(k)));
        detail::fire<on_clique_node>(vis, nodes.back(), filled);
    }
    list_edges([&](separator_id s, clique_id a, clique_id b) {
        auto const edge = add_edge(nodes[a], nodes[b], filled).first;
        detail::put_range(separator_map, edge, vertices.list(tree.separator(s)));
        detail::put_number(weight_map, edge, tree.separator(s).size());
        detail::fire<on_clique_edge>(vis, edge, filled);
    });
}

/// Adds C(G). Throws not_chordal and size_limit_exceeded.
template <class Graph, class Numbering, class... Outputs>
void add_clique_graph(Graph const& g, Numbering const& numbering, Outputs&&... outputs) {
    separator_tree const tree(detail::read_chordal_graph(g, numbering));
    clique_graph_edges all_edges(tree);
    if (all_edges.count() > max_pairs)
        BOOST_THROW_EXCEPTION(size_limit_exceeded("edges in the clique graph", max_pairs));
    detail::fill_clique_graph(
        g, numbering, tree, [&](auto add) { all_edges.for_each(add); }, outputs...);
}

/// Adds a clique tree, each parent before its children. Throws not_chordal.
template <class Graph, class Numbering, class... Outputs>
void add_clique_tree(Graph const& g, Numbering const& numbering, Outputs&&... outputs) {
    separator_tree const tree(detail::read_chordal_graph(g, numbering));
    auto const list_edges = [&](auto add) {
        for (clique_id k = 1; k < tree.clique_count(); ++k)
            add(tree.clique(k).separator, tree.clique(k).parent, k);
    };
    detail::fill_clique_graph(g, numbering, tree, list_edges, outputs...);
}

/// A clique_graph_t of the numbered graph, made by fill(it, its members map, its separator map, its
/// weight map).
template <class Graph, class Numbering, class Fill>
clique_graph_t<Graph> make_clique_graph(Numbering const&, Fill fill) {
    using vertex = typename Numbering::vertex_type;
    clique_graph_t<Graph> made;
    fill(made, get(&clique_properties<vertex>::members, made), weighed_labels(made),
         boost::dummy_property_map());
    return made;
}

} // namespace boost_psop::detail

#endif
