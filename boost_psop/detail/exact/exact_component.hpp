#ifndef BOOST_PSOP_DETAIL_EXACT_EXACT_COMPONENT_HPP
#define BOOST_PSOP_DETAIL_EXACT_EXACT_COMPONENT_HPP

// Takes a connected graph and a kind of search. Answers what theory settles without a search, and
// hands the rest to backtracking_search or component_search.
// See doc/internals/solutions.md, "The exact search for each kind".

#include <boost_psop/detail/core/tiers.hpp>
#include <boost_psop/detail/elimination/peo_conflict.hpp>
#include <boost_psop/detail/exact/backtracking_search.hpp>
#include <boost_psop/detail/exact/component_search.hpp>
#include <boost_psop/detail/exact/counted_ties.hpp>
#include <boost_psop/detail/exact/last_vertex.hpp>
#include <boost_psop/detail/exact/nested_separators.hpp>
#include <boost_psop/detail/exact/queued_ties.hpp>
#include <boost_psop/detail/exact/twin_classes.hpp>
#include <boost_psop/detail/search/cut_vertices.hpp>
#include <boost_psop/detail/solver/dead_end.hpp>
#include <boost_psop/detail/solver/end_vertices.hpp>
#include <boost_psop/detail/solver/layout.hpp>

#include <algorithm>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// Whether every such search is an MNS, and so on a chordal graph a reversed perfect elimination.
constexpr bool is_always_mns(search_kind kind) {
    return kind == search_kind::lex_bfs || kind == search_kind::lex_dfs ||
           kind == search_kind::mcs || kind == search_kind::mns;
}

/// The vertex that has the highest tier to itself, or `none`.
inline vertex_id required_last(flat_order const& order) {
    auto const* const highest = std::max_element(order.tier.begin(), order.tier.end());
    return order.has_tiers() && std::count(highest, order.tier.end(), *highest) == 1
               ? to_index(highest - order.tier.begin())
               : none;
}

class exact_component {
public:
    exact_component(flat_graph graph, search_kind kind) : graph_(std::move(graph)), kind_(kind) {
        if (uses_queue(kind))
            sort_rows(graph_);
        if (searched_graph mcs = run_mcs(graph_); !find_missing_chord(mcs))
            chordal_.emplace(std::move(mcs));
        if (!chordal_ || kind != search_kind::mcs)
            twin_class_ = find_twin_classes(graph_);
    }

    exact_answer solve(flat_order const& order, step_meter& meter, bool explains) const {
        vertex_id const last = required_last(order);
        if (chordal_)
            if (exact_answer known = settle(order, last, explains);
                known.outcome != search_outcome::out_of_budget)
                return known;
        if (chordal_ && uses_queue(kind_) && !order.has_tiers())
            return search_within(hull_of(order.constraints), order, meter, explains);
        if (last == none || !is_breadth_first(kind_))
            return search(order, meter, explains);
        // Ties go to the lowest id. Numbered from the far side, they put off reaching `last`.
        flat_array<vertex_id> inwards = search_ordering(graph_, search_kind::lex_bfs, last);
        std::reverse(inwards.begin(), inwards.end());
        return search_within(inwards, order, meter, explains);
    }

    /// For each vertex, whether some search visits it last. Nothing if the budget runs out.
    std::optional<flat_array<bool>> end_vertices(step_meter& meter) const {
        std::optional<flat_array<bool>> is_end = possible_ends(meter);
        if (!is_end || kind_ == search_kind::generic ||
            (chordal_ && is_always_mns(kind_) && kind_ != search_kind::lex_bfs))
            return is_end;
        for (vertex_id v = 0; v < graph_.size(); ++v) {
            if (twin_class_[v] != v) {
                (*is_end)[v] = (*is_end)[twin_class_[v]];
            } else if ((*is_end)[v]) {
                flat_order order;
                pin_vertex(order, graph_.size(), v, order_end::last);
                // Setting a search up goes through the graph many times.
                meter.count_reads(16 * (graph_.size() + graph_.items.size()));
                search_outcome const outcome = meter.take_step()
                                                   ? solve(order, meter, false).outcome
                                                   : search_outcome::out_of_budget;
                if (outcome == search_outcome::out_of_budget)
                    return std::nullopt;
                (*is_end)[v] = outcome == search_outcome::yes;
            }
        }
        return is_end;
    }

private:
    /// The answer on a chordal graph, or out_of_budget if it takes a search.
    exact_answer settle(flat_order const& order, vertex_id last, bool explains) const {
        searched_graph const& mcs = chordal_->tree.mcs();
        flat_order const by_visit = renamed(order, mcs.visit_of);
        if (kind_ == search_kind::mcs)
            return renamed(solve_mcs(by_visit, explains), mcs.vertex_at);
        // Every MCS is an MNS and a generic search.
        if (!uses_queue(kind_))
            if (exact_answer found = solve_mcs(by_visit, false); !found.ordering.empty())
                return renamed(std::move(found), mcs.vertex_at);
        if (!is_always_mns(kind_))
            return {};
        if (greedy_elimination const peo(chordal_->tree, by_visit); !peo.is_complete())
            return {search_outcome::no,
                    {},
                    explains ? renamed(find_peo_conflict(peo), mcs.vertex_at)
                             : flat_array<constraint>()};
        if (last == none)
            return {};
        components_around const around(graph_, last);
        if (flat_array<constraint> conflict = around.conflict(); !conflict.empty())
            return {search_outcome::no, {}, std::move(conflict)};
        if (kind_ != search_kind::lex_bfs)
            if (flat_array<vertex_id> ordering = around.ordering();
                extends(ordering, order, graph_.size()))
                return {search_outcome::yes, std::move(ordering), {}};
        return {};
    }

