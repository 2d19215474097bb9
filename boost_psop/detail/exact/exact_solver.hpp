#ifndef BOOST_PSOP_DETAIL_EXACT_EXACT_SOLVER_HPP
#define BOOST_PSOP_DETAIL_EXACT_EXACT_SOLVER_HPP

// Takes any graph, a kind of search, an order and a budget. Gives an ordering, constraints that
// have no solution, or no answer. Each component is solved by itself.
// See doc/internals/engines.md, "The exact search".

#include <boost_psop/detail/core/tiers.hpp>
#include <boost_psop/detail/exact/component_sequence.hpp>
#include <boost_psop/detail/exact/exact_component.hpp>
#include <boost_psop/detail/proof/minimal_conflict.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// Solves orders on any graph, one component at a time. Orders and answers are in the visit ids of
/// `searched`, a search of the same kind, in which each component is an interval.
class exact_solver {
public:
    exact_solver(flat_graph const& graph, search_kind kind, searched_graph const& searched,
                 step_meter meter)
        : graph_(graph), kind_(kind), searched_(searched), meter_(std::move(meter)),
          component_of_(graph.size()) {
        for (visit_id v = 0; v < searched.size(); ++v) {
            if (searched.earlier(v).empty())
                first_visit_.push_back(v);
            component_of_[v] = to_index(first_visit_.size() - 1);
        }
        first_visit_.push_back(searched.size());
        // Small components go first, so that a large one cannot use up the budget before they fail.
        flat_array<index> sizes;
        for (index c = 0; c + 1 < first_visit_.size(); ++c)
            sizes.push_back(size_of(c));
        by_size_ = sorted_by_key(sizes);
    }

    /// `order` must be acyclic.
    exact_answer solve(flat_order const& order, bool explains) {
        if (order.clash)
            return {search_outcome::no, {}, clash_conflict(*order.clash), true};
        index const count = to_index(by_size_.size());
        auto sequence = sequence_components(count, component_of_, order);
        std::sort(sequence.blockers.begin(), sequence.blockers.end());
        // These pairs form one cycle of components, so they are a minimal conflict.
        if (!sequence.blockers.empty())
            return {search_outcome::no, {}, sequence.blockers, true};
        auto const inner_constraints = group_by<constraint>(count, [&](auto add) {
            for (constraint pair : order.constraints)
                if (index const c = component_of_[pair.earlier]; c == component_of_[pair.later])
                    add(c, {pair.earlier - first_visit_[c], pair.later - first_visit_[c]});
        });

        flat_array<visit_id> arranged = numbers_below(searched_.size());
        bool is_decided = true;
        for (index c : by_size_) {
            flat_order const inner = order_within(order, c, inner_constraints[c]);
            if (inner.constraints.empty() && !inner.has_tiers())
                continue;
            visit_id const first = first_visit_[c];
            exact_answer answer = component(c).solve(inner, meter_, explains);
            if (answer.outcome == search_outcome::no) {
                for (constraint& pair : answer.blockers)
                    pair = {first + pair.earlier, first + pair.later};
                std::sort(answer.blockers.begin(), answer.blockers.end());
                // One pair always has a solution: begin with its earlier vertex.
                answer.is_minimal = answer.blockers.size() == 2;
                return answer;
            }
            is_decided = is_decided && answer.outcome == search_outcome::yes;
            for (std::size_t i = 0; i < answer.ordering.size(); ++i)
                arranged[first + i] = first + answer.ordering[i];
        }
        if (!is_decided)
            return {};
        exact_answer answer{search_outcome::yes, {}, {}};
        for (index c : sequence.components)
            answer.ordering.insert(answer.ordering.end(), arranged.data() + first_visit_[c],
                                   arranged.data() + first_visit_[c + 1]);
        BOOST_ASSERT(extends(answer.ordering, order, searched_.size()));
        return answer;
    }

    /// Shrinks pairs that have no solution. Returns false if the budget ran out before they were
    /// minimal. They have no solution even then.
    bool minimise(flat_array<constraint>& conflict) {
        bool has_budget = true;
        flat_array<constraint> minimal =
            minimal_conflict(conflict, [&](flat_array<constraint> const& constraints) {
                meter_.count_reads(graph_.size() + graph_.items.size() + constraints.size());
                has_budget = has_budget && meter_.take_step();
                // Once the budget is spent, answering "infeasible" ends the minimisation soonest.
                if (!has_budget)
                    return true;
                auto const outcome = solve({constraints, {}, {}}, false).outcome;
                has_budget = outcome != search_outcome::out_of_budget;
                if (outcome == search_outcome::no)
                    conflict = constraints;
                return outcome != search_outcome::yes;
            });
        if (has_budget)
            conflict = std::move(minimal);
        return has_budget;
    }

    /// For each visit id, whether some search visits it last. Nothing if the budget runs out.
    std::optional<flat_array<bool>> end_vertices() {
        flat_array<bool> is_end(searched_.size(), true);
        for (index c : by_size_) {
            if (size_of(c) <= 2)
                continue;
            auto const own = exact_component(subgraph(c), kind_).end_vertices(meter_);
            if (!own)
                return std::nullopt;
            std::copy(own->begin(), own->end(), is_end.begin() + first_visit_[c]);
        }
        return is_end;
    }

private:
    index size_of(index c) const { return first_visit_[c + 1] - first_visit_[c]; }

    /// The order inside c, numbered from 0. It has no tiers if all of c lies in one tier.
    flat_order order_within(flat_order const& order, index c,
                            slice<constraint const> constraints) const {
        flat_order inner{{constraints.begin(), constraints.end()}, {}, {}};
        if (!order.has_tiers())
            return inner;
        flat_array<tier_id> const tier(order.tier.data() + first_visit_[c],
                                       order.tier.data() + first_visit_[c + 1]);
        if (std::count(tier.begin(), tier.end(), tier[0]) < tier.end() - tier.begin())
            inner.tier = detail::to_tiers(tier);
        return inner;
    }

    exact_component const& component(index c) {
        if (auto const known = components_.find(c); known != components_.end())
            return known->second;
        return components_.try_emplace(c, subgraph(c), kind_).first->second;
    }

    flat_graph subgraph(index c) const {
        flat_graph part;
        for (visit_id v = first_visit_[c]; v < first_visit_[c + 1]; ++v) {
            for (vertex_id w : graph_[searched_.vertex_at[v]])
                part.items.push_back(searched_.visit_of[w] - first_visit_[c]);
            part.offsets.push_back(part.items.size());
        }
        return part;
    }

    flat_graph const& graph_;
    search_kind kind_;
    searched_graph const& searched_;
    step_meter meter_;
    flat_array<index> component_of_;
    flat_array<visit_id> first_visit_;
    flat_array<index> by_size_;
    std::map<index, exact_component> components_; ///< Built when an order first needs them.
};

} // namespace boost_psop::detail

#endif
