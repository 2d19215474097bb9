#ifndef BOOST_PSOP_DETAIL_PROOF_STALL_TRIMMER_HPP
#define BOOST_PSOP_DETAIL_PROOF_STALL_TRIMMER_HPP

// Takes an elimination that has stalled, with at most one pair from each vertex. Drops its
// vertices, or its pairs, one at a time, for as long as it still stalls.
// See doc/internals/conflicts.md, "Conflicts without MCS".

#include <boost_psop/detail/core/flat_order.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_psop::detail {

enum class droppable { vertices, pairs };

/// A trial drops one, and goes on eliminating. If that stalls again, the removals stand. Otherwise
/// they are undone, and the one is needed. A trial ends once it frees a vertex that is known to be
/// needed, or whose pair is, since all the rest would follow. A pair is known by its earlier end.
///
/// Shrinking is a shrinking_clique_tree or a potential_sinks. It has is_removable(v), which ignores
/// the pairs, remove(v, freed), set_checkpoint() and roll_back().
template <class Shrinking>
class stall_trimmer {
public:
    /// `is_gone` marks the vertices that `graph` has lost already.
    stall_trimmer(Shrinking graph, flat_array<bool> is_gone, flat_array<constraint> const& pairs,
                  droppable what)
        : graph_(std::move(graph)), what_(what), is_gone_(std::move(is_gone)),
          successor_(size(), none), predecessors_(list_predecessors(size(), pairs)),
          is_needed_(size(), false),
          left_(static_cast<std::size_t>(std::count(is_gone_.begin(), is_gone_.end(), false))) {
        for (constraint pair : pairs)
            successor_[pair.earlier] = pair.later;
        for (flat_array<vertex_id> to_try = numbers_below(size()); !to_try.empty();) {
            vertex_id const v = to_try.back();
            to_try.pop_back();
            // The vertex freed last is nearest to a needed one, so its trial will be short.
            if (is_untried(v) && !try_dropping(v))
                to_try.insert(to_try.end(), freed_.begin(), freed_.end());
        }
    }

    bool keeps(vertex_id v) const { return !is_gone_[v]; }

    /// Sorted.
    flat_array<constraint> kept_pairs() const {
        flat_array<constraint> kept;
        for (vertex_id v = 0; v < size(); ++v)
            if (keeps(v) && has_pair(v))
                kept.push_back({v, successor_[v]});
        return kept;
    }

private:
    index size() const { return to_index(is_gone_.size()); }
    bool has_pair(vertex_id v) const { return successor_[v] != none && keeps(successor_[v]); }

    bool is_untried(vertex_id v) const {
        return keeps(v) && !is_needed_[v] && (what_ == droppable::vertices || has_pair(v));
    }

    bool try_dropping(vertex_id v) {
        if (what_ == droppable::pairs && !graph_.is_removable(v)) {
            successor_[v] = none;
            return true;
        }
        graph_.set_checkpoint();
        freed_.assign(1, v);
        is_gone_[v] = true;
        bool frees_needed = false;
        auto const offer = [&](vertex_id w) {
            if (is_gone_[w] || has_pair(w) || !graph_.is_removable(w))
                return;
            is_gone_[w] = true;
            freed_.push_back(w);
            frees_needed = frees_needed || is_needed_[w];
        };
        for (std::size_t done = 0; done < freed_.size() && !frees_needed; ++done) {
            vertex_id const next = freed_[done];
            graph_.remove(next, offer);
            for (vertex_id w : predecessors_[next])
                offer(w);
        }
        if (!frees_needed && freed_.size() < left_) {
            left_ -= freed_.size();
            return true;
        }
        graph_.roll_back();
        for (vertex_id w : freed_)
            is_gone_[w] = false;
        is_needed_[v] = true;
        return false;
    }

    Shrinking graph_;
    droppable what_;
    flat_array<bool> is_gone_;        ///< Removed, or about to be in this trial.
    flat_array<vertex_id> successor_; ///< `none` without a pair, or once that is dropped.
    jagged_array<vertex_id, index> predecessors_;
    flat_array<bool> is_needed_;
    flat_array<vertex_id> freed_;
    std::size_t left_;
};

} // namespace boost_psop::detail

#endif
