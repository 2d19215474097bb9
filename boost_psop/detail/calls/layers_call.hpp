#ifndef BOOST_PSOP_DETAIL_CALLS_LAYERS_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_LAYERS_CALL_HPP

#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/put_value.hpp>
#include <boost_psop/detail/bgl/read_component.hpp>
#include <boost_psop/detail/chordal/dense_layers.hpp>
#include <boost_psop/layer_structure_t.hpp>

#include <algorithm>
#include <type_traits>
#include <vector>

namespace boost_psop::detail {

template <class LabelMap, class Filled, class SeparatorMap, class CliqueGraph>
struct needs_label_map
    : needs_container_map<LabelMap, edge_of<Filled>, label_element<SeparatorMap, CliqueGraph>> {};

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

template <class CliqueGraph, class Numbering, class SeparatorMap, class WeightMap, class Filled,
          class CliquesMap, class LayerMap, class ParentMap, class BagMap, class LabelMap,
          class Visitor>
void add_layer_structure(CliqueGraph const& cg, Numbering const& numbering,
                         vertex_of<CliqueGraph> root, SeparatorMap separator_map,
                         WeightMap weight_map, Filled& ls, CliquesMap cliques_map,
                         LayerMap layer_map, ParentMap parent_map, BagMap bag_map,
                         LabelMap label_map, Visitor& vis) {
    check_weighted_graph(cg, numbering, weight_map);
    auto const part = read_component(cg, numbering, numbering.id(root));
    auto const layers = find_layers(part, numbering, weight_map);

    std::vector<vertex_of<Filled>> units;
    std::vector<vertex_of<CliqueGraph>> cliques;
    for (auto const& unit : layers.units()) {
        cliques.clear();
        for (clique_id k : layers.cliques(to_index(units.size())))
            cliques.push_back(numbering.descriptor(part.vertices[k]));
        units.push_back(add_vertex(ls));
        put_range(cliques_map, units.back(), cliques);
        put_number(layer_map, units.back(), unit.layer);
        put(parent_map, units.back(), units[unit.parent]);
        put_number(bag_map, units.back(), unit.bag);
        fire<on_discover_unit>(vis, units.back(), ls);
    }
    for (auto const& crossing : layers.crossings()) {
        auto const edge = add_edge(units[crossing.from], units[crossing.to], ls).first;
        put_range(label_map, edge, get(separator_map, part.descriptors[crossing.edge]));
        if (layers.units()[crossing.to].parent == crossing.from)
            fire<boost::on_tree_edge>(vis, edge, ls);
        else
            fire<boost::on_non_tree_edge>(vis, edge, ls);
    }
}

/// The same from bundles to bundles.
template <class CliqueGraph, class Numbering, class Visitor>
layer_structure_t<CliqueGraph> make_layer_structure(CliqueGraph const& cg,
                                                    Numbering const& numbering,
                                                    vertex_of<CliqueGraph> root, Visitor& vis) {
    using unit = unit_properties<vertex_of<CliqueGraph>>;
    using label = separator_properties<separator_element<CliqueGraph>>;
    layer_structure_t<CliqueGraph> ls;
    add_layer_structure(cg, numbering, root, bundled_separators(cg), bundled_weights(cg), ls,
                        get(&unit::cliques, ls), get(&unit::layer, ls), get(&unit::parent, ls),
                        get(&unit::bag, ls), get(&label::separator, ls), vis);
    weigh_separators(ls);
    return ls;
}

} // namespace boost_psop::detail

#endif
