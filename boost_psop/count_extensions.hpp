#ifndef BOOST_PSOP_COUNT_EXTENSIONS_HPP
#define BOOST_PSOP_COUNT_EXTENSIONS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/count_call.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <optional>

namespace boost_psop {

/// The exact number of extensions that respect `before`, or nothing if the budget ran out. That is
/// an integer number of steps, or a search_budget. An essential graph, with tiers or with no order,
/// takes polynomial time and uses none of it.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Budget = search_budget,
          class IndexMap = detail::no_index_map>
std::optional<boost::multiprecision::cpp_int>
count_extensions(Graph const& pdag, Before const& before,
                 Budget budget = detail::default_count_budget, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_order<Before, Graph>, detail::needs_budget<Budget>>;
    return call::on(pdag, index_map, [&](auto const& numbering) {
        return detail::tabulate_extensions(pdag, numbering, before, budget, false).count();
    });
}

} // namespace boost_psop

#endif
