#ifndef BOOST_PSOP_DETAIL_SOLVER_MCS_CONFLICT_HPP
#define BOOST_PSOP_DETAIL_SOLVER_MCS_CONFLICT_HPP

// Takes a feasible_roots that kept its reasons and said no. Gives a minimal conflict.
// See doc/internals/solver.md, "Conflicts".

#include <boost_psop/detail/dense/minimal_conflict.hpp>
#include <boost_psop/detail/solver/dead_end.hpp>

#include <boost/assert.hpp>

#include <cstddef>

namespace boost_psop::detail {

struct mcs_conflict {
    flat_array<constraint> constraints; ///< In visit ids.
    std::size_t solves = 0;             ///< Beyond the one that said no.
};

/// `roots` kept its reasons and said no, to an order without a cycle.
inline mcs_conflict find_mcs_conflict(feasible_roots const& roots) {
    mcs_conflict conflict;
    if (roots.order().clash) {
        conflict.constraints = clash_conflict(*roots.order().clash);
        return conflict;
    }
    conflict.constraints = minimal_conflict(
        dead_end_constraints(roots), [&](flat_array<constraint> const& constraints) {
            ++conflict.solves;
            dense_order const part{constraints, {}, {}};
            return !feasible_roots(roots.graph(), part, false).decide();
        });
    BOOST_ASSERT_MSG(conflict.constraints.size() >= 2, "one constraint always has a solution");
    return conflict;
}

} // namespace boost_psop::detail

#endif
