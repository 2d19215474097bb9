#ifndef BOOST_PSOP_DETAIL_CORE_FLAT_ORDER_HPP
#define BOOST_PSOP_DETAIL_CORE_FLAT_ORDER_HPP

#include <boost_psop/detail/core/flat_graph.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// One pair of an order: two vertices, or two units or components that must follow each other.
struct constraint {
    index earlier = none;
    index later = none;

    friend bool operator==(constraint a, constraint b) {
        return a.earlier == b.earlier && a.later == b.later;
    }
    friend bool operator<(constraint a, constraint b) {
        return a.earlier != b.earlier ? a.earlier < b.earlier : a.later < b.later;
    }
};

/// A vertex that must come first, or last.
struct pin {
    index vertex;
    bool is_first;
};

/// What an ordering must respect: constraints, tiers, or both.
struct flat_order {
    /// No loops, and none from a higher tier to a lower. Repeats and cycles may occur.
    flat_array<constraint> constraints;
    /// Empty, or a number below n for each vertex. Lower tiers come first; some may be unused.
    flat_array<tier_id> tier;
    /// Set if the order has no solution on its face, as when a constraint goes against the required
    /// first or last vertex. It is that constraint.
    std::optional<constraint> clash;
    /// Already part of `tier` or `clash`. Kept so that an explanation can name them.
    flat_array<pin> pins = {};

    bool has_tiers() const { return !tier.empty(); }

    /// Without tiers, every vertex is in tier 0.
    tier_id tier_of(index v) const { return has_tiers() ? tier[v] : 0; }
    flat_array<tier_id> all_tiers(index n) const {
        return has_tiers() ? tier : flat_array<tier_id>(n);
    }
};

/// Whether `order` is what its comments promise, for a graph of n vertices.
inline bool is_well_formed(flat_order const& order, index n) {
    auto const is_sound = [&](constraint pair) {
        return pair.earlier < n && pair.later < n && pair.earlier != pair.later &&
               order.tier_of(pair.earlier) <= order.tier_of(pair.later);
    };
    return (!order.has_tiers() || order.tier.size() == n) &&
           std::all_of(order.tier.begin(), order.tier.end(), [&](tier_id t) { return t < n; }) &&
           std::all_of(order.constraints.begin(), order.constraints.end(), is_sound);
}

/// Whether `ordering` holds each of n vertices once, and respects `order`.
inline bool extends(flat_array<index> const& ordering, flat_order const& order, index n) {
    flat_array<index> position(n, none);
    for (index i = 0; i < ordering.size(); ++i) {
        if (ordering[i] >= n || position[ordering[i]] != none ||
            (i > 0 && order.tier_of(ordering[i]) < order.tier_of(ordering[i - 1])))
            return false;
        position[ordering[i]] = i;
    }
    return ordering.size() == n &&
           std::all_of(order.constraints.begin(), order.constraints.end(), [&](constraint pair) {
               return position[pair.earlier] < position[pair.later];
           });
}

/// Row v lists the vertices that a constraint puts after v.
inline jagged_array<index, index> list_successors(index n,
                                                  flat_array<constraint> const& constraints) {
    return group_by<index>(n, [&](auto add) {
        for (constraint pair : constraints)
            add(pair.earlier, pair.later);
    });
}

/// Row v lists the vertices that a constraint puts before v.
inline jagged_array<index, index> list_predecessors(index n,
                                                    flat_array<constraint> const& constraints) {
    return group_by<index>(n, [&](auto add) {
        for (constraint pair : constraints)
            add(pair.later, pair.earlier);
    });
}

/// Each vertex before its successors, without those on or after a cycle.
template <class Offset>
flat_array<index> sort_topologically(jagged_array<index, Offset> const& successors) {
    flat_array<index> waiting(successors.size(), 0);
    for (index w : successors.items)
        ++waiting[w];
    flat_array<index> sorted(successors.size(), for_overwrite);
    index count = 0;
    for (index v = 0; v < successors.size(); ++v)
        if (waiting[v] == 0)
            sorted[count++] = v;
    for (index i = 0; i < count; ++i) {
        if (count > cached_vertices && count - i > 2 * prefetch_distance) {
            successors.prefetch_offset(sorted[i + 2 * prefetch_distance]);
            successors.prefetch_row(sorted[i + prefetch_distance]);
        }
        for (index w : successors[sorted[i]])
            if (--waiting[w] == 0)
                sorted[count++] = w;
    }
    sorted.truncate(count);
    return sorted;
}

inline flat_array<index> sort_topologically(index n, flat_array<constraint> const& constraints) {
    return detail::sort_topologically(list_successors(n, constraints));
}

/// A directed cycle, or nothing.
inline std::vector<index> find_cycle(index n, flat_array<constraint> const& constraints) {
    auto const sorted = sort_topologically(n, constraints);
    if (sorted.size() == n)
        return {};
    flat_array<bool> is_done(n, false);
    for (index v : sorted)
        is_done[v] = true;
    // Every vertex that is left waits for another, so walking backwards must repeat one.
    flat_array<index> waits_for(n, none);
    index v = none;
    for (constraint pair : constraints)
        if (!is_done[pair.earlier]) {
            waits_for[pair.later] = pair.earlier;
            v = pair.later;
        }
    for (; !is_done[v]; v = waits_for[v])
        is_done[v] = true;
    std::vector<index> cycle{v};
    for (index u = waits_for[v]; u != v; u = waits_for[u])
        cycle.push_back(u);
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
}

/// The order that the same orderings extend when they are read backwards.
inline flat_order backwards(flat_order order, index n) {
    for (constraint& pair : order.constraints)
        std::swap(pair.earlier, pair.later);
    for (tier_id& tier : order.tier)
        tier = n - 1 - tier;
    return order;
}

/// The same vertices, with v called name[v].
inline flat_array<index> renamed(flat_array<index> vertices, flat_array<index> const& name) {
    for (index& v : vertices)
        v = name[v];
    return vertices;
}

inline flat_array<constraint> renamed(flat_array<constraint> pairs, flat_array<index> const& name) {
    for (constraint& pair : pairs)
        pair = {name[pair.earlier], name[pair.later]};
    return pairs;
}

inline flat_order renamed(flat_order order, flat_array<index> const& name) {
    order.constraints = renamed(std::move(order.constraints), name);
    if (order.clash)
        order.clash = constraint{name[order.clash->earlier], name[order.clash->later]};
    for (pin& pinned : order.pins)
        pinned.vertex = name[pinned.vertex];
    flat_array<tier_id> tier(order.tier.size());
    for (std::size_t v = 0; v < tier.size(); ++v)
        tier[name[v]] = order.tier[v];
    order.tier = std::move(tier);
    return order;
}

} // namespace boost_psop::detail

#endif
