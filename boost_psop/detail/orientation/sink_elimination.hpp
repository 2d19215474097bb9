#ifndef BOOST_PSOP_DETAIL_ORIENTATION_SINK_ELIMINATION_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_SINK_ELIMINATION_HPP

// Takes any PDAG and an order. Removes vertices that can come last, for as long as there is one:
// Dor and Tarsi's method, with the order as one more condition. It makes O(m + triangles) tests of
// adjacency.
// See doc/internals/orientation.md, "One extension".

#include <boost_psop/detail/core/greedy_schedule.hpp>
#include <boost_psop/detail/orientation/flat_pdag.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// Knows which vertices of a shrinking PDAG are potential sinks: they have no child, and each
/// undirected neighbour is adjacent to all their other neighbours.
///
/// A vertex without children watches one pair of non-adjacent neighbours, and seeks another only
/// when one of the two is removed. So no pair is tested twice, and the cost of a vertex is that of
/// its edges and triangles, not of all pairs of its neighbours.
class potential_sinks {
public:
    explicit potential_sinks(flat_pdag const& pdag)
        : pdag_(pdag), watches_(pdag.size()), is_gone_(pdag.size(), false) {
        unchecked_.reserve(2 * pdag.edge_count());
        for (vertex_id v = 0; v < pdag.size(); ++v) {
            watch& own = watches_[v];
            own.first_unchecked = unchecked_.size();
            for (edge_end end : pdag[v]) {
                if (end.is_child())
                    ++own.children;
                else
                    unchecked_.push_back(end.other());
            }
            own.unchecked = to_index(unchecked_.size() - own.first_unchecked);
            if (own.children == 0)
                advance_watch(v);
        }
    }

    /// Whether v is a potential sink.
    bool is_removable(vertex_id v) const {
        return watches_[v].children == 0 && watches_[v].one == none;
    }

    /// Removes any vertex, and calls freed(w) for each w that becomes a potential sink.
    template <class Freed>
    void remove(vertex_id v, Freed freed) {
        is_gone_[v] = true;
        if (journal_)
            journal_->removed.push_back(v);
        for (edge_end end : pdag_[v]) {
            vertex_id const w = end.other();
            if (is_gone_[w])
                continue;
            watch& theirs = watches_[w];
            if (journal_)
                journal_->watches.emplace_back(w, theirs);
            if ((end.is_parent() ? --theirs.children == 0 : theirs.one == v || theirs.other == v) &&
                advance_watch(w))
                freed(w);
        }
    }

    /// From here on, removals can be undone.
    void set_checkpoint() { journal_ = journal(); }

    void roll_back() {
        for (vertex_id v : journal_->removed)
            is_gone_[v] = false;
        for (auto& old = journal_->watches; !old.empty(); old.pop_back())
            watches_[old.back().first] = old.back().second;
        for (auto& old = journal_->unchecked; !old.empty(); old.pop_back())
            *old.back().first = old.back().second;
    }

private:
    struct watch {
        std::size_t first_unchecked = 0;
        index unchecked = 0; ///< The length of its list of neighbours to test against `one`.
        index children = 0;
        index at_one = 0;   ///< Entries of the row before this one need no more tests.
        index at_other = 0; ///< Unchecked neighbours before this one are adjacent to `one`.
        vertex_id one = none;
        vertex_id other = none;
    };

    /// What has been overwritten since the checkpoint.
    struct journal {
        flat_array<vertex_id> removed;
        flat_array<std::pair<vertex_id, watch>> watches;
        flat_array<std::pair<vertex_id*, vertex_id>> unchecked;
    };

    void overwrite(vertex_id& entry, vertex_id value) {
        if (journal_)
            journal_->unchecked.emplace_back(&entry, entry);
        entry = value;
    }

    /// Moves to the next pair that keeps v from being a sink. Returns true if there is none.
    bool advance_watch(vertex_id v) {
        watch& own = watches_[v];
        auto const row = pdag_[v];
        vertex_id* const unchecked = unchecked_.data() + own.first_unchecked;
        for (; own.at_one < row.size(); ++own.at_one, own.at_other = 0) {
            own.one = row[own.at_one].other();
            if (!row[own.at_one].is_undirected() || is_gone_[own.one])
                continue;
            while (own.at_other < own.unchecked) {
                own.other = unchecked[own.at_other];
                if (own.other == own.one || is_gone_[own.other])
                    overwrite(unchecked[own.at_other], unchecked[--own.unchecked]);
                else if (pdag_.are_adjacent(own.one, own.other))
                    ++own.at_other;
                else
                    return false;
            }
        }
        own.one = own.other = none;
        return true;
    }

    flat_pdag const& pdag_;
    flat_array<watch> watches_;
    flat_array<vertex_id> unchecked_;
    flat_array<bool> is_gone_;
    std::optional<journal> journal_;
};

/// The vertices that can be removed without removing one for which is_held(v), the last one first.
/// A removal never blocks another, so the set does not depend on the choices. If it is every
/// vertex, directing the edges along it gives an extension that respects `order`.
///
/// `released` lists held vertices that come in that order in every extension, and needs an
/// extension to exist. Whenever no other vertex can be removed, the last remaining of them is.
template <class IsHeld>
flat_array<vertex_id> eliminate_sinks(flat_pdag const& pdag, flat_order order, IsHeld is_held,
                                      slice<vertex_id const> released = {}) {
    index const n = pdag.size();
    order = backwards(std::move(order), n);
    greedy_schedule schedule(n, order);
    potential_sinks sinks(pdag);
    auto const unlock = [&](vertex_id v) {
        if (!is_held(v))
            schedule.unlock(v);
    };
    for (vertex_id v = n; v-- > 0;)
        if (sinks.is_removable(v))
            unlock(v);
    flat_array<vertex_id> removed;
    for (std::size_t left = released.size();; schedule.unlock(released[--left])) {
        for (vertex_id v = schedule.take(); v != none; v = schedule.take()) {
            removed.push_back(v);
            sinks.remove(v, unlock);
        }
        if (left == 0)
            break;
    }
    std::reverse(removed.begin(), removed.end());
    return removed;
}

inline pdag_part part_left(pdag_part const& part, flat_array<vertex_id> const& removed) {
    flat_array<bool> is_left(part.size(), true);
    for (vertex_id v : removed)
        is_left[v] = false;
    return part_of(part, [&](vertex_id v) { return is_left[v]; });
}

} // namespace boost_psop::detail

#endif
