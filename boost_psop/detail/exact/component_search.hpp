#ifndef BOOST_PSOP_DETAIL_EXACT_COMPONENT_SEARCH_HPP
#define BOOST_PSOP_DETAIL_EXACT_COMPONENT_SEARCH_HPP

// Takes a connected graph, an order and a budget. Gives a DFS or LexDFS that extends the order, by
// trying each way to enter each component of the unvisited graph.
// See doc/internals/solutions.md, "Depth-first searches".

#include <boost_psop/detail/exact/clique_search.hpp>
#include <boost_psop/detail/exact/failed_components.hpp>
#include <boost_psop/detail/exact/look_ahead.hpp>
#include <boost_psop/detail/exact/twin_classes.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// A component has a solution if some entry leaves parts that all have one. So the failure of a
/// part refutes the visit that made it, and nothing in the other parts is tried again.
class component_search {
public:
    /// `order` must be acyclic and outlive this object, and the graph's rows sorted. `twin_class`
    /// may be empty. `tree` is as for look_ahead.
    component_search(flat_graph const& graph, search_kind kind, flat_order const& order,
                     flat_array<vertex_id> const& twin_class, separator_tree const* tree,
                     step_meter& meter, bool explains)
        : graph_(graph), kind_(kind), order_(order), tree_(tree), meter_(meter),
          ahead_(graph, kind, order, tree, meter), is_tested_(graph.size(), tree == nullptr),
          state_(graph, kind, order, meter), blockers_(explains, graph.size(), order, meter),
          failed_(state_, tree != nullptr, meter, blockers_.bytes_to_spare()),
          next_twin_(link_twins(graph.size(), twin_class, order,
                                {state_.entries(0).begin(), state_.entries(0).end()})) {}

    /// An early mistake could use up the budget, so it begins again now and then, with other
    /// choices. The lengths of the runs are Luby, Sinclair and Zuckerman's: 1 1 2 1 1 2 4.
    exact_answer run() {
        for (vertex_id v : state_.entries(0))
            if (may_enter(0, v))
                starts_.push_back(v);
        for (std::uint64_t round = 1, length = 1; !starts_.empty();) {
            std::uint64_t const earlier_tries = tries_;
            vertex_id& start = starts_[draws_.below(starts_.size())];
            switch (is_refuted(start) ? progress::failed
                                      : explore(start, failures_per_run * length)) {
            case progress::solved:
                return {
                    search_outcome::yes,
                    search_ordering(graph_, kind_, permutation(sorted_by_key(state_.positions()))),
                    {}};
            case progress::out_of_budget:
                return {};
            case progress::failed:
                start = starts_.back();
                starts_.pop_back();
                break;
            case progress::paused:
                length = (round & (~round + 1)) == length ? 1 : 2 * length;
                round += length == 1 ? 1 : 0;
            }
            state_.undo_to(0);
            if (tree_ == nullptr || order_.has_tiers() || starts_.empty())
                continue;
            if (!by_cliques_)
                by_cliques_.emplace(graph_, *tree_, order_.constraints, meter_, blockers_);
            if (exact_answer found = by_cliques_->resume(reads_per_try * (tries_ - earlier_tries));
                found.outcome != search_outcome::out_of_budget)
                return found;
        }
        return blockers_.refusal();
    }

private:
    enum class progress { solved, failed, paused, out_of_budget };

    static constexpr std::uint64_t failures_per_run = 32;
    /// What the search by cliques may read for each try of this one, to share the budget with it.
    static constexpr std::uint64_t reads_per_try = 1024;

    /// A component that is being searched.
    struct frame {
        index component;
        index visits;           ///< Those made before it was entered.
        std::uint64_t tries;    ///< Likewise.
        std::size_t next_entry; ///< Counts up from a random place, and wraps around.
        std::size_t entries_left;
        index next_part = none; ///< Of the entry in hand; `none` if there is none.
        index end_of_parts = none;
        index deciding_time = none; ///< The earliest on which a failure within it has depended.
    };

