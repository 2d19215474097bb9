#ifndef BOOST_PSOP_LAYER_STRUCTURE_T_HPP
#define BOOST_PSOP_LAYER_STRUCTURE_T_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/bundles.hpp>

#include <cstddef>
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

/// A graph whose vertices are units of a clique graph.
template <class CliqueGraph>
using layer_structure_t =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                          unit_properties<detail::vertex_of<CliqueGraph>>,
                          separator_edge_property<detail::separator_element<CliqueGraph>>>;

} // namespace boost_psop

#endif
