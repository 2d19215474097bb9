#ifndef BOOST_PSOP_DETAIL_ELIMINATION_GREEDY_TRIAL_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_GREEDY_TRIAL_HPP

// Takes the graph of a window (a run of consecutively eliminated vertices) and a greedy rule. Gives
// the order in which the rule eliminates them, and its cost, unless that exceeds a bound.
// See doc/internals/engines.md, "The search for a goal".

#include <boost_psop/detail/elimination/elimination_measure.hpp>
#include <boost_psop/detail/elimination/scored_graph.hpp>
#include <boost_psop/detail/support/tournament.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <random>
#include <utility>

namespace boost_psop::detail {

/// Random numbers in [0, 1) that, unlike the standard distributions, are the same everywhere.
class seeded_fractions {
public:
    double operator()() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

private:
    std::mt19937_64 engine_{1};
};

/// The coefficients of a vertex's score. The vertex of least score is eliminated next.
struct greedy_rule {
    double fill = 0;          ///< Multiplies the weight of the edges that it would add.
    double load = 0;          ///< Multiplies the logarithm of the size of its table.
    bool shares_fill = false; ///< Whether its fill is discounted by the number of its twins.
    double noise = 0;         ///< The score grows by a random fraction, up to this.
    double locality = 0;      ///< The score falls by this fraction once a neighbour is eliminated.
    double order_bias = 0;    ///< The score grows by up to this fraction, to keep the old order.
};

/// With weights on the vertices, minimum fill is weighted minimum fill.
inline constexpr std::array<greedy_rule, 9> greedy_rules{{
    {1, 0, true, 0.01},       // Minimum mean fill (Rothberg and Eisenstat)
    {1, 0, false, 0.01},      // Minimum fill
    {0, 1, false, 0.05},      // Minimum weight
    {1, -0.5, true, 0.2},     // Edges added, less edges removed
    {1, 0, true, 0.3, 0.7},   // Stays next to earlier pivots, for long and thin graphs
    {1, 0, true, 0.5},        // Minimum mean fill with some noise
    {1, 0, true, 8},          // Minimum mean fill with much noise
    {1, 0, true, 0.5, 0, 4},  // Minimum mean fill, close to the present ordering
    {0, 1, false, 0.1, 0, 1}, // Minimum weight, close to the present ordering
}};

class greedy_trial {
public:
    /// The cost is the weight of the edges added. With a `unit_load`, it is the sum of the tables
    /// instead, in units of a table of that load.
    std::optional<double> run(window_graph const& window, scored_graph const& start,
                              greedy_rule rule, std::optional<double> unit_load, double bound,
                              seeded_fractions& random, work_meter& meter) {
        are_weights_blocks_ = !unit_load;
        begin(window, start, rule, random);
        meter.spent += 100 + start.total_words() + 40 * std::uint64_t{window.size()};
        double cost = 0;
        while (eliminated_.size() < window.inner) {
            index const pivot = mirrored(queue_.first_winner());
            if (unit_load && !graph_[pivot].is_covered)
                cost += std::exp2(graph_[pivot].closed_load - *unit_load);
            if (cost > bound || meter.is_exhausted())
                return std::nullopt;
            eliminated_.push_back(pivot);
            waiting_[pivot] = none;
            queue_.set(mirrored(pivot), absent);
            std::int64_t const added = graph_.eliminate(pivot, meter.spent);
            if (!unit_load)
                cost += static_cast<double>(added);
            if (added > 0 && rule.shares_fill)
                meter.spent += count_twins(graph_.inner_clique());
            for (index v : window.predecessors[pivot]) {
                --waiting_[v];
                update_key(v);
            }
            for (index v : graph_.inner_clique())
                discount_[v] = 1 - rule.locality;
            graph_.report_changes([&](index v) {
                update_key(v);
                meter.spent += 20;
            });
        }
        return cost <= bound ? std::optional(cost) : std::nullopt;
    }

    /// Indices into the window's vertices, in the order of elimination.
    flat_array<index> const& eliminated() const { return eliminated_; }

private:
    static constexpr double absent = std::numeric_limits<double>::lowest();

    /// Turns a vertex into its place in queue_, and back, so that ties keep the present ordering.
    index mirrored(index v) const { return to_index(waiting_.size()) - 1 - v; }

    void begin(window_graph const& window, scored_graph const& start, greedy_rule rule,
               seeded_fractions& random) {
        graph_ = start;
        rule_ = rule;
        eliminated_.clear();
        waiting_.assign(window.inner, 0);
        for (index v : window.predecessors.items)
            ++waiting_[v];
        share_.assign(window.inner, 1);
        discount_.assign(window.inner, 1);
        scale_.resize(window.inner);
        queue_.reset(window.inner);
        for (index v = 0; v < window.inner; ++v) {
            double const lateness = 1 - static_cast<double>(v) / window.inner;
            if (rule.shares_fill && unknowns(v) > 1)
                share_[v] = share_among(unknowns(v));
            scale_[v] = 1 + rule.noise * random() + rule.order_bias * lateness;
            update_key(v);
        }
    }

    void update_key(index v) {
        if (waiting_[v] != 0)
            return;
        auto const& scores = graph_[v];
        double const score = rule_.fill * share_[v] * static_cast<double>(scores.missing) +
                             rule_.load * scores.closed_load;
        // A vertex whose neighbours are a clique can go at once, whatever the goal.
        queue_.set(mirrored(v), scores.missing == 0 ? -absent : -score * scale_[v] * discount_[v]);
    }

    /// The unknowns of a block are twins.
    std::int64_t unknowns(index v) const { return are_weights_blocks_ ? graph_[v].weight : 1; }

    static double share_among(std::int64_t twins) {
        return std::pow(static_cast<double>(twins), -0.7);
    }

    std::uint64_t count_twins(slice<index const> vertices) {
        by_hash_.clear();
        for (index v : vertices)
            by_hash_.emplace_back(graph_[v].closed_hash, v);
        std::sort(by_hash_.begin(), by_hash_.end());
        for (std::size_t first = 0, last = 0; first < by_hash_.size();) {
            std::int64_t twins = 0;
            while (last < by_hash_.size() && by_hash_[last].first == by_hash_[first].first)
                twins += unknowns(by_hash_[last++].second);
            double const share = share_among(twins);
            for (; first < last; ++first)
                share_[by_hash_[first].second] = share;
        }
        return 30 * vertices.size();
    }

    scored_graph graph_;
    greedy_rule rule_;
    bool are_weights_blocks_ = false;
    tournament<double> queue_{0, absent}; ///< By the score, negated.
    flat_array<index> waiting_; ///< Counts remaining successors. It is `none` once eliminated.
    flat_array<double> share_;  ///< The fraction of a vertex's fill that counts in its score.
    flat_array<double> discount_;
    flat_array<double> scale_;
    flat_array<index> eliminated_;
    flat_array<std::pair<std::uint64_t, index>> by_hash_;
};

} // namespace boost_psop::detail

#endif
