#ifndef BOOST_PSOP_PSOP_MCS_EXACT_CONFLICT_HPP
#define BOOST_PSOP_PSOP_MCS_EXACT_CONFLICT_HPP

#include <boost_psop/psop_exact_conflict.hpp>

namespace boost_psop {

/// As psop_mcs_exact, but on no it writes, as std::pairs, some pairs of `before` that no MCS
/// extends either. What is left of the budget goes into making them minimal.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Budget = search_budget,
          class OutputIterator, class IndexMap = detail::no_index_map>
conflict_outcome psop_mcs_exact_conflict(Graph const& g, Before const& before, Budget budget,
                                         OutputIterator out, IndexMap index_map = {}) {
    return boost_psop::psop_exact_conflict(g, search_kind::mcs, before, budget, out, index_map);
}

} // namespace boost_psop

#endif
