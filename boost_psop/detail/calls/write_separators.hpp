#ifndef BOOST_PSOP_DETAIL_CALLS_WRITE_SEPARATORS_HPP
#define BOOST_PSOP_DETAIL_CALLS_WRITE_SEPARATORS_HPP

#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/chordal/separator_tree.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop::detail {

template <class Vertex>
using counted_separator = std::pair<std::vector<Vertex>, std::size_t>;

/// Writes each separator but the empty one with the number of cliques that hang on it, and returns
/// how many it wrote.
template <class Numbering, class OutputIterator>
std::size_t write_separators(Numbering const& numbering, separator_tree const& tree,
                             OutputIterator out) {
    std::vector<std::size_t> multiplicity(tree.separator_count(), 0);
    for (clique_id k = 1; k < tree.clique_count(); ++k)
        ++multiplicity[tree.clique(k).separator];
    visit_descriptors vertices(numbering, tree.mcs());
    std::size_t count = 0;
    for (separator_id s = 0; s < tree.separator_count(); ++s)
        if (!tree.separator(s).empty()) {
            *out++ = std::make_pair(vertices.list(tree.separator(s)), multiplicity[s]);
            ++count;
        }
    return count;
}

} // namespace boost_psop::detail

#endif
