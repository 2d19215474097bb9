#ifndef BOOST_PSOP_DETAIL_EXACT_BACKTRACKING_MCS_HPP
#define BOOST_PSOP_DETAIL_EXACT_BACKTRACKING_MCS_HPP

// Takes a connected graph, an order and a budget. Gives an MCS that extends the order, by trying
// each way to break the ties.
// See doc/internals/engines.md, "The exact search".

#include <boost_psop/detail/exact/partial_mcs.hpp>
#include <boost_psop/detail/exact/visited_sets.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <queue>
#include <set>

namespace boost_psop::detail {

struct exact_answer {
    search_outcome outcome = search_outcome::out_of_budget;
    flat_array<vertex_id> ordering; ///< On yes.
    flat_array<constraint>
        blockers; ///< On no, if asked for: pairs that have no solution by themselves.
};

/// Tries every way to break the ties of an MCS, depth first. What may follow depends only on the
/// set of visited vertices, so each set is explored once.
///
/// With `explains`, it keeps one pair for each vertex that it could not take and for each branch
/// that it gave up. Those pairs alone would have led to the same search, and so to the same no.
class backtracking_mcs {
public:
    /// `order` must be acyclic, on a graph that is not empty.
    backtracking_mcs(dense_graph const& graph, dense_order const& order,
                     flat_array<vertex_id> const& twin_class, step_meter& meter, bool explains)
        // A few pairs taken from the tiers would no longer treat twins alike.
        : state_(graph, order, explains && order.has_tiers() ? flat_array<vertex_id>{} : twin_class,
                 meter),
          meter_(meter), seen_(meter, meter.bytes() / (explains ? 2 : 1)), explains_(explains),
          most_blockers_(order.constraints.size() + graph.size() +
                         meter.bytes() / 2 / bytes_per_blocker) {}

    exact_answer run() {
        if (!state_.is_constrained())
            return finish_greedily();
        // A poor start could use up the whole budget, so the starts take turns of growing length.
        std::queue<vertex_id> starts;
        while (state_.choice(to_index(starts.size())) != none)
            starts.push(state_.choice(to_index(starts.size())));
        blame_rivals(to_index(starts.size()));
        std::uint64_t turn = std::uint64_t{4} * state_.unvisited();
        for (; !starts.empty(); starts.pop()) {
            switch (explore(starts.front(), turn)) {
            case progress::solved:
                return finish_greedily();
            case progress::out_of_budget:
                return {};
            case progress::paused:
                starts.push(starts.front());
                turn += turn / 16 + 1;
                break;
            case progress::failed:
                break;
            }
        }
        return {search_outcome::no, {}, {blockers_.begin(), blockers_.end()}};
    }

private:
    enum class progress { solved, failed, paused, out_of_budget };

    static constexpr std::size_t bytes_per_blocker = 64;

    struct step {
        vertex_id vertex;
        index tried; ///< How many choices there have been in its place, itself included.
        partial_mcs::checkpoint before;
    };

    /// A paused search comes back quickly to where it was, since it skips the sets that failed.
    progress explore(vertex_id start, std::uint64_t tries) {
        index tried = 0;
        do {
            if (vertex_id const v = path_.empty() ? start : state_.choice(tried); v == none) {
                blame_rivals(tried);
                tried = step_back(true);
            } else if (tries-- == 0) {
                while (!path_.empty())
                    step_back(false);
                return progress::paused;
            } else if (!meter_.take_step() || blockers_.size() > most_blockers_) {
                return progress::out_of_budget;
            } else if (!seen_.extend(v, [&](vertex_id w) { return state_.is_visited(w); })) {
                ++tried;
            } else {
                path_.push_back({v, tried + 1, state_.save()});
                auto const lost = state_.visit(v);
                if (!state_.is_constrained())
                    return progress::solved;
                blame(lost);
                tried = lost ? step_back(true) : 0;
            }
        } while (!path_.empty());
        return progress::failed;
    }

    index step_back(bool has_failed) {
        step const last = path_.back();
        path_.pop_back();
        seen_.retract(has_failed);
        state_.undo_visit(last.vertex, last.before);
        return last.tried;
    }

    void blame(std::optional<constraint> pair) {
        if (explains_ && pair)
            blockers_.insert(*pair);
    }

    void blame_rivals(index first) {
        for (index i = first; explains_ && state_.rival(i) != none; ++i)
            blame(state_.blocker(state_.rival(i)));
    }

    exact_answer finish_greedily() {
        exact_answer result{search_outcome::yes, {}, {}};
        for (step const& taken : path_)
            result.ordering.push_back(taken.vertex);
        while (state_.unvisited() > 0) {
            result.ordering.push_back(state_.choice(0));
            state_.visit(result.ordering.back());
        }
        return result;
    }

    partial_mcs state_;
    step_meter& meter_;
    visited_sets seen_;
    flat_array<step> path_;
    bool explains_;
    std::size_t most_blockers_;
    std::set<constraint> blockers_;
};

} // namespace boost_psop::detail

#endif