    /// All is in visit ids.
    exact_answer solve_mcs(flat_order const& order, bool explains) const {
        feasible_roots roots(*chordal_, order, explains);
        if (roots.decide())
            return {search_outcome::yes, find_solution(roots), {}};
        return {search_outcome::no,
                {},
                explains ? dead_end_constraints(roots) : flat_array<constraint>()};
    }

    /// What is left when simplicial vertices in no pair are removed, for as long as there is one.
    /// A search with a queue stays one when such a vertex is taken out, and can put it off until it
    /// has no unvisited neighbour. So the rest has the same solutions.
    flat_array<vertex_id> hull_of(flat_array<constraint> const& pairs) const {
        searched_graph const& mcs = chordal_->tree.mcs();
        flat_array<visit_id> ends;
        for (constraint pair : renamed(pairs, mcs.visit_of)) {
            ends.push_back(pair.earlier);
            ends.push_back(pair.later);
        }
        greedy_elimination const outside(chordal_->tree, {}, ends, ends.size());
        flat_array<bool> is_removed(graph_.size(), false);
        for (visit_id v : outside.visiting_order())
            is_removed[mcs.vertex_at[v]] = true;
        flat_array<vertex_id> hull = sorted_by_key(is_removed);
        hull.truncate(hull.size() - outside.visiting_order().size());
        return hull;
    }

    /// Searches the subgraph on `kept`, numbered in that order, and puts the other vertices off.
    exact_answer search_within(flat_array<vertex_id> const& kept, flat_order const& order,
                               step_meter& meter, bool explains) const {
        flat_array<index> place(graph_.size(), none);
        for (index i = 0; i < kept.size(); ++i)
            place[kept[i]] = i;
        flat_graph part;
        for (vertex_id v : kept) {
            for (vertex_id w : graph_[v])
                if (place[w] != none)
                    part.items.push_back(place[w]);
            part.offsets.push_back(part.items.size());
        }
        exact_answer answer = renamed(
            exact_component(std::move(part), kind_).search(renamed(order, place), meter, explains),
            kept);
        if (answer.outcome == search_outcome::yes && kept.size() < graph_.size()) {
            for (index i = 0; i < kept.size(); ++i)
                place[answer.ordering[i]] = i;
            answer.ordering = search_ordering(graph_, kind_, permutation(sorted_by_key(place)));
        }
        return answer;
    }

    exact_answer search(flat_order const& order, step_meter& meter, bool explains) const {
        // Blockers taken from the tiers may tell twins apart, so twins are then not pruned.
        auto const twins = explains && order.has_tiers() ? flat_array<vertex_id>() : twin_class_;
        separator_tree const* const tree =
            chordal_ && is_always_mns(kind_) ? &chordal_->tree : nullptr;
        if (is_breadth_first(kind_))
            return backtracking_search<queued_ties>(graph_, kind_, order, twins, tree, meter,
                                                    explains)
                .run();
        if (uses_queue(kind_))
            return component_search(graph_, kind_, order, twins, tree, meter, explains).run();
        return backtracking_search<counted_ties>(graph_, kind_, order, twins, tree, meter, explains)
            .run();
    }

    /// The end vertices of a generic search or, on a chordal graph, of an MCS or MNS.
    std::optional<flat_array<bool>> possible_ends(step_meter& meter) const {
        if (!chordal_ || !is_always_mns(kind_)) {
            flat_array<bool> is_end = find_cut_vertices(graph_);
            for (bool& own : is_end)
                own = !own;
            return is_end;
        }
        auto const by_visit = kind_ == search_kind::mcs
                                  ? find_end_vertices(*chordal_)
                                  : find_mns_end_vertices(chordal_->tree, meter);
        if (!by_visit)
            return std::nullopt;
        flat_array<bool> is_end;
        for (visit_id v : chordal_->tree.mcs().visit_of)
            is_end.push_back((*by_visit)[v]);
        return is_end;
    }

    flat_graph graph_;
    search_kind kind_;
    std::optional<prepared_graph> chordal_;
    flat_array<vertex_id> twin_class_;
};

} // namespace boost_psop::detail

#endif
