#ifndef BOOST_PSOP_DETAIL_ELIMINATION_WINDOW_CUT_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_WINDOW_CUT_HPP

// Takes a junction tree and the order that its ordering extends. Gives an ordering with the same
// fill that extends it too, cut into windows: connected parts of the tree, each within one tier.
// See doc/internals/engines.md, "The search for a goal".

#include <boost_psop/detail/elimination/filled_cliques.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace boost_psop::detail {

inline bool share_tier(flat_order const& order, visit_id u, visit_id v) {
    return order.tier_of(u) == order.tier_of(v);
}

/// Joins cliques to their parents, highest priority first, into regions of up to `most_cliques`.
/// `links` are (priority, clique). Returns for each vertex the first vertex of its region.
inline flat_array<visit_id> grow_regions(filled_cliques const& tree, flat_order const& order,
                                         flat_array<std::pair<double, clique_id>> links,
                                         index most_cliques) {
    index const n = tree.vertex_count();
    disjoint_sets regions(n);
    for (visit_id v = 0; v < n; ++v)
        if (!tree.begins_clique(v) && share_tier(order, v, tree.parent[v]))
            regions.link(v, tree.parent[v]);
    std::sort(links.begin(), links.end(), std::greater<>());
    flat_array<index> cliques(n, 1);
    for (auto const& link : links) {
        visit_id const v = tree.supernodes[link.second].first;
        visit_id const top = regions.find(tree.parent[v]);
        if (share_tier(order, v, top) && cliques[v] + cliques[top] <= most_cliques) {
            cliques[top] += cliques[v];
            regions.link(v, top);
        }
    }
    flat_array<visit_id> top(n);
    for (visit_id v = 0; v < n; ++v)
        top[v] = regions.find(v);
    return top;
}

/// An ordering that puts each vertex after its parent and its predecessors, and otherwise keeps
/// the regions together.
inline flat_array<visit_id> order_by_regions(filled_cliques const& tree, flat_order const& order,
                                             flat_array<visit_id> const& top) {
    index const n = tree.vertex_count();
    if (order.constraints.empty())
        return group_by_key(n, top).items;
    auto arcs = order.constraints;
    for (visit_id v = 0; v < n; ++v)
        if (tree.parent[v] != none)
            arcs.push_back({tree.parent[v], v});
    auto const successors = list_successors(n, arcs);
    flat_array<index> waiting(n, 0);
    for (constraint pair : arcs)
        ++waiting[pair.later];
    using entry = std::pair<visit_id, visit_id>;
    std::priority_queue<entry, std::vector<entry>, std::greater<>> ready;
    for (visit_id v = 0; v < n; ++v)
        if (waiting[v] == 0)
            ready.emplace(top[v], v);
    flat_array<visit_id> ordering;
    while (!ready.empty()) {
        ordering.push_back(ready.top().second);
        ready.pop();
        for (visit_id w : successors[ordering.back()])
            if (--waiting[w] == 0)
                ready.emplace(top[w], w);
    }
    return ordering;
}

/// One row for each window. `order` is in visit ids.
inline jagged_array<visit_id, index> cut_into_windows(filled_cliques const& tree,
                                                      flat_order const& order,
                                                      flat_array<visit_id> const& top,
                                                      index most_cliques) {
    jagged_array<visit_id, index> windows;
    windows.items = order_by_regions(tree, order, top);
    index cliques = 0;
    for (index i = 1; i < tree.vertex_count(); ++i) {
        visit_id const u = windows.items[i - 1];
        visit_id const v = windows.items[i];
        cliques += tree.begins_clique(u) ? 1U : 0U;
        // Constraints can split regions into pieces too small to improve, so those are joined.
        bool const is_too_small = !order.constraints.empty() && 2 * cliques < most_cliques;
        if (top[u] != top[v] && !(is_too_small && share_tier(order, u, v))) {
            windows.offsets.push_back(i);
            cliques = 0;
        }
    }
    windows.offsets.push_back(tree.vertex_count());
    return windows;
}

} // namespace boost_psop::detail

#endif
