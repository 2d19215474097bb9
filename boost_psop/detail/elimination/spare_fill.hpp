#ifndef BOOST_PSOP_DETAIL_ELIMINATION_SPARE_FILL_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_SPARE_FILL_HPP

// Takes a junction tree and the order that its ordering extends. Gives a tree whose fill is a
// subset of that fill. With no order and enough passes, the result is minimal under inclusion.
// See doc/internals/engines.md, "Fill that is not needed".

#include <boost_psop/detail/elimination/bit_matrix.hpp>
#include <boost_psop/detail/elimination/filled_cliques.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>

namespace boost_psop::detail {

/// Cuts an ordering that extends `order` into runs that hold no pair and lie in one tier. Gives the
/// run of each visit id.
inline flat_array<tier_id> free_runs(permutation const& ordering, flat_order const& order) {
    flat_array<visit_id> free_from(ordering.size(), 0);
    for (constraint pair : order.constraints) {
        visit_id& from = free_from[ordering.visit_of[pair.later]];
        from = (std::max)(from, ordering.visit_of[pair.earlier] + 1);
    }
    flat_array<tier_id> run(ordering.size(), 0);
    for (visit_id v = 1, start = 0; v < ordering.size(); ++v) {
        if (free_from[v] > start ||
            order.tier_of(ordering.vertex_at[v]) != order.tier_of(ordering.vertex_at[start]))
            start = v;
        run[v] = start;
    }
    return run;
}

/// For each vertex, how many members of its clique it would not be joined to if it were the first
/// of that clique to be eliminated. Those are the fill edges that lie in no other clique.
inline flat_array<index> count_spare_edges(flat_graph const& graph, filled_cliques const& tree,
                                           std::uint64_t& work) {
    auto const children = group_by<clique_id>(tree.clique_count(), [&](auto add) {
        for (clique_id k = 0; k < tree.clique_count(); ++k)
            if (tree.parent_clique(k) != none)
                add(tree.parent_clique(k), k);
    });
    flat_array<index> spare(tree.vertex_count());
    flat_array<index> place(tree.vertex_count());
    bit_matrix joined; // A row for each own vertex, and one for a separator.
    for (clique_id k = 0; k < tree.clique_count(); ++k) {
        index const size = tree.clique_size(k);
        index const shared = tree.separator_size(k);
        index const own = size - shared;
        for (index i = 0; i < size; ++i)
            place[tree.members[k][i]] = i;
        joined.assign(own + 1, size);
        for (clique_id child : children[k]) {
            std::fill_n(joined[own], joined.words(), 0);
            for (visit_id v : tree.separator(child))
                joined.set(own, place[v]);
            for (visit_id v : tree.separator(child))
                if (place[v] >= shared) {
                    joined.unite(place[v] - shared, joined[own]);
                    work += joined.words();
                }
        }
        for (visit_id v : tree.own(k)) {
            index const row = place[v] - shared;
            joined.set(row, place[v]);
            for (vertex_id w : graph[tree.order.vertex_at[v]])
                if (visit_id const u = tree.order.visit_of[w]; u < v || tree.clique_of[u] == k)
                    joined.set(row, place[u]);
            spare[v] = size - joined.count(row);
        }
    }
    work += 4 * (graph.items.size() + tree.members.items.size());
    return spare;
}

/// An ordering with strictly less fill, all of it among the tree's, or nothing. Within each clique,
/// the own vertices with the most edges to spare are eliminated first (after Peyton).
inline std::optional<permutation> with_less_fill(flat_graph const& graph, flat_order const& order,
                                                 filled_cliques const& tree, std::uint64_t& work) {
    auto const spare = count_spare_edges(graph, tree, work);
    auto const run = free_runs(tree.order, order);
    flat_array<visit_id> by_clique;
    bool gains = false;
    for (clique_id k = 0; k < tree.clique_count(); ++k) {
        auto const own = by_clique.insert(by_clique.end(), tree.own(k).begin(), tree.own(k).end());
        std::sort(own, by_clique.end(), [&](visit_id u, visit_id v) {
            return std::tie(run[u], spare[u], u) < std::tie(run[v], spare[v], v);
        });
        gains = gains || spare[by_clique.back()] > 0;
    }
    if (!gains)
        return std::nullopt;
    // Any two vertices that this swaps are non-adjacent or in one supernode, so it adds no fill.
    return permutation(group_by<vertex_id>(tree.vertex_count(), [&](auto add) {
                           for (visit_id v : by_clique)
                               add(run[v], tree.order.vertex_at[v]);
                       }).items);
}

/// The steps that it takes to make a supernode_forest.
inline std::uint64_t forest_work(flat_graph const& graph) {
    return 60 * std::uint64_t{graph.size()} + 12 * graph.items.size();
}

/// Repeats with_less_fill, since dropping edges can make others redundant. Few passes are usual.
inline filled_cliques without_spare_fill(flat_graph const& graph, flat_order const& order,
                                         filled_cliques tree, std::uint64_t most_passes,
                                         std::uint64_t& work) {
    for (; most_passes > 0; --most_passes) {
        auto const thinner = with_less_fill(graph, order, tree, work);
        if (!thinner)
            break;
        tree = filled_cliques(graph, *thinner);
        work += forest_work(graph);
    }
    return tree;
}

} // namespace boost_psop::detail

#endif
