#ifndef BOOST_PSOP_DETAIL_PROOF_MINIMAL_CONFLICT_HPP
#define BOOST_PSOP_DETAIL_PROOF_MINIMAL_CONFLICT_HPP

#include <boost_psop/detail/core/flat_order.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_psop::detail {

/// Shrinks `candidates`, which have no solution, to a part that has none either but has one if any
/// constraint is dropped. `is_infeasible(flat_array<constraint> const&)` must be false for no
/// constraints at all.
///
/// This finds the conflict that QuickXplain finds: its last member ends the shortest infeasible
/// prefix, and so on backwards. QuickXplain's recursion takes up to 2 log n tests for a member.
/// One bisection takes log n + 1, and needs no stack.
template <class IsInfeasible>
flat_array<constraint> minimal_conflict(flat_array<constraint> candidates,
                                        IsInfeasible is_infeasible) {
    candidates = sorted_set(std::move(candidates));

    flat_array<constraint> conflict;
    flat_array<constraint> trial;
    auto const suffices = [&](std::size_t prefix) {
        trial = conflict;
        trial.insert(trial.end(), candidates.begin(),
                     candidates.begin() + static_cast<std::ptrdiff_t>(prefix));
        return is_infeasible(trial);
    };
    // If the last member found was the last candidate, the next may be too, so test that first.
    bool was_last = false;
    while (!candidates.empty()) {
        std::size_t too_few = 0;
        std::size_t enough = candidates.size();
        if (was_last && !suffices(enough - 1))
            too_few = enough - 1;
        else if (!conflict.empty() && suffices(0))
            break;
        while (enough - too_few > 1) {
            std::size_t const middle = too_few + (enough - too_few) / 2;
            (suffices(middle) ? enough : too_few) = middle;
        }
        was_last = enough == candidates.size();
        conflict.push_back(candidates[enough - 1]);
        candidates.resize(enough - 1);
    }
    std::reverse(conflict.begin(), conflict.end());
    return conflict;
}

/// The conflict of an order that forbids its own required first or last vertex.
inline flat_array<constraint> clash_conflict(constraint clash) {
    return {clash, {clash.later, clash.earlier}};
}

} // namespace boost_psop::detail

#endif
