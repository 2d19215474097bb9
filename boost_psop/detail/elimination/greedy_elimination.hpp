#ifndef BOOST_PSOP_DETAIL_ELIMINATION_GREEDY_ELIMINATION_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_GREEDY_ELIMINATION_HPP

// Takes the separator tree and an order in visit ids. Gives an ordering that extends it and has no
// fill, or the vertices on which it gets stuck.
// See doc/internals/engines.md, "Elimination without fill".

#include <boost_psop/detail/core/greedy_schedule.hpp>
#include <boost_psop/detail/elimination/shrinking_clique_tree.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// Removes simplicial vertices that have no successor left. A removal never blocks another, so if
/// this gets stuck, every perfect elimination does.
class greedy_elimination {
public:
    /// `order` is in visit ids. It constrains the visiting order, the reverse of the elimination.
    ///
    /// The vertices of `prefix` stay. If that keeps others too, it gives up the last of them, again
    /// and again, but keeps at least `least`.
    greedy_elimination(separator_tree const& tree, flat_order order,
                       flat_array<visit_id> prefix = {}, std::size_t least = 0)
        : tree_(tree), left_(tree), backwards_(backwards(std::move(order), tree.vertex_count())) {
        index const n = tree.vertex_count();
        greedy_schedule schedule(n, backwards_);
        flat_array<bool> is_held(prefix.empty() ? 0 : n, false);
        for (visit_id v : prefix)
            is_held[v] = true;
        auto const unlock = [&](visit_id v) {
            if (prefix.empty() || !is_held[v])
                schedule.unlock(v);
        };
        for (visit_id v = n; v-- > 0;)
            if (left_.is_removable(v))
                unlock(v);
        for (;; prefix.pop_back()) {
            for (visit_id v = schedule.take(); v != none; v = schedule.take()) {
                visiting_.push_back(v);
                left_.remove(v, unlock);
            }
            if (prefix.size() <= least || prefix.size() + visiting_.size() == n)
                break;
            is_held[prefix.back()] = false;
            if (left_.is_removable(prefix.back()))
                unlock(prefix.back());
        }
        std::reverse(visiting_.begin(), visiting_.end());
    }

    index vertex_count() const { return tree_.vertex_count(); }
    bool is_complete() const { return visiting_.size() == tree_.vertex_count(); }

    /// The removed vertices, the last one first.
    flat_array<visit_id> const& visiting_order() const { return visiting_; }

    std::optional<constraint> const& clash() const { return backwards_.clash; }

    /// The clique tree of the vertices that are left.
    shrinking_clique_tree const& left() const { return left_; }

    /// For each simplicial vertex that is left, one successor that is left too.
    flat_array<constraint> blocking_constraints() const {
        index const n = tree_.vertex_count();
        flat_array<bool> is_left(n, true);
        for (visit_id v : visiting_)
            is_left[v] = false;
        visit_id in_last_tier = none;
        for (visit_id v = 0; v < backwards_.tier.size(); ++v)
            if (is_left[v] &&
                (in_last_tier == none || backwards_.tier[v] < backwards_.tier[in_last_tier]))
                in_last_tier = v;
        flat_array<visit_id> successor(n, in_last_tier);
        for (constraint pair : backwards_.constraints)
            if (is_left[pair.earlier])
                successor[pair.later] = pair.earlier;
        flat_array<constraint> constraints;
        for (visit_id v = 0; v < n; ++v)
            if (is_left[v] && left_.is_removable(v))
                constraints.push_back({v, successor[v]});
        return constraints;
    }

private:
    separator_tree const& tree_;
    shrinking_clique_tree left_;
    flat_order backwards_;
    flat_array<visit_id> visiting_;
};

} // namespace boost_psop::detail

#endif
