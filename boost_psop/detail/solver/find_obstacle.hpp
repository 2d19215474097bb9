#ifndef BOOST_PSOP_DETAIL_SOLVER_FIND_OBSTACLE_HPP
#define BOOST_PSOP_DETAIL_SOLVER_FIND_OBSTACLE_HPP

// Takes a solution_walk whose feasible_roots was made with keeps_reasons, and a vertex that may not
// come next. Gives the reason why not, in O((n + m + constraints) log n).

#include <boost_psop/detail/solver/mcs_conflict.hpp>
#include <boost_psop/detail/solver/solution_walk.hpp>
#include <boost_psop/walk_obstacle.hpp>

#include <boost/assert.hpp>

#include <cstddef>

namespace boost_psop::detail {

inline walk_obstacle<visit_id> find_obstacle(solution_walk const& walk, visit_id v) {
    BOOST_ASSERT(!walk.offers(v));
    if (walk.is_visited(v))
        return {walk_fault::repeated, v, v};
    visit_id const offered = walk.next_choice();
    if (!walk.has_most_neighbours(v))
        return {walk_fault::not_maximum, offered, v};

    feasible_roots const& roots = walk.roots();
    flat_order const& order = roots.order();
    for (constraint pair : order.constraints)
        if (pair.later == v && !walk.is_visited(pair.earlier))
            return {walk_fault::too_early, pair.earlier, v};
    if (order.tier_of(offered) < order.tier_of(v))
        return {walk_fault::too_early, offered, v};

    unit_id const unit = walk.unit_entered_by(v);
    if (unit != walk.unit_entered_by(offered)) {
        for (std::size_t i = 0; i < order.constraints.size(); ++i)
            if (constraint const units = roots.placement().units()[i], pair = order.constraints[i];
                units.later == unit && units.earlier != unit && !walk.is_visited(pair.earlier))
                return {walk_fault::dead_end, pair.earlier, pair.later};
        if (order.has_tiers() && roots.tiers().highest(unit).tier > order.tier[offered])
            return {walk_fault::dead_end, offered, roots.tiers().highest(unit).vertex};
    }
    constraint const pair =
        conflict_reader(roots).against_start({&v, 1}, unit, walk.clique_around(v));
    return {walk_fault::dead_end, pair.earlier, pair.later};
}

} // namespace boost_psop::detail

#endif
