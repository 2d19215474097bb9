#ifndef BOOST_PSOP_DETAIL_PROOF_GREEDY_REPAIR_HPP
#define BOOST_PSOP_DETAIL_PROOF_GREEDY_REPAIR_HPP

// Takes pairs in the order of their importance, tiers that must hold, and any solver. Gives each
// pair its verdict: it is kept if it has a solution together with those kept before it.
// See doc/internals/conflicts.md, "Repair".

#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/detail/proof/kept_pairs.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>

namespace boost_psop::detail {

/// A solver's answer to an order that has no cycle and no clash.
struct solver_answer {
    bool is_feasible = false;
    flat_array<index> ordering;
    /// After a no: pairs of the order, or implied by its tiers, that have no solution either. A
    /// shorter list saves solves. If it is empty, the repair bisects and names no conflict.
    flat_array<constraint> conflict;
};

/// Pairs are identified by their positions in `pairs`.
class greedy_repair {
public:
    using solver = std::function<solver_answer(flat_order const&)>;

    /// `fixed` has no constraints. `pairs` must outlive this object.
    greedy_repair(index n, flat_order fixed, flat_array<constraint> const& pairs, solver solve)
        : n_(n), pairs_(pairs), solve_(std::move(solve)), order_(std::move(fixed)), kept_(n, pairs),
          by_pair_(sorted_by_key(pairs)), first_copy_(pairs.size()),
          culprits_at_(pairs.size(), none) {
        BOOST_ASSERT(order_.constraints.empty());
        for (std::size_t k = 0; k < by_pair_.size(); ++k) {
            bool const repeats = k > 0 && pairs[by_pair_[k]] == pairs[by_pair_[k - 1]];
            first_copy_[by_pair_[k]] = repeats ? first_copy_[by_pair_[k - 1]] : by_pair_[k];
        }
    }

    /// False if the tiers alone have no solution. Otherwise calls dropped(position, the kept pairs
    /// that it conflicts with) in order, and progress(how many are decided) after each solve.
    bool run(std::function<void(index, slice<index const>)> const& dropped,
             std::function<void(index)> const& progress) {
        if (order_.clash || !adopt(solve_(order_)))
            return false;
        for (index i = 0; i < pairs_.size(); ++i)
            if (tier(pairs_[i].earlier) > tier(pairs_[i].later))
                drop(first_copy_[i], {});
        stride_ = pairs_.size();
        for (;;) {
            for (; next_ < pairs_.size() && is_decided_without_solver(next_); ++next_)
                if (is_dropped(next_)) {
                    dropped(next_, culprits_[culprits_at_[first_copy_[next_]]]);
                } else if (is_for_solver(next_)) {
                    order_.constraints.push_back(pairs_[next_]);
                    kept_.keep(next_);
                }
            progress(next_);
            if (next_ == pairs_.size())
                return true;
            decide_more();
        }
    }

    /// After run(): a solution of all that is kept.
    flat_array<index> const& ordering() const { return ordering_; }

private:
    tier_id tier(index v) const { return order_.tier_of(v); }
    bool is_dropped(index i) const { return culprits_at_[first_copy_[i]] != none; }
    bool is_obeyed(index i) const { return place_[pairs_[i].earlier] < place_[pairs_[i].later]; }

    bool is_for_solver(index i) const {
        return first_copy_[i] == i && !is_dropped(i) &&
               tier(pairs_[i].earlier) == tier(pairs_[i].later);
    }

    /// Also drops the pair if it closes a cycle with those kept.
    bool is_decided_without_solver(index i) {
        if (is_dropped(i) || is_obeyed(i))
            return true;
        flat_array<index> chain = kept_.find_chain(pairs_[i].later, pairs_[i].earlier, place_);
        if (chain.empty())
            return false;
        std::sort(chain.begin(), chain.end());
        drop(i, chain);
        conflict_.clear(); // It may have held this pair.
        return true;
    }

    /// Tries the next stride_ pairs at once, and doubles the stride if that succeeds. While a
    /// conflict is known, it goes halfway to the conflict's last pair, until the others are kept.
    void decide_more() {
        if (!conflict_.empty()) {
            if (drop_if_certain())
                return;
            stride_ = (conflict_.back() + 1 - next_) / 2;
        }
        if (try_up_to(to_index((std::min)(pairs_.size(), next_ + stride_))))
            stride_ = (std::min)(2 * stride_, pairs_.size());
    }

    /// Drops the conflict's last pair if its other pairs are all kept, since the undecided pairs
    /// before it cannot change that. Returns whether it did.
    bool drop_if_certain() {
        if (is_unexplained_ ? conflict_.back() > next_
                            : conflict_.size() > 1 && conflict_[conflict_.size() - 2] >= next_)
            return false;
        index const last = conflict_.back();
        conflict_.pop_back();
        drop(last, conflict_);
        conflict_.clear();
        return true;
    }

    bool try_up_to(index end) {
        std::size_t const kept = order_.constraints.size();
        for (index i = next_; i < end; ++i)
            if (is_for_solver(i))
                order_.constraints.push_back(pairs_[i]);
        solver_answer answer;
        auto const cycle = find_cycle(n_, order_.constraints);
        for (std::size_t k = 0; k < cycle.size(); ++k)
            answer.conflict.push_back({cycle[k], cycle[(k + 1) % cycle.size()]});
        if (cycle.empty())
            answer = solve_(order_);
        order_.constraints.resize(kept);
        if (!answer.is_feasible)
            remember(answer.conflict, end);
        return adopt(std::move(answer));
    }

    void remember(flat_array<constraint> const& conflict, index end) {
        conflict_.clear();
        for (constraint pair : conflict)
            if (tier(pair.earlier) == tier(pair.later))
                conflict_.push_back(*std::partition_point(
                    by_pair_.begin(), by_pair_.end(), [&](index i) { return pairs_[i] < pair; }));
        conflict_ = sorted_set(std::move(conflict_));
        is_unexplained_ = conflict_.empty();
        if (is_unexplained_)
            conflict_.push_back(end - 1);
        BOOST_ASSERT_MSG(next_ <= conflict_.back() && conflict_.back() < end,
                         "the pairs kept have a solution");
    }

    bool adopt(solver_answer answer) {
        if (!answer.is_feasible)
            return false;
        BOOST_ASSERT(extends(answer.ordering, order_, n_));
        ordering_ = std::move(answer.ordering);
        place_.resize(n_);
        for (index k = 0; k < n_; ++k)
            place_[ordering_[k]] = k;
        return true;
    }

    void drop(index i, flat_array<index> const& culprits) {
        culprits_at_[i] = culprits_.size();
        culprits_.items.insert(culprits_.items.end(), culprits.begin(), culprits.end());
        culprits_.offsets.push_back(culprits_.items.size());
    }

    index n_;
    flat_array<constraint> const& pairs_;
    solver solve_;
    flat_order order_; ///< The tiers, and the pairs kept before next_.
    kept_pairs kept_;
    flat_array<index> by_pair_;
    flat_array<index> first_copy_;  ///< A repeated pair shares the verdict of its first copy.
    flat_array<index> culprits_at_; ///< For a dropped pair, its row of culprits_.
    jagged_array<index> culprits_;
    flat_array<index> ordering_; ///< A solution of order_.
    flat_array<index> place_;
    index next_ = 0;
    std::size_t stride_ = 0;
    flat_array<index> conflict_;  ///< The latest conflict, sorted; empty once a pair is dropped.
    bool is_unexplained_ = false; ///< No pair was named: conflict_ holds the last one tried.
};

} // namespace boost_psop::detail

#endif
