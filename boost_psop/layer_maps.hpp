#ifndef BOOST_PSOP_LAYER_MAPS_HPP
#define BOOST_PSOP_LAYER_MAPS_HPP

#include <boost/property_map/property_map.hpp>

namespace boost_psop {

/// Stands for an input map that was not named.
struct bundled_map {};

/// The property maps of layer_structure, by name: layer_maps().layer(m).parent(p). Each is
/// optional.
template <class Separator = bundled_map, class Weight = bundled_map,
          class Cliques = boost::dummy_property_map, class Layer = boost::dummy_property_map,
          class Parent = boost::dummy_property_map, class Bag = boost::dummy_property_map,
          class Label = boost::dummy_property_map>
struct layer_map_list {
    Separator separator_map;
    Weight weight_map;
    Cliques cliques_map;
    Layer layer_map;
    Parent parent_map;
    Bag bag_map;
    Label label_map;

    /// Read: the separator of each edge of the clique graph. Without it, cg[e].separator.
    template <class Map>
    layer_map_list<Map, Weight, Cliques, Layer, Parent, Bag, Label> separator(Map map) const {
        return {map, weight_map, cliques_map, layer_map, parent_map, bag_map, label_map};
    }

    /// Read: the weight of each such edge. Without it, the size of its separator.
    template <class Map>
    layer_map_list<Separator, Map, Cliques, Layer, Parent, Bag, Label> weight(Map map) const {
        return {separator_map, map, cliques_map, layer_map, parent_map, bag_map, label_map};
    }

    /// Written: the cliques of each unit.
    template <class Map>
    layer_map_list<Separator, Weight, Map, Layer, Parent, Bag, Label> cliques(Map map) const {
        return {separator_map, weight_map, map, layer_map, parent_map, bag_map, label_map};
    }

    /// Written: each unit's distance from the root unit.
    template <class Map>
    layer_map_list<Separator, Weight, Cliques, Map, Parent, Bag, Label> layer(Map map) const {
        return {separator_map, weight_map, cliques_map, map, parent_map, bag_map, label_map};
    }

    /// Written: each unit's parent.
    template <class Map>
    layer_map_list<Separator, Weight, Cliques, Layer, Map, Bag, Label> parent(Map map) const {
        return {separator_map, weight_map, cliques_map, layer_map, map, bag_map, label_map};
    }

    /// Written: the number of each unit's bag.
    template <class Map>
    layer_map_list<Separator, Weight, Cliques, Layer, Parent, Map, Label> bag(Map map) const {
        return {separator_map, weight_map, cliques_map, layer_map, parent_map, map, label_map};
    }

    /// Written: the separator of each edge between units.
    template <class Map>
    layer_map_list<Separator, Weight, Cliques, Layer, Parent, Bag, Map> label(Map map) const {
        return {separator_map, weight_map, cliques_map, layer_map, parent_map, bag_map, map};
    }
};

inline layer_map_list<> layer_maps() {
    return {};
}

} // namespace boost_psop

#endif
