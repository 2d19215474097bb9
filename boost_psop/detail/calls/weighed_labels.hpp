#ifndef BOOST_PSOP_DETAIL_CALLS_WEIGHED_LABELS_HPP
#define BOOST_PSOP_DETAIL_CALLS_WEIGHED_LABELS_HPP

#include <boost_psop/detail/bgl/type_tests.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/property_map.hpp>

#include <utility>

namespace boost_psop::detail {

/// Writes g[e].separator, and with it both copies of its weight, so that a visitor finds the new
/// edge complete. Graph is a clique_graph_t or a layer_structure_t.
template <class Graph>
class weighed_labels {
public:
    using key_type = edge_of<Graph>;
    using value_type = decltype(Graph::edge_bundled::separator);
    using reference = void;
    using category = boost::writable_property_map_tag;

    explicit weighed_labels(Graph& g) : g_(&g) {}

    friend void put(weighed_labels const& map, key_type edge, value_type separator) {
        Graph& g = *map.g_;
        boost::put(boost::edge_weight, g, edge, separator.size());
        g[edge].weight = separator.size();
        g[edge].separator = std::move(separator);
    }

private:
    Graph* g_;
};

} // namespace boost_psop::detail

#endif
