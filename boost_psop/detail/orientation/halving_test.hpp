#ifndef BOOST_PSOP_DETAIL_ORIENTATION_HALVING_TEST_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_HALVING_TEST_HPP

// Takes a part of a PDAG that is closed under Meek's rules, with its pairs. Gives, for each of many
// vertices, those that precede it in every ordering: what stays when all else is eliminated.
// See doc/internals/orientation.md, "The arcs that are forced".

#include <boost_psop/detail/orientation/extension_finder.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// Holds half of the vertices and eliminates all it can, then a quarter, down to one, and undoes
/// that on the way to the next. A step costs only what it removes. In such a PDAG a potential sink
/// is a vertex without children that is simplicial in its undirected component.
class halving_test {
public:
    /// `asked` lists the vertices that will be held, in that order.
    halving_test(pdag_part part, flat_array<vertex_id> const& asked)
        : part_(std::move(part)),
          tree_(search_known_chordal(edges_within(part_.pdag, undirected_components(part_.pdag)))),
          left_(tree_), asked_(renamed(asked, tree_.mcs().visit_of)), waiting_(part_.size(), 1) {
        flat_array<constraint> links = list_arcs(part_.pdag);
        links.insert(links.end(), part_.pairs.begin(), part_.pairs.end());
        links = renamed(std::move(links), tree_.mcs().visit_of);
        predecessors_ = list_predecessors(part_.size(), links);
        for (constraint link : links)
            ++waiting_[link.earlier];
        for (visit_id v : asked_)
            ++waiting_[v];
        for (visit_id v = 0; v < part_.size(); ++v)
            waiting_[v] += left_.is_removable(v) ? 0U : 1U;
        for (visit_id v = 0; v < part_.size(); ++v)
            release(v);
        released_.clear();
        left_.set_checkpoint();
        levels_.push_back({0, to_index(asked_.size()), 0, 0});
    }

    halving_test(halving_test const&) = delete;
    halving_test& operator=(halving_test const&) = delete;

    pdag_part const& whole() const { return part_; }

    /// Holds only the vertex at this place of `asked`, which must not be before the last one held.
    void hold(index turn) {
        for (; turn >= levels_.back().end; levels_.pop_back()) {
            left_.roll_back(levels_.back().changes);
            for (; released_.size() > levels_.back().released; released_.pop_back())
                ++waiting_[released_.back()];
        }
        while (levels_.back().end - levels_.back().first > 1) {
            level const above = levels_.back();
            index const middle = above.first + (above.end - above.first) / 2;
            bool const is_early = turn < middle;
            levels_.push_back({is_early ? above.first : middle, is_early ? middle : above.end,
                               left_.changes(), released_.size()});
            for (index i = is_early ? middle : above.first; i < (is_early ? above.end : middle);
                 ++i)
                release(asked_[i]);
        }
    }

    /// Whether v is the vertex that is held, or precedes it in every ordering.
    bool stays(vertex_id v) const { return waiting_[tree_.mcs().visit_of[v]] > 0; }

private:
    struct level {
        index first; ///< The places in [first, end) of `asked` are held.
        index end;
        std::size_t changes; ///< These two say what to undo when the level is left.
        std::size_t released;
    };

    /// Takes away one reason for which v stays, and eliminates all that can then go.
    void release(visit_id v) {
        std::size_t done = released_.size();
        for (released_.push_back(v); done < released_.size(); ++done)
            if (visit_id const next = released_[done]; --waiting_[next] == 0) {
                left_.remove(next, [&](visit_id freed) { released_.push_back(freed); });
                released_.insert(released_.end(), predecessors_[next].begin(),
                                 predecessors_[next].end());
            }
    }

    pdag_part part_;
    separator_tree tree_;
    shrinking_clique_tree left_;
    flat_array<visit_id> asked_;
    jagged_array<visit_id, index> predecessors_;
    /// By visit id: its successors that are left, 1 if it is held, and 1 if it is not simplicial.
    flat_array<index> waiting_;
    flat_array<visit_id> released_;
    flat_array<level> levels_;
};

} // namespace boost_psop::detail

#endif
