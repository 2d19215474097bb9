#ifndef BOOST_PSOP_DETAIL_CALLS_FILL_CLIQUE_GRAPH_HPP
#define BOOST_PSOP_DETAIL_CALLS_FILL_CLIQUE_GRAPH_HPP

// What clique_graph and clique_tree share: the same vertices and properties, with other edges.

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/put_value.hpp>
#include <boost_psop/detail/calls/tree_events.hpp>

#include <vector>

namespace boost_psop::detail {

template <class Graph, class Filled, class MembersMap, class SeparatorMap, class WeightMap,
          class IndexMap>
constexpr bool require_clique_graph_call() {
    if constexpr (!require_graph_call<Graph, IndexMap>() || !require_mutable_graph<Filled>())
        return false;
    else
        return require_container_map<MembersMap, vertex_of<Filled>, vertex_of<Graph>>() &&
               require_container_map<SeparatorMap, edge_of<Filled>, vertex_of<Graph>>() &&
               require_writable_map<WeightMap, edge_of<Filled>, int>();
}

/// Adds a vertex for each clique. `list_edges(add)` calls add(separator, clique, clique) for each
/// edge.
template <class Graph, class Numbering, class ListEdges, class Filled, class MembersMap,
          class SeparatorMap, class WeightMap, class Visitor>
void fill_clique_graph(Graph const& g, Numbering const& numbering, separator_tree const& tree,
                       ListEdges list_edges, Filled& filled, MembersMap members_map,
                       SeparatorMap separator_map, WeightMap weight_map, Visitor& vis) {
    report_tree(g, numbering, tree, vis);
    visit_descriptors vertices(numbering, tree.mcs());
    std::vector<vertex_of<Filled>> nodes;
    for (clique_id k = 0; k < tree.clique_count(); ++k) {
        nodes.push_back(add_vertex(filled));
        put_range(members_map, nodes.back(), vertices.list(tree.members(k)));
        fire<on_clique_node>(vis, nodes.back(), filled);
    }
    list_edges([&](separator_id s, clique_id a, clique_id b) {
        auto const edge = add_edge(nodes[a], nodes[b], filled).first;
        put_range(separator_map, edge, vertices.list(tree.separator(s)));
        put_number(weight_map, edge, tree.separator(s).size());
        fire<on_clique_edge>(vis, edge, filled);
    });
}

/// A clique_graph_t, made by fill(it, its members map, its separator map, its weight map).
template <class Graph, class Fill>
clique_graph_t<Graph> make_clique_graph(Fill fill) {
    using label = separator_properties<vertex_of<Graph>>;
    clique_graph_t<Graph> made;
    fill(made, get(&clique_properties<vertex_of<Graph>>::members, made),
         get(&label::separator, made), get(&label::weight, made));
    copy_weights_inside(made);
    return made;
}

} // namespace boost_psop::detail

#endif
