#ifndef BOOST_PSOP_DETAIL_ORIENTATION_SHARED_ARCS_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_SHARED_ARCS_HPP

// Takes a PDAG, an order, and the ordering of one extension. Gives every arc that all extensions
// share, with its cause: by Meek's rules, and by a test where pairs of non-adjacent vertices may
// force more.
// See doc/internals/orientation.md, "The arcs that are forced".

#include <boost_psop/detail/orientation/independent_parts.hpp>
#include <boost_psop/detail/orientation/rule_sweep.hpp>
#include <boost_psop/detail/orientation/sink_elimination.hpp>

#include <utility>
#include <vector>

namespace boost_psop::detail {

/// The same extension in depth-first order, in which a run of vertices hangs together.
inline flat_array<vertex_id> sort_depth_first(dense_pdag const& pdag, permutation const& along) {
    flat_array<index> waiting(pdag.size(), 0);
    flat_array<vertex_id> ready;
    for (vertex_id v = 0; v < pdag.size(); ++v) {
        for (edge_end end : pdag[v])
            waiting[v] += along.visit_of[end.other()] < along.visit_of[v] ? 1U : 0U;
        if (waiting[v] == 0)
            ready.push_back(v);
    }
    flat_array<vertex_id> sorted;
    while (!ready.empty()) {
        vertex_id const v = sorted.emplace_back(ready.back());
        ready.pop_back();
        for (edge_end end : pdag[v])
            if (along.visit_of[v] < along.visit_of[end.other()] && --waiting[end.other()] == 0)
                ready.push_back(end.other());
    }
    return sorted;
}

/// What stays when v is held and all else is eliminated comes before v in every ordering. To share
/// the work, half of the vertices are held, then a quarter, and so on down to v.
class predecessor_test {
public:
    /// `turn` numbers the part's vertices from 0, by their names in the whole graph.
    predecessor_test(pdag_part part, flat_array<index> const& turn) : turn_(turn) {
        index const size = part.size();
        levels_.push_back({0, size, std::move(part)});
    }

    /// Those vertices, and v. Calls must come in the order of the turns.
    slice<vertex_id const> predecessors(vertex_id v) {
        while (turn_[v] >= levels_.back().end)
            levels_.pop_back();
        while (levels_.back().end - levels_.back().first > 1) {
            level const& above = levels_.back();
            index const middle = above.first + (above.end - above.first) / 2;
            index const first = turn_[v] < middle ? above.first : middle;
            index const end = turn_[v] < middle ? middle : above.end;
            auto const is_held = [&](vertex_id w) {
                index const turn = turn_[above.left.vertices[w]];
                return first <= turn && turn < end;
            };
            auto const removed =
                eliminate_sinks(above.left.pdag, {above.left.pairs, {}, {}}, is_held);
            levels_.push_back({first, end, part_left(above.left, removed)});
        }
        auto const& left = levels_.back().left.vertices;
        return {left.data(), left.size()};
    }

private:
    struct level {
        index first; ///< The turns that are held.
        index end;
        pdag_part left;
    };

    flat_array<index> const& turn_;
    std::vector<level> levels_;
};

/// Each arc comes after those that its cause speaks of.
inline flat_array<dense_forced_arc>
find_shared_arcs(dense_pdag const& pdag, dense_order const& order, permutation const& along) {
    flat_array<constraint> const loose = loose_pairs(pdag, order.constraints);
    if (loose.empty())
        return sweep_rules(pdag, order, along);

    dense_pdag const closed = close_under_rules(pdag, order, along);
    independent_parts const parts(closed, loose);
    permutation const depth_first(sort_depth_first(pdag, along));
    flat_array<index> turn(pdag.size());
    flat_array<index> turns_given(parts.size(), 0);
    for (vertex_id v : depth_first.vertex_at)
        turn[v] = turns_given[parts.part(v)]++;
    std::vector<predecessor_test> tests;
    flat_array<index> test_of(parts.size(), none);
    for (index p = 0; p < parts.size(); ++p)
        if (parts.is_entangled(p)) {
            test_of[p] = to_index(tests.size());
            tests.emplace_back(parts.extract(p), turn);
        }

    rule_sweep sweep(pdag, order, depth_first);
    flat_array<vertex_id> parents;
    auto const predecessors = [&](vertex_id v) {
        parents.clear();
        bool is_open = false;
        for (edge_end end : closed[v])
            if (end.is_parent())
                parents.push_back(end.other());
            else if (depth_first.visit_of[end.other()] < depth_first.visit_of[v])
                is_open = true;
        if (index const test = test_of[parts.part(v)]; is_open && test != none)
            for (vertex_id u : tests[test].predecessors(v))
                parents.push_back(u);
        return slice<vertex_id const>(parents.data(), parents.size());
    };
    for (index left = pdag.size(); left > 0; --left)
        sweep.settle_next(predecessors);
    return sweep.take_arcs();
}

} // namespace boost_psop::detail

#endif
