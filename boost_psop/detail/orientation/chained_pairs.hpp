#ifndef BOOST_PSOP_DETAIL_ORIENTATION_CHAINED_PAIRS_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_CHAINED_PAIRS_HPP

// Takes a PDAG, pairs, and an ordering that respects them. Gives pairs on undirected edges that
// follow from one of those pairs or a chain: not all of them, but in O((n + m) log n + pairs).
// See doc/internals/orientation.md, "The arcs that are forced".

#include <boost_psop/detail/core/forest_preorder.hpp>
#include <boost_psop/detail/core/permutation.hpp>
#include <boost_psop/detail/orientation/chain_components.hpp>
#include <boost_psop/detail/orientation/flat_pdag.hpp>

#include <algorithm>

namespace boost_psop::detail {

/// A forest in which a vertex's parent is its predecessor on a longest chain of pairs ending at it.
struct chain_forest {
    flat_array<vertex_id> parent;
    flat_array<index> depth;

    chain_forest(flat_array<constraint> const& pairs, flat_array<vertex_id> const& ordering)
        : parent(ordering.size(), none), depth(ordering.size(), 0) {
        auto const successors = list_successors(to_index(ordering.size()), pairs);
        for (vertex_id u : ordering)
            for (vertex_id v : successors[u])
                if (depth[u] >= depth[v]) {
                    depth[v] = depth[u] + 1;
                    parent[v] = u;
                }
    }
};

/// Given a pair a < v in one component of the essential graph, each chordless path from a to v ends
/// with an arc into v, as the reverse arc would direct the whole path back to a. So if the
/// extension gives v just one parent in that component, as in a tree, that parent's arc is forced.
inline flat_array<constraint> entry_arcs(flat_pdag const& pdag, flat_array<constraint> const& pairs,
                                         permutation const& along) {
    flat_graph parents;
    for (vertex_id v = 0; v < pdag.size(); ++v) {
        for (edge_end end : pdag[v])
            if (along.visit_of[end.other()] < along.visit_of[v])
                parents.items.push_back(end.other());
        parents.offsets.push_back(parents.items.size());
    }
    flat_array<vertex_id> const root = find_chain_components(parents, along.vertex_at);
    flat_array<bool> is_entered(pdag.size(), false);
    for (constraint pair : pairs)
        if (root[pair.earlier] == root[pair.later])
            is_entered[pair.later] = true;
    flat_array<constraint> found;
    for (vertex_id v = 0; v < pdag.size(); ++v)
        if (is_entered[v] && parents[v].size() == parents[root[v]].size() + 1)
            for (vertex_id u : parents[v])
                if (root[u] == root[v])
                    found.push_back({u, v});
    return found;
}

/// u comes before its undirected neighbour v if a chain leads to v from u, or from a neighbour x of
/// u that is not adjacent to v: else x -> u <- v would be a new v-structure. Without this, a total
/// order, or a chain through the neighbours of a hub, would take an elimination for each vertex.
inline flat_array<constraint> chained_pairs(flat_pdag const& pdag,
                                            flat_array<constraint> const& pairs,
                                            permutation const& along) {
    forest_preorder const forest(chain_forest(pairs, along.vertex_at).parent, along.vertex_at);
    flat_array<constraint> found = entry_arcs(pdag, pairs, along);
    flat_array<edge_end> around;
    flat_array<vertex_id> above;
    for (vertex_id u = 0; u < pdag.size(); ++u) {
        around.assign(pdag[u].begin(), pdag[u].end());
        std::sort(around.begin(), around.end(), [&](edge_end a, edge_end b) {
            return forest.place[a.other()] < forest.place[b.other()];
        });
        above.clear();
        for (edge_end end : around) {
            vertex_id const v = end.other();
            while (!above.empty() && !forest.is_ancestor(above.back(), v))
                above.pop_back();
            if (end.is_undirected() && (forest.is_ancestor(u, v) ||
                                        (!above.empty() && (!pdag.are_adjacent(above.front(), v) ||
                                                            !pdag.are_adjacent(above.back(), v)))))
                found.push_back({u, v});
            above.push_back(v);
        }
    }
    return found;
}

} // namespace boost_psop::detail

#endif
