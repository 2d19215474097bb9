#ifndef BOOST_PSOP_DETAIL_EXACT_PARTIAL_SEARCH_HPP
#define BOOST_PSOP_DETAIL_EXACT_PARTIAL_SEARCH_HPP

// Takes a connected graph, an order and a rule for ties. Gives the vertices that may come next.
// See doc/internals/engines.md, "The exact search".

#include <boost_psop/detail/exact/predecessor_rows.hpp>
#include <boost_psop/detail/exact/step_meter.hpp>
#include <boost_psop/detail/exact/twin_classes.hpp>
#include <boost_psop/search_kind.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// The beginning of a search under an acyclic order, whose last visit can be undone. This class
/// enforces the order. Ties (counted_ties or queued_ties) enforces the kind of search, and has:
///
/// - holds(v): whether v is unvisited.
/// - next_tie(after): the tie that follows `after`; the first for `none`; `none` after the last.
/// - release(v, frees_others): v no longer waits for any vertex.
/// - lists_released_first(): whether next_tie lists the released ties before the others.
/// - remove(v): begins a visit.
/// - raise_neighbours(v, f): ends it, and calls f(w) if w may have overtaken a vertex.
/// - find_overtaken(w, hint): a vertex that can no longer come before w, or `none`. The hint is a
///   row of predecessors to choose from, or the one vertex to try first.
/// - save() and restore(saved), which also restores the order of the ties.
template <class Ties>
class partial_search {
public:
    struct checkpoint {
        typename Ties::checkpoint ties;
        index lowest = 0;
    };

    /// `twin_class` may be empty. Twins that the order treats alike are visited in one fixed order.
    partial_search(flat_graph const& graph, search_kind kind, flat_order const& order,
                   flat_array<vertex_id> const& twin_class, step_meter& meter)
        : graph_(graph), meter_(meter), tier_(order.all_tiers(graph.size())),
          successors_(list_successors(graph.size(), order.constraints)),
          predecessors_(predecessor_rows(graph, order.constraints)),
          by_tier_(numbers_below(graph.size())), waiting_(graph.size(), 1),
          constraints_left_(order.constraints.size()), unvisited_(graph.size()),
          ties_(graph, kind, meter) {
        std::stable_sort(by_tier_.begin(), by_tier_.end(), [&](vertex_id a, vertex_id b) {
            return std::make_pair(tier_[a], graph[a].size()) <
                   std::make_pair(tier_[b], graph[b].size());
        });
        for (vertex_id v : successors_.items)
            ++waiting_[v];
        next_twin_ = link_twins(graph.size(), twin_class, order, by_tier_);
        for (vertex_id v : next_twin_)
            if (v != none)
                ++waiting_[v];
        for_each_in_lowest_tier([&](vertex_id v) { release(v); });
    }

    Ties const& ties() const { return ties_; }
    index unvisited() const { return unvisited_; }
    bool is_visited(vertex_id v) const { return !ties_.holds(v); }

    /// If this is false, every completion of the search is a solution.
    bool is_constrained() const {
        return unvisited() > 0 &&
               (constraints_left_ > 0 || tier_[lowest()] != tier_[by_tier_.back()]);
    }

    /// Of the vertices that may come next, the one that follows `after`, or the first. `none` past
    /// the last.
    vertex_id next_choice(vertex_id after = none) {
        vertex_id v = ties_.next_tie(after);
        for (; v != none && waiting_[v] > 0; v = ties_.next_tie(v)) {
            if (ties_.lists_released_first())
                return none;
            meter_.count_reads(1);
        }
        return v;
    }

    /// For each tie that a constraint or a tier keeps waiting, calls function(a pair that does so).
    /// `last_choice` is the last vertex that next_choice gives, or `none`.
    template <class Function>
    void for_each_blocker(vertex_id last_choice, Function function) {
        for (vertex_id v = ties_.next_tie(ties_.lists_released_first() ? last_choice : none);
             v != none; v = ties_.next_tie(v))
            if (auto const pair = blocker(v))
                function(*pair);
    }

