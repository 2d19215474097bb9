#ifndef BOOST_PSOP_DETAIL_CORE_GREEDY_SCHEDULE_HPP
#define BOOST_PSOP_DETAIL_CORE_GREEDY_SCHEDULE_HPP

#include <boost_psop/detail/core/flat_order.hpp>

#include <boost/assert.hpp>

namespace boost_psop::detail {

/// Hands out vertices in an order that respects a flat_order, each only after the caller has
/// unlocked it. If taking a vertex never rules out taking another later, then running out of
/// vertices shows that no such order exists. O(n + constraints).
class greedy_schedule {
public:
    /// `order` must outlive this object.
    greedy_schedule(index n, flat_order const& order)
        : order_(order), successors_(list_successors(n, order.constraints)), waiting_for_(n, 1),
          next_ready_(n, none), tiers_(order.has_tiers() ? n : 1) {
        for (constraint pair : order.constraints)
            ++waiting_for_[pair.later];
        for (index v = 0; v < n; ++v)
            ++tier_of(v).left;
    }

    /// Allows v to be taken once the order does too. Call it at most once for each vertex.
    void unlock(index v) {
        BOOST_ASSERT(waiting_for_[v] > 0);
        if (--waiting_for_[v] > 0)
            return;
        tier_queue& tier = tier_of(v);
        (tier.head == none ? tier.head : next_ready_[tier.tail]) = v;
        tier.tail = v;
    }

    /// Of the vertices that may come next, the one that has been ready longest, or `none`.
    index take() {
        while (current_ < tiers_.size() && tiers_[current_].left == 0)
            ++current_;
        if (order_.clash || current_ == tiers_.size() || tiers_[current_].head == none)
            return none;
        index const v = tiers_[current_].head;
        tiers_[current_].head = next_ready_[v];
        --tiers_[current_].left;
        for (index later : successors_[v])
            unlock(later);
        return v;
    }

private:
    struct tier_queue {
        index head = none;
        index tail = none;
        index left = 0;
    };

    tier_queue& tier_of(index v) { return tiers_[order_.tier_of(v)]; }

    flat_order const& order_;
    jagged_array<index, index> successors_;
    flat_array<index> waiting_for_; ///< By vertex: its unmet constraints, and 1 while it is locked.
    flat_array<index> next_ready_;
    flat_array<tier_queue> tiers_;
    tier_id current_ = 0;
};

} // namespace boost_psop::detail

#endif
