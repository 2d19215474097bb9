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
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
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

/// The layer structure as a layer_structure_t<CliqueGraph>, with ls[u].cliques, .layer, .parent
/// and .bag, and ls[e].separator and .weight. `cg` has bundles as clique_graph_t does.
template <class CliqueGraph, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
auto layer_structure(CliqueGraph const& cg, detail::vertex_of<CliqueGraph> root, Visitor vis = {},
                     IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_incidence_graph<CliqueGraph>,
                                      detail::needs_bundled_labels<CliqueGraph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(cg, index_map, [&](auto const& numbering) {
        return detail::make_layer_structure(cg, numbering, root, vis);
    });
}

} // namespace boost_psop

#endif
