#ifndef BOOST_PSOP_TABLE_ENTRIES_HPP
#define BOOST_PSOP_TABLE_ENTRIES_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/read_elimination.hpp>
#include <boost_psop/detail/calls/read_states.hpp>
#include <boost_psop/detail/elimination/table_sum.hpp>

#include <boost/multiprecision/cpp_int.hpp>

namespace boost_psop {

/// Over the cliques of junction_tree(g, ordering), the sum of the products of their members'
/// states. Throws invalid_ordering, invalid_states and size_limit_exceeded.
template <class Graph, class Ordering = detail::braced_vertices<Graph>, class StatesMap,
          class IndexMap = detail::no_index_map>
auto table_entries(Graph const& g, Ordering const& ordering, StatesMap states_map,
                   IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering<Ordering, Graph>,
                                      detail::needs_states_map<StatesMap, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) -> boost::multiprecision::cpp_int {
        auto const states = detail::read_states(numbering, states_map);
        return detail::sum_tables(detail::given_elimination(g, numbering, ordering).list_cliques(),
                                  states);
    });
}

} // namespace boost_psop

#endif
