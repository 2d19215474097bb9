#ifndef BOOST_PSOP_SEARCH_BUDGET_HPP
#define BOOST_PSOP_SEARCH_BUDGET_HPP

#include <boost_psop/detail/exact/step_meter.hpp>

#include <boost/config.hpp> // Boost 1.74 forgets it in the next header.
#include <boost/graph/exception.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

namespace boost_psop {

/// `yes`, `no` or `out_of_budget`: whether there is a solution.
using search_outcome = detail::search_outcome;

/// Limits a search. A plain integer stands for a budget of that many steps.
struct search_budget {
    /// A step tries one vertex, or reads 16 edges or pairs.
    std::uint64_t steps = 0;
    /// For what the search remembers, which is at most 96 bytes a step when it only decides. Once
    /// that is full, the search goes on without remembering more.
    std::size_t bytes = std::size_t{1} << 30;
};

namespace detail {

template <class Budget>
constexpr bool require_budget() {
    constexpr bool holds = std::is_same_v<Budget, search_budget> ||
                           (std::is_integral_v<Budget> && !std::is_same_v<Budget, bool>);
    static_assert(holds, "boost_psop: the budget must be an integer or a search_budget");
    return holds;
}

inline step_meter read_budget(search_budget budget) {
    return {budget.steps, budget.bytes};
}

template <class Integer>
step_meter read_budget(Integer steps) {
    if constexpr (std::is_signed_v<Integer>)
        if (steps < 0)
            throw boost::bad_graph("the budget is negative: " + std::to_string(steps));
    return read_budget(search_budget{static_cast<std::uint64_t>(steps)});
}

} // namespace detail
} // namespace boost_psop

#endif
