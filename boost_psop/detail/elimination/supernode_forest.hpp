#ifndef BOOST_PSOP_DETAIL_ELIMINATION_SUPERNODE_FOREST_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_SUPERNODE_FOREST_HPP

// Takes any graph and an ordering. Gives the elimination forest, cut into one path for each maximal
// clique of the filled graph, in O((n + m) log n) time and O(n) memory.
// See doc/internals/engines.md, "Junction trees".

#include <boost_psop/detail/elimination/fill_edges.hpp>

#include <cstdint>
#include <utility>

namespace boost_psop::detail {

/// The vertices of a maximal clique that are not in its parent clique, called its own vertices.
/// They are a path of the elimination forest, on which each has one more earlier neighbour.
struct supernode {
    visit_id first; ///< Its earlier neighbours are the clique's separator.
    visit_id last;  ///< It and its earlier neighbours are the clique.
};

/// All in visit ids. Cliques are numbered by their first own vertex, so parents come first.
struct supernode_forest {
    flat_array<visit_id> parent;
    flat_array<index> column_count; ///< 1 + the number of earlier neighbours after the fill.
    flat_array<clique_id> clique_of;
    flat_array<supernode> supernodes;

    supernode_forest(flat_graph const& graph, permutation const& order)
        : parent(elimination_forest(graph, order)),
          column_count(count_columns(graph, order, parent)), clique_of(order.size()) {
        for (visit_id v = 0; v < order.size(); ++v) {
            visit_id const p = parent[v];
            if (p != none && column_count[v] == column_count[p] + 1 && ends_clique(p)) {
                clique_of[v] = clique_of[p];
                supernodes[clique_of[v]].last = v;
            } else {
                clique_of[v] = clique_count();
                supernodes.push_back({v, v});
            }
        }
    }

    index vertex_count() const { return to_index(parent.size()); }
    index clique_count() const { return to_index(supernodes.size()); }
    bool begins_clique(visit_id v) const { return supernodes[clique_of[v]].first == v; }
    bool ends_clique(visit_id v) const { return supernodes[clique_of[v]].last == v; }
    index clique_size(clique_id k) const { return column_count[supernodes[k].last]; }
    index separator_size(clique_id k) const { return column_count[supernodes[k].first] - 1; }

    /// `none` for the first clique of a component.
    clique_id parent_clique(clique_id k) const {
        visit_id const above = parent[supernodes[k].first];
        return above == none ? none : clique_of[above];
    }

    std::uint64_t total_clique_size() const {
        std::uint64_t total = 0;
        for (clique_id k = 0; k < clique_count(); ++k)
            total += clique_size(k);
        return total;
    }

    /// A preorder of the forest in which the vertices of each supernode are consecutive.
    flat_array<visit_id> preorder() const {
        index const n = vertex_count();
        auto const subtree_size = forest_preorder(parent, numbers_below(n)).size;
        flat_array<visit_id> result(n);
        flat_array<index> place(n);
        flat_array<index> free_end(n); // Other children fill a subtree's range from its end.
        index next_root = 0;
        for (visit_id v = 0; v < n; ++v) {
            if (parent[v] == none)
                place[v] = std::exchange(next_root, next_root + subtree_size[v]);
            else if (begins_clique(v))
                place[v] = free_end[parent[v]] -= subtree_size[v];
            else
                place[v] = place[parent[v]] + 1;
            free_end[v] = place[v] + subtree_size[v];
            result[place[v]] = v;
        }
        return result;
    }
};

} // namespace boost_psop::detail

#endif
