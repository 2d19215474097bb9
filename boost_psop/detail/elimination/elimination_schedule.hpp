#ifndef BOOST_PSOP_DETAIL_ELIMINATION_ELIMINATION_SCHEDULE_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_ELIMINATION_SCHEDULE_HPP

#include <boost_psop/detail/core/flat_order.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// Tracks which vertices an acyclic order allows to be eliminated, and fills the ordering from its
/// end. A vertex is ready once everything that must be visited after it has been eliminated.
class elimination_schedule {
public:
    elimination_schedule(index n, flat_order const& order)
        : tier_(order.all_tiers(n)), by_tier_(group_by_key(n, tier_)),
          predecessors_(list_predecessors(n, order.constraints)), successors_left_(n, 0),
          next_twin_(numbers_below(n)), ordering_(n), remaining_(n), open_tier_(n) {
        for (constraint pair : order.constraints)
            ++successors_left_[pair.earlier];
    }

    index remaining() const { return remaining_; }
    tier_id tier(vertex_id v) const { return tier_[v]; }
    bool is_free_of_successors(vertex_id v) const { return successors_left_[v] == 0; }
    bool is_ready(vertex_id v) const { return tier_[v] == open_tier_ && is_free_of_successors(v); }

    /// Moves down one tier, and returns its vertices.
    slice<vertex_id const> open_next_tier() { return by_tier_[--open_tier_]; }

    /// From now on, `twin` and its own twins are eliminated together with v.
    void tie(vertex_id v, vertex_id twin) { std::swap(next_twin_[v], next_twin_[twin]); }

    /// Eliminates v and its twins, and calls released(u) for each u that is ready as a result.
    template <class Released>
    void eliminate(vertex_id v, Released released) {
        vertex_id twin = v;
        do {
            BOOST_ASSERT(is_ready(twin));
            ordering_[--remaining_] = twin;
            for (vertex_id u : predecessors_[twin])
                if (--successors_left_[u] == 0 && tier_[u] == open_tier_)
                    released(u);
            twin = next_twin_[twin];
        } while (twin != v);
    }

    flat_array<vertex_id> take_ordering() { return std::move(ordering_); }

private:
    flat_array<tier_id> tier_;
    jagged_array<vertex_id, index> by_tier_;
    jagged_array<vertex_id, index> predecessors_;
    flat_array<index> successors_left_;
    flat_array<vertex_id> next_twin_; ///< Links each set of twins into a circular list.
    flat_array<vertex_id> ordering_;
    index remaining_;
    tier_id open_tier_;
};

} // namespace boost_psop::detail

#endif
