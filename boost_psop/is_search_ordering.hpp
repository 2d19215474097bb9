#ifndef BOOST_PSOP_IS_SEARCH_ORDERING_HPP
#define BOOST_PSOP_IS_SEARCH_ORDERING_HPP

#include <boost_psop/first_search_violation.hpp>

namespace boost_psop {

/// Whether `ordering` lists every vertex of g once, as a search of this kind could. Any graph.
/// Throws unknown_vertex.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class IndexMap = detail::no_index_map>
bool is_search_ordering(Graph const& g, search_kind kind, Ordering const& ordering,
                        IndexMap index_map = {}) {
    return !boost_psop::first_search_violation(g, kind, ordering, index_map);
}

} // namespace boost_psop

#endif
