#ifndef BOOST_PSOP_DETAIL_ELIMINATION_FILL_EDGES_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_FILL_EDGES_HPP

// Takes any graph and an ordering. Gives the fill, as a list or as a count.
// See doc/internals/engines.md, "Elimination with fill".
//
// Eliminating a vertex joins its remaining neighbours to each other. In the graph so filled, the
// parent of v is its last earlier neighbour. The later neighbours of v form a subtree of this
// elimination forest: the paths up to v from its later neighbours in the original graph.

#include <boost_psop/detail/core/forest_preorder.hpp>
#include <boost_psop/detail/core/permutation.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>
#include <boost_psop/fill_summary.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_psop::detail {

/// `column_count[v]` is one more than the number of v's earlier neighbours in the filled graph.
inline fill_summary summarise_fill(flat_graph const& graph, flat_array<index> const& column_count) {
    fill_summary summary;
    for (index size : column_count) {
        summary.edges += size - 1;
        summary.largest_clique = std::max<std::size_t>(summary.largest_clique, size);
    }
    BOOST_ASSERT_MSG(summary.edges >= graph.items.size() / 2, "the filled graph holds the graph");
    summary.edges -= graph.items.size() / 2;
    return summary;
}

/// Calls found(earlier vertex, later vertex) for each fill edge, in O(n + m + fill) time and O(n)
/// memory (Tarjan and Yannakakis).
template <class Found>
fill_summary for_each_fill_edge(flat_graph const& graph, permutation const& order, Found found) {
    index const n = order.size();
    flat_array<visit_id> parent(n, none);
    flat_array<visit_id> joined_to(n, none);
    flat_array<index> column_count(n, 1);
    flat_array<visit_id> later;
    for (visit_id v = n; v-- > 0;) {
        later.clear();
        for (vertex_id w : graph[order.vertex_at[v]])
            if (order.visit_of[w] > v) {
                later.push_back(order.visit_of[w]);
                joined_to[later.back()] = v;
            }
        joined_to[v] = v;
        while (!later.empty()) {
            visit_id const s = later.back();
            later.pop_back();
            ++column_count[s];
            if (parent[s] == none)
                parent[s] = v;
            if (joined_to[parent[s]] != v) {
                joined_to[parent[s]] = v;
                later.push_back(parent[s]);
                found(order.vertex_at[v], order.vertex_at[parent[s]]);
            }
        }
    }
    return summarise_fill(graph, column_count);
}

/// The parent of each visit id, or `none` for a root.
inline flat_array<visit_id> elimination_forest(flat_graph const& graph, permutation const& order) {
    flat_array<visit_id> parent(order.size(), none);
    disjoint_sets trees(order.size());
    for (visit_id v = order.size(); v-- > 0;)
        for (vertex_id w : graph[order.vertex_at[v]]) {
            if (order.visit_of[w] < v)
                continue;
            if (visit_id const root = trees.find(order.visit_of[w]); root != v) {
                parent[root] = v;
                trees.link(root, v);
            }
        }
    return parent;
}

/// Each vertex after its subtree. Parents must have lower numbers than their children.
inline flat_array<visit_id> postorder_of_forest(flat_array<visit_id> const& parent) {
    forest_preorder const forest(parent, numbers_below(parent.size()));
    flat_array<visit_id> postorder(parent.size(), for_overwrite);
    for (visit_id v = 0; v < parent.size(); ++v)
        postorder[parent.size() - 1 - forest.place[v]] = v;
    return postorder;
}

/// For each visit id, the sum of weight(visit id) over it and its earlier neighbours in the filled
/// graph, in O((n + m) log n) however much fill there is (after Gilbert, Ng and Peyton). The weight
/// of u is added at u and its later neighbours in `graph`, and subtracted where their paths up the
/// forest meet and at u's parent. So the sum over v's subtree includes it once if v is u or a later
/// neighbour of u in the filled graph, and otherwise not at all.
template <class Unsigned, class Weight>
flat_array<Unsigned> sum_columns(flat_graph const& graph, permutation const& order,
                                 flat_array<visit_id> const& parent, Weight weight) {
    index const n = order.size();
    // Partial sums may be negative. They wrap, and the totals come out right.
    flat_array<Unsigned> sum(n, 0);
    flat_array<visit_id> last_spanning(n, none);
    disjoint_sets finished(n);
    for (visit_id v : postorder_of_forest(parent)) {
        auto const span = [&](visit_id root) {
            sum[v] += weight(root);
            if (last_spanning[root] != none)
                sum[finished.find(last_spanning[root])] -= weight(root);
            last_spanning[root] = v;
        };
        for (vertex_id w : graph[order.vertex_at[v]])
            if (order.visit_of[w] < v)
                span(order.visit_of[w]);
        span(v);
        if (parent[v] != none) {
            sum[parent[v]] += sum[v] - weight(v);
            finished.link(v, parent[v]);
        }
    }
    return sum;
}

inline flat_array<index> count_columns(flat_graph const& graph, permutation const& order,
                                       flat_array<visit_id> const& parent) {
    return sum_columns<index>(graph, order, parent, [](visit_id) { return index{1}; });
}

inline fill_summary count_fill(flat_graph const& graph, permutation const& order) {
    return summarise_fill(graph, count_columns(graph, order, elimination_forest(graph, order)));
}

} // namespace boost_psop::detail

#endif
