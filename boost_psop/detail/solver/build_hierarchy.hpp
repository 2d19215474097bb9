#ifndef BOOST_PSOP_DETAIL_SOLVER_BUILD_HIERARCHY_HPP
#define BOOST_PSOP_DETAIL_SOLVER_BUILD_HIERARCHY_HPP

// Takes the separator tree. Gives the hierarchy: the units of the clique graph, the units of each
// of those, and so on down to single cliques. O(t log t) for t cliques. See
// doc/internals/solver.md, "2. The hierarchy of units".

#include <boost_psop/detail/chordal/separator_tree.hpp>
#include <boost_psop/detail/solver/hierarchy_tables.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_psop::detail {

/// A unit that has no id yet. With t cliques, node k is clique k and node t + h is structure h.
struct merged_node {
    structure_id owner = none;
    index position = 0; ///< Among its owner's units.
};

/// Kruskal's algorithm, with all the separators of one size added together. Each component that
/// grows becomes a structure, whose units are the components that it was made from. A component is
/// represented by its highest clique. The edges of one size come in the preorder of the separator
/// tree, so each structure gets its units in the preorder of its unit tree. Sets heavy[h] to the
/// node in structure h that has the most cliques.
inline flat_array<merged_node> merge_by_weight(separator_tree const& tree, hierarchy_tables& made,
                                               flat_array<index>& heavy) {
    index const t = tree.clique_count();
    index heaviest = 0;
    for (clique_id k = 1; k < t; ++k)
        heaviest = (std::max)(heaviest, tree.clique(k).separator_size);
    struct tree_edge {
        clique_id child;
        clique_id parent;
        separator_id separator;
    };
    auto const by_weight = group_by<tree_edge>(std::size_t{heaviest} + 1, [&](auto add) {
        for (clique_id k = 1; k < t; ++k)
            add(tree.clique(k).separator_size,
                {k, tree.clique(k).parent, tree.clique(k).separator});
    });

    flat_array<merged_node> nodes;
    nodes.reserve(std::size_t{t} + tree.separator_count());
    nodes.resize(t);
    flat_array<index> node_of = numbers_below(t);
    auto const cliques_in = [&](index node) {
        return node < t ? 1 : made.structures[node - t].cliques;
    };
    auto const add_unit = [&](structure_id h, index node) {
        nodes[node] = {h, made.structures[h].end++};
        made.structures[h].cliques += cliques_in(node);
        if (cliques_in(node) > cliques_in(heavy[h]))
            heavy[h] = node;
    };

    disjoint_sets components(t);
    made.bags.resize(tree.separator_count(), for_overwrite);
    for (index weight = heaviest + 1; weight-- > 0;) {
        for (tree_edge const& edge : by_weight[weight])
            made.bags[edge.separator] = {node_of[components.find(edge.parent)], edge.parent, 0, 0};
        index const first_new = to_index(nodes.size());
        for (tree_edge const& edge : by_weight[weight]) {
            clique_id const top = components.find(edge.parent);
            if (node_of[top] < first_new) {
                made.structures.push_back({0, 0, 0, weight, 0});
                heavy.push_back(node_of[top]);
                add_unit(to_index(made.structures.size()) - 1, node_of[top]);
                node_of[top] = to_index(nodes.size());
                nodes.emplace_back();
            }
            add_unit(node_of[top] - t, node_of[edge.child]);
            components.link(edge.child, top);
        }
    }
    return nodes;
}

