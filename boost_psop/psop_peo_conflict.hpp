#ifndef BOOST_PSOP_PSOP_PEO_CONFLICT_HPP
#define BOOST_PSOP_PSOP_PEO_CONFLICT_HPP

#include <boost_psop/psop_peo.hpp>

#include <utility>

namespace boost_psop {

/// As psop_mcs_conflict, for psop_peo: true when there is no solution, and then it writes a
/// minimal conflict as std::pairs.
template <class Graph, class Before, class OutputIterator, class IndexMap = detail::no_index_map>
bool psop_peo_conflict(Graph const& g, Before const& before, OutputIterator out,
                       IndexMap index_map = {}) {
    if constexpr (detail::require_conflict_call<Graph, Before, IndexMap, OutputIterator>())
        return !detail::eliminate_greedily(
            g, before, index_map, [&](auto const& elimination, auto const& vertex) {
                if (!elimination.is_complete())
                    for (detail::constraint pair : elimination.conflict())
                        *out++ = std::make_pair(vertex(pair.earlier), vertex(pair.later));
            });
    else
        return false;
}

} // namespace boost_psop

#endif
