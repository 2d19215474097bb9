#ifndef BOOST_PSOP_DETAIL_ELIMINATION_PEO_CONFLICT_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_PEO_CONFLICT_HPP

// Takes a greedy elimination that got stuck, because a constraint blocks each simplicial vertex.
// Gives a minimal conflict among those constraints, in visit ids.
// See doc/internals/conflicts.md, "Conflicts without MCS".

#include <boost_psop/detail/elimination/greedy_elimination.hpp>
#include <boost_psop/detail/proof/minimal_conflict.hpp>
#include <boost_psop/detail/proof/stall_trimmer.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

inline flat_array<constraint> find_peo_conflict(greedy_elimination const& stuck) {
    if (auto const& clash = stuck.clash())
        return clash_conflict(*clash);
    flat_array<bool> is_gone(stuck.vertex_count(), false);
    for (visit_id v : stuck.visiting_order())
        is_gone[v] = true;
    return stall_trimmer(stuck.left(), std::move(is_gone), stuck.blocking_constraints(),
                         droppable::pairs)
        .kept_pairs();
}

} // namespace boost_psop::detail

#endif
