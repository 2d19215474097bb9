#ifndef BOOST_PSOP_DETAIL_ELIMINATION_WINDOW_ROUND_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_WINDOW_ROUND_HPP

// Takes a junction tree. Cuts its ordering into windows (runs that can be reordered independently),
// tries greedy rules on each, and gives the ordering made of the best result for each.
// See doc/internals/engines.md, "The search for a goal".

#include <boost_psop/detail/elimination/greedy_trial.hpp>
#include <boost_psop/detail/elimination/window_cut.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// The search keeps three bit matrices of a window, which at this size take 150 MB.
inline constexpr index most_window_vertices = 20'000;

struct costed_tree {
    filled_cliques tree;
    elimination_cost cost;

    costed_tree(flat_graph const& graph, filled_cliques cliques, elimination_measure const& measure)
        : tree(std::move(cliques)), cost(graph, tree.order, tree, measure) {}
};

struct round_plan {
    index most_cliques = 0; ///< The limit on the cliques in a window.
    double slack = 0;       ///< The fraction by which a window's cost may grow.
};

class window_rounds {
public:
    window_rounds(flat_graph const& graph, flat_order const& order,
                  elimination_measure const& measure, work_meter& meter)
        : graph_(graph), order_(order), measure_(measure), meter_(meter) {}

    /// Returns nothing if no window changed, or if the work ran out.
    std::optional<permutation> run(costed_tree const& present, round_plan plan) {
        filled_cliques const& tree = present.tree;
        auto const original = renumber_by(graph_, tree.order);
        auto const order = renamed(order_, tree.order.visit_of);
        auto const top =
            grow_regions(tree, order, list_links(present, original), plan.most_cliques);
        auto windows = cut_into_windows(tree, order, top, plan.most_cliques);
        window_reader reader(tree, original, order.constraints);
        std::uint64_t const overhead = 2000 + 60 * std::uint64_t{graph_.size()} +
                                       100 * std::uint64_t{tree.clique_count()} +
                                       8 * graph_.items.size() + 60 * order.constraints.size();
        meter_.spent += overhead;

        // An unfinished round is discarded, so on a large graph a round tries only some windows.
        std::uint64_t const end = meter_.spent + (std::max)(work_per_round, 2 * overhead);
        auto const start = static_cast<index>(random_() * windows.size());
        window_.vertices.clear();
        bool has_changed = false;
        for (index step = 0; step < windows.size() && meter_.spent < end; ++step) {
            index const i = (start + step) % windows.size();
            if (improve(present, windows[i], reader, plan.slack)) {
                std::copy(best_.rbegin(), best_.rend(), windows.items.data() + windows.offsets[i]);
                has_changed = true;
            }
            if (meter_.is_exhausted())
                return std::nullopt;
        }
        is_first_round_ = false;
        if (!has_changed)
            return std::nullopt;
        return permutation(renamed(std::move(windows.items), tree.order.vertex_at));
    }

private:
    static constexpr std::uint64_t work_per_round = 1U << 28;

    /// Lists (priority, clique) for each separator across which a window may grow. Separators that
    /// are cliques of the graph are left out, since their two sides cannot affect each other.
    flat_array<std::pair<double, clique_id>> list_links(costed_tree const& present,
                                                        searched_graph const& original) {
        auto const is_clique = find_clique_separators(present.tree, original);
        flat_array<std::pair<double, clique_id>> links;
        double const noise = 4 * random_();
        for (clique_id k = 0; k < present.tree.clique_count(); ++k) {
            if (is_clique[k])
                continue;
            visit_id const first = present.tree.supernodes[k].first;
            double const separator_load = present.cost.closed_load[first] -
                                          measure_.load(present.tree.order.vertex_at[first]);
            links.emplace_back(separator_load * (1 + noise * random_()), k);
        }
        return links;
    }

    bool counts_edges() const { return measure_.kind() == goal_kind::fill; }

    /// The window's part of the sum of all tables.
    static double share_of_tables(costed_tree const& present, slice<visit_id const> inner) {
        double share = 0;
        for (visit_id v : inner)
            if (present.tree.ends_clique(v))
                share += std::exp2(present.cost.closed_load[v] - present.cost.log2_table_total);
        return share;
    }

