#ifndef BOOST_PSOP_IS_MCS_ORDERING_HPP
#define BOOST_PSOP_IS_MCS_ORDERING_HPP

#include <boost_psop/first_mcs_violation.hpp>

namespace boost_psop {

/// Whether `ordering` lists every vertex of g once, as a maximum cardinality search could. Any
/// graph. O(n + m). Throws unknown_vertex.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class IndexMap = detail::no_index_map>
bool is_mcs_ordering(Graph const& g, Ordering const& ordering, IndexMap index_map = {}) {
    return !boost_psop::first_mcs_violation(g, ordering, index_map);
}

} // namespace boost_psop

#endif