    /// A run seldom gets far enough to refute its start, so after the first each start is tested.
    bool is_refuted(vertex_id start) {
        if (tries_ == 0 || std::exchange(is_tested_[start], true) || !meter_.take_step())
            return false;
        auto const refuted = ahead_.refute({start}, blockers_.is_kept());
        if (refuted)
            blockers_.add(refuted->blockers);
        return refuted.has_value();
    }

    progress explore(vertex_id start, std::uint64_t most_failures) {
        stack_.assign(1, {0, 0, tries_, 0, 0});
        failures_ = 0;
        if (!enter(start))
            return progress::out_of_budget;
        while (!stack_.empty()) {
            frame& top = stack_.back();
            if (top.next_part != none) {
                if (top.next_part == top.end_of_parts)
                    stack_.pop_back();
                else
                    begin_part(top.next_part++);
            } else if (stack_.size() == 1) {
                return progress::failed;
            } else if (top.entries_left == 0) {
                give_up();
            } else if (failures_ > most_failures + state_.visits()) {
                return progress::paused;
            } else {
                auto const entries = state_.entries(top.component);
                vertex_id const v = entries[top.next_entry++ % entries.size()];
                --top.entries_left;
                if (may_enter(top.component, v) && !enter(v))
                    return progress::out_of_budget;
            }
        }
        return progress::solved;
    }

    bool may_enter(index c, vertex_id v) {
        meter_.count_reads(1);
        if (!state_.must_wait(c, v))
            return next_twin_[v] == none || !state_.holds(c, next_twin_[v]);
        if (blockers_.is_kept())
            blockers_.add(state_.blocker(c, v));
        return false;
    }

    /// Returns false if the budget has run out.
    bool enter(vertex_id v) {
        if (!meter_.take_step() || blockers_.is_full())
            return false;
        ++tries_;
        frame& top = stack_.back();
        top.next_part = state_.count();
        auto const refused = state_.visit(top.component, v);
        top.end_of_parts = state_.count();
        blockers_.add(refused.blockers);
        if (!refused.blockers.empty())
            refute_entry(refused.deciding_time);
        return true;
    }

    void begin_part(index c) {
        if (!state_.is_constrained(c))
            return;
        auto const known = failed_.look_up(c);
        std::size_t const entries = state_.entries(c).size();
        if (known == failed_components::verdict::unknown)
            stack_.push_back({c, state_.visits(), tries_, draws_.below(entries), entries});
        else
            refute_entry(known == failed_components::verdict::fails ? none : 0);
    }

    void give_up() {
        frame const done = stack_.back();
        stack_.pop_back();
        // On other graphs, which vertices are entries depends on the order of the visits too.
        bool const in_order = kind_ == search_kind::lex_dfs &&
                              (tree_ == nullptr || done.deciding_time <= done.visits);
        failed_.add(done.component, in_order, tries_ - done.tries);
        refute_entry(done.deciding_time);
    }

    void refute_entry(index deciding_time) {
        frame& top = stack_.back();
        top.deciding_time = (std::min)(top.deciding_time, deciding_time);
        top.next_part = none;
        state_.undo_to(top.visits);
        ++failures_;
    }

    flat_graph const& graph_;
    search_kind kind_;
    flat_order const& order_;
    separator_tree const* tree_; ///< Null but for a LexDFS of a chordal graph.
    step_meter& meter_;
    look_ahead ahead_;
    flat_array<bool> is_tested_;
    unvisited_components state_;
    blocker_log blockers_;
    failed_components failed_;
    flat_array<vertex_id> next_twin_;
    std::optional<clique_search> by_cliques_;
    flat_array<vertex_id> starts_; ///< Those that have not failed.
    flat_array<frame> stack_;
    std::uint64_t tries_ = 0;
    std::uint64_t failures_ = 0; ///< In this run.
    repeatable_draws draws_;
};

} // namespace boost_psop::detail

#endif
