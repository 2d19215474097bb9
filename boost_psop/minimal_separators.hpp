#ifndef BOOST_PSOP_MINIMAL_SEPARATORS_HPP
#define BOOST_PSOP_MINIMAL_SEPARATORS_HPP

#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/separator_tree.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop {

/// Writes each minimal separator of a chordal graph once, as a std::pair of a std::vector of its
/// vertices and its multiplicity: the number of edges that it labels in any clique tree. Leaves
/// out the empty set. Returns how many it wrote. O(n + m). Throws not_chordal.
template <class Graph, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
std::size_t minimal_separators(Graph const& g, OutputIterator out = {}, IndexMap index_map = {}) {
    std::size_t count = 0;
    if constexpr (detail::require_graph_call<Graph, IndexMap>()) {
        using result = std::pair<std::vector<detail::vertex_of<Graph>>, std::size_t>;
        if constexpr (detail::require_output<OutputIterator, result>()) {
            auto const numbering = detail::number_vertices(g, index_map);
            detail::separator_tree const tree(detail::read_chordal_graph(g, numbering));
            std::vector<std::size_t> multiplicity(tree.separator_count(), 0);
            for (detail::clique_id k = 1; k < tree.clique_count(); ++k)
                ++multiplicity[tree.clique(k).separator];
            detail::visit_descriptors vertices(numbering, tree.mcs());
            for (detail::separator_id s = 0; s < tree.separator_count(); ++s)
                if (!tree.separator(s).empty()) {
                    *out++ = result(vertices.list(tree.separator(s)), multiplicity[s]);
                    ++count;
                }
        }
    }
    return count;
}

} // namespace boost_psop

#endif