    checkpoint save() const { return {ties_.save(), lowest_}; }

    /// Visits v, one of the choices. Returns a pair that can no longer be met, if it notices one.
    std::optional<constraint> visit(vertex_id v) {
        BOOST_ASSERT(!is_visited(v) && waiting_[v] == 0);
        meter_.count_reads(graph_[v].size() + successors_[v].size());
        ties_.remove(v);
        constraints_left_ -= successors_[v].size();
        for_each_waiting_for(v, [&](vertex_id w) { release(w); });
        if (--unvisited_ == 0)
            return std::nullopt;
        index const was_lowest = lowest_;
        while (is_visited(lowest()))
            ++lowest_;
        meter_.count_reads(lowest_ - was_lowest);
        if (tier_[lowest()] != tier_[v])
            meter_.count_reads(for_each_in_lowest_tier([&](vertex_id w) { release(w); }));

        std::optional<constraint> broken;
        ties_.raise_neighbours(v, [&](vertex_id w) {
            if (!broken && waiting_[w] > 0)
                broken = find_broken_pair(w);
        });
        return broken;
    }

    /// `saved` must date from just before v was visited.
    void undo_visit(vertex_id v, checkpoint saved) {
        auto const hold = [&](vertex_id w) { ++waiting_[w]; };
        if (tier_[lowest()] != tier_[v])
            for_each_in_lowest_tier(hold);
        for_each_waiting_for(v, hold);
        constraints_left_ += successors_[v].size();
        ++unvisited_;
        lowest_ = saved.lowest;
        ties_.restore(saved.ties);
    }

private:
    /// The unvisited vertex of least degree in the lowest unfinished tier.
    vertex_id lowest() const { return by_tier_[lowest_]; }

    std::optional<constraint> blocker(vertex_id v) const {
        meter_.count_reads(1 + predecessors_[v].size());
        for (predecessor p : predecessors_[v])
            if (!is_visited(p.vertex))
                return constraint{p.vertex, v};
        return tier_[v] > tier_[lowest()] ? std::optional<constraint>({lowest(), v}) : std::nullopt;
    }

    /// Calls function(v) for the lowest unfinished tier, which must be unvisited. Returns its size.
    template <class Function>
    index for_each_in_lowest_tier(Function function) {
        index i = lowest_;
        for (; i < by_tier_.size() && tier_[by_tier_[i]] == tier_[lowest()]; ++i)
            function(by_tier_[i]);
        return i - lowest_;
    }

    template <class Function>
    void for_each_waiting_for(vertex_id v, Function function) {
        for (vertex_id w : successors_[v])
            function(w);
        if (next_twin_[v] != none)
            function(next_twin_[v]);
    }

    void release(vertex_id v) {
        if (--waiting_[v] == 0)
            ties_.release(v, !successors_[v].empty());
    }

    std::optional<constraint> find_broken_pair(vertex_id v) const {
        vertex_id passed = ties_.find_overtaken(v, lowest());
        if (passed == none || tier_[passed] >= tier_[v])
            passed = ties_.find_overtaken(v, predecessors_[v]);
        return passed == none ? std::nullopt : std::optional<constraint>({passed, v});
    }

    flat_graph const& graph_;
    step_meter& meter_;
    flat_array<tier_id> tier_;
    jagged_array<vertex_id, index> successors_;
    jagged_array<predecessor, index> predecessors_;
    flat_array<vertex_id> by_tier_; ///< The vertices, sorted by tier and then by degree.
    flat_array<vertex_id> next_twin_;

    /// By vertex: its unvisited predecessors and preceding twin, plus 1 until its tier begins.
    flat_array<std::size_t> waiting_;
    std::size_t constraints_left_;
    index unvisited_;
    index lowest_ = 0; ///< A position in by_tier_.
    Ties ties_;
};

} // namespace boost_psop::detail

#endif
