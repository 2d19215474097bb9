#ifndef BOOST_PSOP_FIRST_MCS_VIOLATION_HPP
#define BOOST_PSOP_FIRST_MCS_VIOLATION_HPP

#include <boost_psop/first_search_violation.hpp>

#include <optional>

namespace boost_psop {

/// Nothing if `ordering` is an MCS of g, which may be any graph. O(n + m). Throws unknown_vertex.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class IndexMap = detail::no_index_map>
std::optional<mcs_violation<detail::vertex_of<Graph>>>
first_mcs_violation(Graph const& g, Ordering const& ordering, IndexMap index_map = {}) {
    return boost_psop::first_search_violation(g, search_kind::mcs, ordering, index_map);
}

} // namespace boost_psop

#endif
