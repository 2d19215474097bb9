#ifndef BOOST_PSOP_CLIQUE_GRAPH_T_HPP
#define BOOST_PSOP_CLIQUE_GRAPH_T_HPP

#include <boost_psop/detail/bgl/requirements.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop {

/// The bundle of a vertex that stands for a maximal clique.
template <class Vertex>
struct clique_properties {
    std::vector<Vertex> members;
};

/// The bundle of an edge that is labelled with a separator.
template <class Vertex>
struct separator_properties {
    std::vector<Vertex> separator;
    std::size_t weight = 0; ///< The size of the separator.
};

/// The weight is also an interior edge_weight, where BGL's algorithms look for it by default.
template <class Vertex>
using separator_edge_property =
    boost::property<boost::edge_weight_t, std::size_t, separator_properties<Vertex>>;

/// A graph whose vertices are maximal cliques of a Graph.
template <class Graph>
using clique_graph_t = boost::adjacency_list<
    boost::vecS, boost::vecS, boost::undirectedS,
    clique_properties<typename boost::graph_traits<Graph>::vertex_descriptor>,
    separator_edge_property<typename boost::graph_traits<Graph>::vertex_descriptor>>;

namespace detail {

template <class CliqueGraph>
using separator_element = element_of<
    decltype(std::declval<CliqueGraph const&>()[std::declval<edge_of<CliqueGraph>>()].separator)>;

template <class CliqueGraph>
using weight_member =
    decltype(std::declval<CliqueGraph const&>()[std::declval<edge_of<CliqueGraph>>()].weight);

template <class CliqueGraph, class IndexMap = no_index_map>
constexpr bool require_bundled_clique_graph() {
    if constexpr (require_incidence_graph<CliqueGraph>()) {
        constexpr bool holds =
            is_valid<separator_element, CliqueGraph> && is_valid<weight_member, CliqueGraph>;
        static_assert(holds, "boost_psop: the clique graph must have cg[e].separator and "
                             "cg[e].weight; otherwise use the form that takes property maps");
        return holds && require_index_map<CliqueGraph, IndexMap>();
    } else {
        return false;
    }
}

/// Repeats each bundled weight in the interior property.
template <class Graph>
void copy_weights_inside(Graph& g) {
    for (auto const edge : boost::make_iterator_range(edges(g)))
        put(boost::edge_weight, g, edge, g[edge].weight);
}

} // namespace detail
} // namespace boost_psop

#endif