    /// False if the window leaves no choice, or a trial would cost far more than the work so far.
    bool is_worth_trying(filled_cliques const& tree, slice<visit_id const> inner) const {
        double squares = 0;
        bool is_one_clique = order_.constraints.empty();
        for (visit_id v : inner) {
            squares += static_cast<double>(tree.column_count[v]) * tree.column_count[v];
            is_one_clique = is_one_clique && tree.clique_of[v] == tree.clique_of[inner[0]];
        }
        return inner.size() > 1 && !is_one_clique &&
               squares < static_cast<double>(meter_.spent + work_per_round);
    }

    /// Leaves in best_ an order of elimination for the window, if it finds one that is no worse.
    bool improve(costed_tree const& present, slice<visit_id const> inner, window_reader& reader,
                 double slack) {
        if (!is_worth_trying(present.tree, inner))
            return false;
        // A few cliques make up most of the total table size, so their windows get more trials.
        double const share = counts_edges() ? 0 : share_of_tables(present, inner);
        double const density = share * graph_.size() / static_cast<double>(inner.size());
        double const mean_trials = counts_edges() ? 2 : (std::min)(24.0, 6 * std::sqrt(density));
        auto const trials = static_cast<index>(mean_trials + random_());
        if (trials == 0)
            return false;
        reader.open(inner, window_, meter_.spent);
        if (window_.size() > most_window_vertices)
            return false;
        reader.read_edges(window_, meter_.spent);
        if (window_.present_fill == 0)
            return false;
        score_window(present.tree);
        // A tie is accepted too, so that the search can move among orderings of equal cost.
        double const allowed = 1 + 1e-9 + slack;
        return counts_edges() ? run_trials(trials, std::nullopt, allowed * present_fill(present))
                              : run_trials(trials, present.cost.log2_table_total, allowed * share);
    }

    /// The weight of the edges that the present ordering adds to the window, once that is scored.
    double present_fill(costed_tree const& present) {
        if (!measure_.has_blocks())
            return static_cast<double>(window_.present_fill);
        std::int64_t fill = 0;
        for (index v = 0; v < window_.inner; ++v) {
            visit_id const visit = window_.vertices[v];
            auto added =
                static_cast<std::int64_t>(present.cost.closed_load[visit]) - start_[v].weight;
            for (index at = 0; at < window_.adjacent.words(); ++at)
                for_each_bit(window_.adjacent[v][at], at, [&](index w) {
                    added -= window_.vertices[w] < visit ? start_[w].weight : 0;
                });
            fill += start_[v].weight * added;
            meter_.spent += window_.adjacent.words() + 2 * std::uint64_t{start_[v].degree};
        }
        return static_cast<double>(fill);
    }

    /// For the goal `tables`, vertex weights are, at random, the states, their logarithm, or 1.
    void score_window(filled_cliques const& tree) {
        constexpr std::uint64_t heaviest = 1U << 16; // Sums of products must fit in 63 bits.
        enum class weighting { states, logarithm, even };
        auto const chosen = measure_.kind() == goal_kind::tables
                                ? static_cast<weighting>(static_cast<int>(3 * random_()))
                                : weighting::even;
        auto const weigh = [&](visit_id v, scored_graph::scores& scores) {
            vertex_id const id = tree.order.vertex_at[v];
            scores.load = measure_.load(id);
            if (measure_.has_blocks())
                scores.weight = static_cast<std::int64_t>(measure_.size(id));
            else if (chosen == weighting::states)
                scores.weight = static_cast<std::int64_t>((std::min)(measure_.size(id), heaviest));
            else if (chosen == weighting::logarithm)
                scores.weight = 1 + std::lround(4 * scores.load);
        };
        start_.assign(window_, weigh, meter_.spent);
    }

    bool run_trials(index trials, std::optional<double> unit_load, double bound) {
        best_.clear();
        for (index i = 0; i < trials && !meter_.is_exhausted(); ++i) {
            // The first round takes the rules in order, basic ones first. Later ones draw them.
            std::size_t const rule =
                is_first_round_ ? i : static_cast<std::size_t>(random_() * greedy_rules.size());
            auto const cost = trial_.run(window_, start_, greedy_rules[rule % greedy_rules.size()],
                                         unit_load, bound, random_, meter_);
            if (!cost)
                continue;
            bound = *cost;
            best_.clear();
            for (index place : trial_.eliminated())
                best_.push_back(window_.vertices[place]);
        }
        return !best_.empty();
    }

    flat_graph const& graph_;
    flat_order const& order_;
    elimination_measure const& measure_;
    work_meter& meter_;

    seeded_fractions random_;
    bool is_first_round_ = true;
    window_graph window_;
    scored_graph start_;
    greedy_trial trial_;
    flat_array<visit_id> best_;
};

} // namespace boost_psop::detail

#endif
