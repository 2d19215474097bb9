#ifndef BOOST_PSOP_MINIMAL_SEPARATORS_HPP
#define BOOST_PSOP_MINIMAL_SEPARATORS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/calls/write_separators.hpp>

#include <cstddef>

namespace boost_psop {

/// Writes each minimal separator of a chordal graph once, as a std::pair of a std::vector of its
/// vertices and its multiplicity: the number of edges that it labels in any clique tree. Leaves
/// out the empty set. Returns how many it wrote. O(n + m). Throws not_chordal.
template <class Graph, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
std::size_t minimal_separators(Graph const& g, OutputIterator out = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_output<OutputIterator, detail::counted_separator<detail::vertex_of<Graph>>>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        detail::separator_tree const tree(detail::read_chordal_graph(g, numbering));
        return detail::write_separators(numbering, tree, out);
    });
}

} // namespace boost_psop

#endif
