#ifndef BOOST_PSOP_DETAIL_DENSE_DENSE_ORDER_HPP
#define BOOST_PSOP_DETAIL_DENSE_DENSE_ORDER_HPP

#include <boost_psop/detail/dense/dense_graph.hpp>

#include <algorithm>
#include <optional>
#include <vector>

namespace boost_psop::detail {

/// What an ordering must respect: arcs, tiers, or both.
struct dense_order {
    /// No loops, and none from a higher tier to a lower. Repeats and cycles may occur.
    flat_array<arc> arcs;
    /// Empty, or a number below n for each vertex. Lower tiers come first; some may be unused.
    flat_array<tier_id> tier;
    /// A pair of the order whose reverse is implied by a required first or last vertex.
    std::optional<arc> clash;

    bool has_tiers() const { return !tier.empty(); }
};

/// Row v lists the heads of v's arcs.
inline jagged_array<index, index> successors_by_arcs(index n, flat_array<arc> const& arcs) {
    return group_by<index>(n, [&](auto add) {
        for (arc a : arcs)
            add(a.from, a.to);
    });
}

/// The vertices in an order that respects the arcs, without those on or after a cycle.
inline flat_array<index> sort_topologically(index n, flat_array<arc> const& arcs) {
    auto const successors = successors_by_arcs(n, arcs);
    flat_array<index> waiting(n, 0);
    for (arc a : arcs)
        ++waiting[a.to];
    flat_array<index> sorted;
    sorted.reserve(n);
    for (index v = 0; v < n; ++v)
        if (waiting[v] == 0)
            sorted.push_back(v);
    for (std::size_t i = 0; i < sorted.size(); ++i)
        for (index w : successors[sorted[i]])
            if (--waiting[w] == 0)
                sorted.push_back(w);
    return sorted;
}

/// A directed cycle, or nothing.
inline std::vector<index> find_cycle(index n, flat_array<arc> const& arcs) {
    auto const sorted = sort_topologically(n, arcs);
    if (sorted.size() == n)
        return {};
    flat_array<bool> is_done(n, false);
    for (index v : sorted)
        is_done[v] = true;
    // Every vertex that is left waits for another, so walking backwards must repeat one.
    flat_array<index> waits_for(n, none);
    index v = none;
    for (arc a : arcs)
        if (!is_done[a.from]) {
            waits_for[a.to] = a.from;
            v = a.to;
        }
    for (; !is_done[v]; v = waits_for[v])
        is_done[v] = true;
    std::vector<index> cycle{v};
    for (index u = waits_for[v]; u != v; u = waits_for[u])
        cycle.push_back(u);
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
}

/// The same order, with vertex v called name[v].
inline dense_order renamed(dense_order order, flat_array<index> const& name) {
    for (arc& a : order.arcs)
        a = {name[a.from], name[a.to]};
    if (order.clash)
        order.clash = arc{name[order.clash->from], name[order.clash->to]};
    flat_array<tier_id> tier(order.tier.size());
    for (std::size_t v = 0; v < tier.size(); ++v)
        tier[name[v]] = order.tier[v];
    order.tier = std::move(tier);
    return order;
}

} // namespace boost_psop::detail

#endif
