#ifndef BOOST_PSOP_PSOP_MCS_CONFLICT_HPP
#define BOOST_PSOP_PSOP_MCS_CONFLICT_HPP

#include <boost_psop/detail/calls/solver_calls.hpp>

namespace boost_psop {

/// True when no MCS extends `before`. Then it writes, as std::pairs, some pairs of `before` that
/// no MCS extends either, while one does if any of them is dropped. Throws as psop_mcs does.
template <class Graph, class Before, class OutputIterator, class IndexMap = detail::no_index_map>
bool psop_mcs_conflict(Graph const& g, Before const& before, OutputIterator out,
                       IndexMap index_map = {}) {
    if constexpr (detail::require_conflict_call<Graph, Before, IndexMap, OutputIterator>())
        return detail::ask_once(g, before, index_map,
                                [&](auto const& call) { return call.conflict(out); });
    else
        return false;
}

} // namespace boost_psop

#endif
