#ifndef BOOST_PSOP_LAYER_STRUCTURE_HPP
#define BOOST_PSOP_LAYER_STRUCTURE_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/put_value.hpp>
#include <boost_psop/detail/bgl/read_component.hpp>
#include <boost_psop/detail/chordal/dense_layers.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop {

/// The bundle of a unit. The root unit is 0.
template <class Clique>
struct unit_properties {
    std::vector<Clique> cliques;
    std::size_t layer = 0;  ///< Its distance from the root unit.
    std::size_t parent = 0; ///< The root unit's is itself.
    std::size_t bag = 0;    ///< The same for the adjacent units of a layer; 0 for the root unit.
};

namespace detail {

/// Throws not_a_clique_graph.
template <class Graph, class Numbering, class WeightMap>
dense_layers find_layers(component<Graph> const& part, Numbering const& numbering,
                         WeightMap const& weight_map) {
    auto const is_lighter = [&](auto const& a, auto const& b) {
        return get(weight_map, a) < get(weight_map, b);
    };
    auto const lightest =
        std::min_element(part.descriptors.begin(), part.descriptors.end(), is_lighter);
    flat_array<bool> is_lightest;
    for (auto const& edge : part.descriptors)
        is_lightest.push_back(!is_lighter(*lightest, edge));
    dense_layers layers(to_index(part.vertices.size()), part.edges, is_lightest);
    if (auto const e = layers.impossible_edge())
        throw numbering.template blame<not_a_clique_graph>(
            "no clique graph of a chordal graph has this edge with this weight",
            {part.vertices[part.edges[*e].from], part.vertices[part.edges[*e].to]}, " - ");
    return layers;
}

template <class CliqueGraph, class SeparatorMap, class WeightMap, class Filled, class CliquesMap,
          class LayerMap, class ParentMap, class BagMap, class LabelMap, class IndexMap>
constexpr bool require_layer_structure_call() {
    if constexpr (!require_edge_map<CliqueGraph, SeparatorMap>() ||
                  !require_mutable_graph<Filled>())
        return false;
    else
        return require_readable_map<WeightMap, edge_of<CliqueGraph>>() &&
               require_container_map<CliquesMap, vertex_of<Filled>, vertex_of<CliqueGraph>>() &&
               require_writable_map<LayerMap, vertex_of<Filled>, int>() &&
               require_writable_map<ParentMap, vertex_of<Filled>, vertex_of<Filled>>() &&
               require_writable_map<BagMap, vertex_of<Filled>, int>() &&
               require_container_map<LabelMap, edge_of<Filled>,
                                     element_of<map_value<SeparatorMap, edge_of<CliqueGraph>>>>() &&
               require_index_map<CliqueGraph, IndexMap>();
}

} // namespace detail

/// Adds to `ls`, an undirected MutableGraph, the layer structure of root's component of `cg`. Its
/// vertices are the units: the components that remain when the lightest edges are deleted. They
/// are added layer by layer, the root unit first. `cg` is a clique graph, or one unit of one.
/// Throws unknown_vertex and not_a_clique_graph.
template <class CliqueGraph, class SeparatorMap, class WeightMap, class LayerStructure,
          class CliquesMap, class LayerMap, class ParentMap, class BagMap, class LabelMap,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
void layer_structure(CliqueGraph const& cg, detail::vertex_argument<CliqueGraph> root,
                     SeparatorMap separator_map, WeightMap weight_map, LayerStructure& ls,
                     CliquesMap cliques_map, LayerMap layer_map, ParentMap parent_map,
                     BagMap bag_map, LabelMap label_map, Visitor vis = {},
                     IndexMap index_map = {}) {
    if constexpr (detail::require_layer_structure_call<CliqueGraph, SeparatorMap, WeightMap,
                                                       LayerStructure, CliquesMap, LayerMap,
                                                       ParentMap, BagMap, LabelMap, IndexMap>() &&
                  detail::require_visitor<Visitor>()) {
        using detail::get;
        using detail::put;
        auto const numbering = detail::number_vertices(cg, index_map);
        detail::check_weighted_graph(cg, numbering, weight_map);
        auto const part = detail::read_component(cg, numbering, numbering.id(root));
        auto const layers = detail::find_layers(part, numbering, weight_map);

        std::vector<detail::vertex_of<LayerStructure>> units;
        std::vector<detail::vertex_of<CliqueGraph>> cliques;
        for (auto const& unit : layers.units()) {
            cliques.clear();
            for (detail::clique_id k : layers.cliques(detail::to_index(units.size())))
                cliques.push_back(numbering.descriptor(part.vertices[k]));
            units.push_back(add_vertex(ls));
            detail::put_range(cliques_map, units.back(), cliques);
            detail::put_number(layer_map, units.back(), unit.layer);
            put(parent_map, units.back(), units[unit.parent]);
            detail::put_number(bag_map, units.back(), unit.bag);
            detail::fire<on_discover_unit>(vis, units.back(), ls);
        }
        for (auto const& crossing : layers.crossings()) {
            auto const edge = add_edge(units[crossing.from], units[crossing.to], ls).first;
            detail::put_range(label_map, edge, get(separator_map, part.descriptors[crossing.edge]));
            if (layers.units()[crossing.to].parent == crossing.from)
                detail::fire<boost::on_tree_edge>(vis, edge, ls);
            else
                detail::fire<boost::on_non_tree_edge>(vis, edge, ls);
        }
    }
}

/// A graph whose vertices are units of a clique graph.
template <class CliqueGraph>
using layer_structure_t =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                          unit_properties<detail::vertex_of<CliqueGraph>>,
                          separator_edge_property<detail::separator_element<CliqueGraph>>>;

/// The layer structure as a layer_structure_t<CliqueGraph>, with ls[u].cliques, .layer, .parent
/// and .bag, and ls[e].separator and .weight. `cg` has bundles as clique_graph_t does.
template <class CliqueGraph, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
auto layer_structure(CliqueGraph const& cg, detail::vertex_argument<CliqueGraph> root,
                     Visitor vis = {}, IndexMap index_map = {}) {
    if constexpr (detail::require_bundled_clique_graph<CliqueGraph, IndexMap>() &&
                  detail::require_visitor<Visitor>()) {
        using edge = detail::edge_of<CliqueGraph>;
        using unit = unit_properties<detail::vertex_of<CliqueGraph>>;
        using label = separator_properties<detail::separator_element<CliqueGraph>>;
        layer_structure_t<CliqueGraph> ls;
        boost_psop::layer_structure(
            cg, root, boost::make_function_property_map<edge>([&](edge e) -> auto& {
                return cg[e].separator;
            }),
            boost::make_function_property_map<edge>([&](edge e) { return cg[e].weight; }), ls,
            get(&unit::cliques, ls), get(&unit::layer, ls), get(&unit::parent, ls),
            get(&unit::bag, ls), get(&label::separator, ls), vis, index_map);
        for (auto const e : boost::make_iterator_range(edges(ls)))
            ls[e].weight = ls[e].separator.size();
        detail::copy_weights_inside(ls);
        return ls;
    } else {
        return 0;
    }
}

} // namespace boost_psop

#endif
