#ifndef BOOST_PSOP_PSOP_MCS_STARTS_HPP
#define BOOST_PSOP_PSOP_MCS_STARTS_HPP

#include <boost_psop/detail/calls/solver_calls.hpp>

namespace boost_psop {

/// Writes every vertex with which an MCS that extends `before` can begin, in the order of
/// vertices(g), and returns whether there is such an MCS. It costs one psop_mcs, and throws the
/// same.
template <class Graph, class Before, class OutputIterator, class IndexMap = detail::no_index_map>
bool psop_mcs_starts(Graph const& g, Before const& before, OutputIterator out,
                     IndexMap index_map = {}) {
    if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>())
        return detail::ask_once(g, before, index_map,
                                [&](auto const& call) { return call.starts(out); });
    else
        return false;
}

} // namespace boost_psop

#endif
