#ifndef BOOST_PSOP_LAYER_STRUCTURE_HPP
#define BOOST_PSOP_LAYER_STRUCTURE_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/layers_call.hpp>
#include <boost_psop/layer_structure_t.hpp>

namespace boost_psop {

/// Adds to `ls`, an undirected MutableGraph, the layer structure of root's component of `cg`. Its
/// vertices are the units: the components that remain when the lightest edges are deleted. They
/// are added layer by layer, the root unit first. `cg` is a clique graph, or one unit of one.
/// Throws unknown_vertex and not_a_clique_graph.
template <class CliqueGraph, class SeparatorMap, class WeightMap, class LayerStructure,
          class CliquesMap, class LayerMap, class ParentMap, class BagMap, class LabelMap,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::layer_events<LayerStructure>> = 0>
void layer_structure(CliqueGraph const& cg, detail::vertex_of<CliqueGraph> root,
                     SeparatorMap separator_map, WeightMap weight_map, LayerStructure& ls,
                     CliquesMap cliques_map, LayerMap layer_map, ParentMap parent_map,
                     BagMap bag_map, LabelMap label_map, Visitor vis = {},
                     IndexMap index_map = {}) {
    using unit = detail::vertex_of<LayerStructure>;
    using call = detail::checked_call<
        detail::needs_incidence_graph<CliqueGraph>,
        detail::needs_readable_map<SeparatorMap, detail::edge_of<CliqueGraph>>,
        detail::needs_readable_map<WeightMap, detail::edge_of<CliqueGraph>>,
        detail::needs_mutable_graph<LayerStructure>,
        detail::needs_container_map<CliquesMap, unit, detail::vertex_of<CliqueGraph>>,
        detail::needs_writable_map<LayerMap, unit, int>,
        detail::needs_writable_map<ParentMap, unit, unit>,
        detail::needs_writable_map<BagMap, unit, int>,
        detail::needs_label_map<LabelMap, LayerStructure, SeparatorMap, CliqueGraph>,
        detail::needs_visitor<Visitor>>;
    call::on(cg, index_map, [&](auto const& numbering) {
        detail::add_layer_structure(cg, numbering, root, separator_map, weight_map, ls, cliques_map,
                                    layer_map, parent_map, bag_map, label_map, vis);
    });
}

template <class CliqueGraph, class SeparatorMap, class WeightMap, class LayerStructure,
          class CliquesMap, class LayerMap, class ParentMap, class BagMap, class LabelMap,
          class Visitor, class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::layer_events<LayerStructure>> = 0>
BOOST_PSOP_UNREACHED_VISITOR void
layer_structure(CliqueGraph const& cg, detail::vertex_of<CliqueGraph> root,
                SeparatorMap separator_map, WeightMap weight_map, LayerStructure& ls,
                CliquesMap cliques_map, LayerMap layer_map, ParentMap parent_map, BagMap bag_map,
                LabelMap label_map, Visitor vis, IndexMap index_map = {}) {
    boost_psop::layer_structure(cg, root, separator_map, weight_map, ls, cliques_map, layer_map,
                                parent_map, bag_map, label_map, detail::excused(vis), index_map);
}

/// The same, with maps that are named and optional: layer_maps().layer(m).parent(p).
template <class CliqueGraph, class LayerStructure, class... Maps,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::layer_events<LayerStructure>> = 0>
void layer_structure(CliqueGraph const& cg, detail::vertex_of<CliqueGraph> root, LayerStructure& ls,
                     layer_map_list<Maps...> const& maps, Visitor vis = {},
                     IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_incidence_graph<CliqueGraph>,
                             detail::needs_separators<decltype(maps.separator_map), CliqueGraph>>;
    call::with(cg, [&](auto const& graph) {
        auto const separators = detail::separators_or_bundled(graph, maps.separator_map);
        boost_psop::layer_structure(graph, root, separators,
                                    detail::weights_or_sizes(graph, maps.weight_map, separators),
                                    ls, maps.cliques_map, maps.layer_map, maps.parent_map,
                                    maps.bag_map, maps.label_map, std::move(vis), index_map);
    });
}

template <class CliqueGraph, class LayerStructure, class... Maps, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::layer_events<LayerStructure>> = 0>
BOOST_PSOP_UNREACHED_VISITOR void
layer_structure(CliqueGraph const& cg, detail::vertex_of<CliqueGraph> root, LayerStructure& ls,
                layer_map_list<Maps...> const& maps, Visitor vis, IndexMap index_map = {}) {
    boost_psop::layer_structure(cg, root, ls, maps, detail::excused(vis), index_map);
}

/// The layer structure as a layer_structure_t<CliqueGraph>, with ls[u].cliques, .layer, .parent
/// and .bag, and ls[e].separator and .weight. `cg` has bundles as clique_graph_t does.
template <class CliqueGraph, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_map_list<IndexMap>, int> = 0,
          detail::if_reached<Visitor, detail::bundled_layer_events<CliqueGraph>> = 0>
auto layer_structure(CliqueGraph const& cg, detail::vertex_of<CliqueGraph> root, Visitor vis = {},
                     IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_incidence_graph<CliqueGraph>,
                                      detail::needs_bundled_labels<CliqueGraph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(cg, index_map, [&](auto const& numbering) {
        return detail::make_layer_structure(cg, numbering, root, vis);
    });
}

template <class CliqueGraph, class Visitor, class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_map_list<IndexMap>, int> = 0,
          detail::if_unreached<Visitor, detail::bundled_layer_events<CliqueGraph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto layer_structure(CliqueGraph const& cg,
                                                  detail::vertex_of<CliqueGraph> root, Visitor vis,
                                                  IndexMap index_map = {}) {
    return boost_psop::layer_structure(cg, root, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
