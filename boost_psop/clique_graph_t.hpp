#ifndef BOOST_PSOP_CLIQUE_GRAPH_T_HPP
#define BOOST_PSOP_CLIQUE_GRAPH_T_HPP

#include <boost_psop/detail/bgl/type_tests.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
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
using clique_graph_t = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                             clique_properties<detail::vertex_of<Graph>>,
                                             separator_edge_property<detail::vertex_of<Graph>>>;

} // namespace boost_psop

#endif
