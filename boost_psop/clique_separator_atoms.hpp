#ifndef BOOST_PSOP_CLIQUE_SEPARATOR_ATOMS_HPP
#define BOOST_PSOP_CLIQUE_SEPARATOR_ATOMS_HPP

#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/elimination/atoms.hpp>

#include <cstddef>
#include <vector>

namespace boost_psop {

/// Writes each atom of any graph as a std::vector of vertices, and returns how many there are.
/// An atom is a maximal connected subgraph that no clique separates. O(nm) at worst, and O(n + m)
/// on a chordal graph, whose atoms are its maximal cliques.
template <class Graph, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
std::size_t clique_separator_atoms(Graph const& g, OutputIterator out = {},
                                   IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap>())
        if constexpr (detail::require_output<OutputIterator,
                                             std::vector<detail::vertex_of<Graph>>>()) {
            auto const numbering = detail::number_vertices(g, index_map);
            auto const atoms = detail::find_atoms(detail::read_graph(g, numbering));
            for (detail::index atom = 0; atom < atoms.size(); ++atom)
                *out++ = numbering.descriptors(atoms[atom]);
            return atoms.size();
        }
    return 0;
}

} // namespace boost_psop

#endif
