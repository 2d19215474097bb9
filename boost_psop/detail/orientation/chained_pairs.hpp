#ifndef BOOST_PSOP_DETAIL_ORIENTATION_CHAINED_PAIRS_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_CHAINED_PAIRS_HPP

// Takes a PDAG, pairs, and an ordering that respects them. Gives pairs on undirected edges that
// follow from a chain of those pairs: not all of them, but in O((n + m) log n + pairs).
// See doc/internals/orientation.md, "The arcs that are forced".

#include <boost_psop/detail/dense/permutation.hpp>
#include <boost_psop/detail/orientation/dense_pdag.hpp>

#include <algorithm>

namespace boost_psop::detail {

/// Hangs each vertex below the end of the longest chain of pairs that leads to it.
class chain_forest {
public:
    chain_forest(flat_array<constraint> const& pairs, flat_array<vertex_id> const& ordering)
        : first_(ordering.size()), size_(ordering.size(), 1) {
        index const n = to_index(ordering.size());
        auto const successors = list_successors(n, pairs);
        flat_array<vertex_id> parent(n, none);
        flat_array<index> depth(n, 0);
        for (vertex_id u : ordering)
            for (vertex_id v : successors[u])
                if (depth[u] >= depth[v]) {
                    depth[v] = depth[u] + 1;
                    parent[v] = u;
                }
        for (index i = n; i-- > 0;)
            if (vertex_id const v = ordering[i]; parent[v] != none)
                size_[parent[v]] += size_[v];
        flat_array<index> next_below(n);
        index next_root = 0;
        for (vertex_id v : ordering) {
            index& next = parent[v] == none ? next_root : next_below[parent[v]];
            first_[v] = next;
            next += size_[v];
            next_below[v] = first_[v] + 1;
        }
    }

    index preorder(vertex_id v) const { return first_[v]; }

    bool leads(vertex_id u, vertex_id v) const {
        return first_[u] < first_[v] && first_[v] < first_[u] + size_[u];
    }

private:
    flat_array<index> first_;
    flat_array<index> size_;
};

/// u comes before its undirected neighbour v if a chain leads to v from u, or from a neighbour x of
/// u that is not adjacent to v: else x -> u <- v would be a new v-structure. Without this, a total
/// order, or a chain through the neighbours of a hub, would take an elimination for each vertex.
inline flat_array<constraint> chained_pairs(dense_pdag const& pdag,
                                            flat_array<constraint> const& pairs,
                                            permutation const& along) {
    chain_forest const forest(pairs, along.vertex_at);
    flat_array<constraint> found;
    flat_array<edge_end> around;
    flat_array<vertex_id> above;
    for (vertex_id u = 0; u < pdag.size(); ++u) {
        around.assign(pdag[u].begin(), pdag[u].end());
        std::sort(around.begin(), around.end(), [&](edge_end a, edge_end b) {
            return forest.preorder(a.other()) < forest.preorder(b.other());
        });
        above.clear();
        for (edge_end end : around) {
            vertex_id const v = end.other();
            while (!above.empty() && !forest.leads(above.back(), v))
                above.pop_back();
            if (end.is_undirected() &&
                (forest.leads(u, v) || (!above.empty() && (!pdag.are_adjacent(above.front(), v) ||
                                                           !pdag.are_adjacent(above.back(), v)))))
                found.push_back({u, v});
            above.push_back(v);
        }
    }
    return found;
}

} // namespace boost_psop::detail

#endif