/// Gives the units their ids, outermost structure first, and finds the heavy paths.
inline void number_units(separator_tree const& tree, flat_array<merged_node> const& nodes,
                         flat_array<index> const& heavy, hierarchy_tables& made) {
    index const t = tree.clique_count();
    unit_id next = 1;
    for (structure_id h = to_index(made.structures.size()); h-- > 0;) {
        made.structures[h].first = next;
        next = made.structures[h].end += next;
    }
    auto const id_of = [&](index node) {
        auto const [owner, position] = nodes[node];
        return owner == none ? 0 : made.structures[owner].first + position;
    };

    made.units.resize(nodes.size(), for_overwrite);
    made.paths.resize(nodes.size(), for_overwrite);
    made.leaf.resize(t, for_overwrite);
    for (index node = 0; node < nodes.size(); ++node) {
        unit_id const u = id_of(node);
        structure_id const inner = node < t ? none : node - t;
        clique_id const top = node < t ? node : made.units[made.structures[inner].first].top;
        made.units[u] = {top, nodes[node].position == 0 ? none : tree.clique(top).separator, u + 1,
                         inner};
        made.paths[u] = {nodes[node].owner, u, none, node < t ? none : id_of(heavy[inner])};
        (node < t ? made.leaf[node] : made.structures[inner].self) = u;
    }
    for (bag_node& node : made.bags)
        node.upper = id_of(node.upper);

    for (unit_id u = 1; u < to_index(made.units.size()); ++u) {
        path_node& path = made.paths[u];
        path.above = made.structures[path.owner].self;
        if (path_node const& outer = made.paths[path.above]; outer.heavy == u) {
            path.head = outer.head;
            path.above = outer.above;
        }
    }
}

inline void find_branches(flat_array<merged_node> const& nodes, hierarchy_tables& made) {
    // By structure: the outermost unit around it that is off unit 0's heavy path, or `none`.
    flat_array<unit_id> around(made.structures.size(), none);
    auto const branch_of = [&](unit_id u, structure_id owner) {
        return owner == none || around[owner] == none ? u : around[owner];
    };
    for (structure_id h = to_index(made.structures.size()); h-- > 0;)
        if (unit_id const self = made.structures[h].self; made.paths[self].head != 0)
            around[h] = branch_of(self, made.paths[self].owner);
    made.branch.resize(made.leaf.size(), for_overwrite);
    for (clique_id k = 0; k < made.leaf.size(); ++k)
        made.branch[k] = branch_of(made.leaf[k], nodes[k].owner);
}

/// Finds the interval of units below each separator and unit, from the leaves upwards.
inline void link_unit_trees(hierarchy_tables& made) {
    for (unit_id u = to_index(made.units.size()); u-- > 0;) {
        if (made.units[u].up == none)
            continue;
        bag_node& node = made.bags[made.units[u].up];
        node.first = u;
        node.end = (std::max)(node.end, made.units[u].subtree_end);
        made.units[node.upper].subtree_end =
            (std::max)(made.units[node.upper].subtree_end, node.end);
    }
    made.below = group_by<separator_id>(made.units.size(), [&](auto add) {
        for (separator_id s = 0; s < made.bags.size(); ++s)
            add(made.bags[s].upper, s);
    });
}

inline void assert_invariants([[maybe_unused]] separator_tree const& tree,
                              hierarchy_tables const& made) {
    for (structure_id h = 0; h < made.structures.size(); ++h) {
        structure_node const& structure = made.structures[h];
        BOOST_ASSERT(structure.end - structure.first >= 2 && structure.self < structure.first);
        BOOST_ASSERT_MSG(made.units[structure.first].subtree_end == structure.end,
                         "the unit tree spans the structure");
        for (unit_id u = structure.first; u < structure.end; ++u) {
            [[maybe_unused]] unit_node const& unit = made.units[u];
            BOOST_ASSERT(made.paths[u].owner == h);
            BOOST_ASSERT_MSG(u == structure.first
                                 ? unit.up == none
                                 : tree.separator(unit.up).size() == structure.weight,
                             "the separators of a structure have one size");
            BOOST_ASSERT_MSG(
                unit.inner == none ||
                    (unit.inner < h && made.structures[unit.inner].weight > structure.weight),
                "inside a unit the separators are larger");
        }
    }
}

inline hierarchy_tables build_hierarchy(separator_tree const& tree) {
    hierarchy_tables made;
    if (tree.clique_count() > 0) {
        flat_array<index> heavy;
        auto const nodes = merge_by_weight(tree, made, heavy);
        number_units(tree, nodes, heavy, made);
        find_branches(nodes, made);
    }
    link_unit_trees(made);
    assert_invariants(tree, made);
    return made;
}

} // namespace boost_psop::detail

#endif
