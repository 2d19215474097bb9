#ifndef BOOST_PSOP_SEARCH_BUDGET_HPP
#define BOOST_PSOP_SEARCH_BUDGET_HPP

#include <cstddef>
#include <cstdint>

namespace boost_psop {

/// Whether there is a solution.
enum class search_outcome { yes, no, out_of_budget };

/// Limits a search. A plain integer stands for a budget of that many steps.
struct search_budget {
    /// A step tries one vertex, or reads 16 edges or pairs.
    std::uint64_t steps = 0;
    /// For what the search remembers, which is at most 96 bytes a step when it only decides. Once
    /// that is full, the search goes on without remembering more, and so may need far more steps.
    std::size_t bytes = std::size_t{1} << 30;
};

} // namespace boost_psop

#endif
