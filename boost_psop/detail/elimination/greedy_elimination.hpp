#ifndef BOOST_PSOP_DETAIL_ELIMINATION_GREEDY_ELIMINATION_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_GREEDY_ELIMINATION_HPP

#include <boost_psop/detail/dense/greedy_schedule.hpp>
#include <boost_psop/detail/dense/minimal_conflict.hpp>
#include <boost_psop/detail/elimination/shrinking_clique_tree.hpp>

#include <algorithm>
#include <utility>

namespace boost_psop::detail {

/// Removes simplicial vertices that have no successor left. A removal never blocks another, so if
/// this gets stuck, every perfect elimination does.
class greedy_elimination {
public:
    /// `order` is in ranks, and speaks of visiting: elimination runs against it.
    greedy_elimination(separator_tree const& tree, dense_order order)
        : tree_(tree), left_(tree), backwards_(std::move(order)) {
        index const n = tree.vertex_count();
        for (arc& a : backwards_.arcs)
            std::swap(a.from, a.to);
        for (tier_id& tier : backwards_.tier)
            tier = n - 1 - tier;
        greedy_schedule schedule(n, backwards_);
        for (vertex_rank r = n; r-- > 0;)
            if (left_.is_simplicial(r))
                schedule.unlock(r);
        for (vertex_rank r = schedule.take(); r != none; r = schedule.take()) {
            visiting_.push_back(r);
            left_.remove(r, [&](vertex_rank freed) { schedule.unlock(freed); });
        }
        std::reverse(visiting_.begin(), visiting_.end());
    }

    bool is_complete() const { return visiting_.size() == tree_.vertex_count(); }

    /// The removed vertices, the last one first.
    flat_array<vertex_rank> const& visiting_order() const { return visiting_; }

    /// If it is not complete: a minimal conflict, in ranks.
    flat_array<arc> conflict() const {
        if (backwards_.clash)
            return clash_conflict(*backwards_.clash);
        return minimal_conflict(blocking_arcs(), [&](flat_array<arc> const& arcs) {
            return !greedy_elimination(tree_, {arcs, {}, {}}).is_complete();
        });
    }

private:
    /// For each simplicial vertex that is left, one successor that is left too.
    flat_array<arc> blocking_arcs() const {
        index const n = tree_.vertex_count();
        flat_array<bool> is_left(n, true);
        for (vertex_rank r : visiting_)
            is_left[r] = false;
        vertex_rank in_last_tier = none;
        for (vertex_rank r = 0; r < backwards_.tier.size(); ++r)
            if (is_left[r] &&
                (in_last_tier == none || backwards_.tier[r] < backwards_.tier[in_last_tier]))
                in_last_tier = r;
        flat_array<vertex_rank> successor(n, in_last_tier);
        for (arc a : backwards_.arcs)
            if (is_left[a.from])
                successor[a.to] = a.from;
        flat_array<arc> arcs;
        for (vertex_rank r = 0; r < n; ++r)
            if (is_left[r] && left_.is_simplicial(r))
                arcs.push_back({r, successor[r]});
        return arcs;
    }

    separator_tree const& tree_;
    shrinking_clique_tree left_;
    dense_order backwards_;
    flat_array<vertex_rank> visiting_;
};

} // namespace boost_psop::detail

#endif
