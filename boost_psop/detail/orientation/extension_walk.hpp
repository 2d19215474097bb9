#ifndef BOOST_PSOP_DETAIL_ORIENTATION_EXTENSION_WALK_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_EXTENSION_WALK_HPP

// Takes a PDAG, an order, and the ordering of one extension. Gives an ordering of every other, by
// reversing one edge at a time.
// See doc/internals/orientation.md, "Listing".

#include <boost_psop/detail/core/permutation.hpp>
#include <boost_psop/detail/orientation/flat_pdag.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_psop::detail {

/// If there is another extension, then there is one that differs in a single edge. The walk fixes
/// that edge reversed, lists what remains, and then fixes it as it was. So no branch is empty, and
/// the whole state is the ordering and the fixed edges.
class extension_walk {
public:
    extension_walk(flat_pdag pdag, flat_order const& order, permutation first)
        : pdag_(std::move(pdag)), successors_(list_successors(pdag_.size(), order.constraints)),
          along_(std::move(first)), parent_count_(pdag_.size(), 0), is_moved_(pdag_.size(), false) {
        for (constraint pair : order.constraints)
            if (pdag_.are_adjacent(pair.earlier, pair.later))
                pdag_.direct(pair.earlier, pair.later);
        for (vertex_id v = 0; v < pdag_.size(); ++v)
            for (edge_end end : pdag_[v]) {
                vertex_id const u = end.other();
                parent_count_[v] += precedes(u, v) ? 1U : 0U;
                if (order.tier_of(u) < order.tier_of(v))
                    pdag_.direct(u, v);
            }
    }

    flat_array<vertex_id> const& ordering() const { return along_.vertex_at; }

    /// Moves to an extension that has not been seen, or returns false.
    bool advance() {
        while (!reverse_any()) {
            for (; !fixed_.empty() && !fixed_.back().is_reversed; fixed_.pop_back())
                pdag_.undirect(fixed_.back().from, fixed_.back().to);
            if (fixed_.empty())
                return false;
            fixed_edge& edge = fixed_.back();
            [[maybe_unused]] bool const is_back = reverse(edge.to, edge.from);
            BOOST_ASSERT_MSG(is_back, "the extension is the one that the reversal gave");
            edge.is_reversed = false;
        }
        return true;
    }

private:
    struct fixed_edge {
        vertex_id from; ///< The edge was from -> to before it was reversed.
        vertex_id to;
        bool is_reversed;
    };

    bool precedes(vertex_id u, vertex_id v) const {
        return along_.visit_of[u] < along_.visit_of[v];
    }

    /// Reversing u -> v keeps the v-structures if the two have the same other parents. Then u is
    /// v's last parent. An undirected edge is in no v-structure, so counting them is enough.
    bool reverse_any() {
        for (vertex_id v = pdag_.size(); v-- > 0;) {
            edge_end const* last = nullptr;
            for (edge_end const& end : pdag_[v])
                if (precedes(end.other(), v) &&
                    (last == nullptr || precedes(last->other(), end.other())))
                    last = &end;
            if (last == nullptr || !last->is_undirected())
                continue;
            vertex_id const u = last->other();
            if (parent_count_[v] == parent_count_[u] + 1 && reverse(u, v)) {
                fixed_.push_back({u, v, true});
                return true;
            }
        }
        return false;
    }

    /// Moves u, and what must follow it, to just after v. Fails if pairs lead from u to v.
    bool reverse(vertex_id u, vertex_id v) {
        visit_id const first = along_.visit_of[u];
        visit_id const last = along_.visit_of[v];
        is_moved_[u] = true;
        for (visit_id at = first; at < last && !is_moved_[v]; ++at) {
            vertex_id const w = along_.vertex_at[at];
            if (!is_moved_[w])
                continue;
            auto const mark = [&](vertex_id later) {
                if (at < along_.visit_of[later] && along_.visit_of[later] <= last)
                    is_moved_[later] = true;
            };
            for (edge_end end : pdag_[w])
                if (w != u || end.other() != v)
                    mark(end.other());
            for (vertex_id later : successors_[w])
                mark(later);
        }
        bool const is_possible = !is_moved_[v];
        if (is_possible) {
            std::stable_partition(along_.vertex_at.begin() + first,
                                  along_.vertex_at.begin() + last + 1,
                                  [&](vertex_id w) { return !is_moved_[w]; });
            pdag_.direct(v, u);
            ++parent_count_[u];
            --parent_count_[v];
        }
        for (visit_id at = first; at <= last; ++at) {
            along_.visit_of[along_.vertex_at[at]] = at;
            is_moved_[along_.vertex_at[at]] = false;
        }
        return is_possible;
    }

    flat_pdag pdag_; ///< An edge is directed here once it may no longer be reversed.
    jagged_array<index, index> successors_;
    permutation along_;
    flat_array<index> parent_count_;
    flat_array<bool> is_moved_;
    flat_array<fixed_edge> fixed_;
};

} // namespace boost_psop::detail

#endif
