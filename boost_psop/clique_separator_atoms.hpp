#ifndef BOOST_PSOP_CLIQUE_SEPARATOR_ATOMS_HPP
#define BOOST_PSOP_CLIQUE_SEPARATOR_ATOMS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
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
    using call = detail::checked_call<
        detail::needs_output<OutputIterator, std::vector<detail::vertex_of<Graph>>>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const atoms = detail::find_atoms(detail::read_graph(g, numbering));
        numbering.write_rows(atoms, out);
        return std::size_t{atoms.size()};
    });
}

} // namespace boost_psop

#endif
