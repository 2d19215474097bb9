#ifndef BOOST_PSOP_DETAIL_SOLVER_UNIT_HIERARCHY_HPP
#define BOOST_PSOP_DETAIL_SOLVER_UNIT_HIERARCHY_HPP

#include <boost_psop/detail/chordal/separator_tree.hpp>
#include <boost_psop/detail/dense/dense_order.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_psop::detail {

/// The units of the clique graph, the units of each of those, and so on down to single cliques.
///
/// A unit of several cliques is a layer structure. Its units and its lightest separators form the
/// unit tree, whose edges are attachments. That tree is stored as rooted at the unit that is
/// highest in the separator tree, with units numbered in preorder, so that each side of an
/// attachment is an interval or the rest. Unit 0 is the whole graph, and ids grow downwards.
/// Structures are numbered children first.
class unit_hierarchy {
public:
    struct unit_node {
        clique_id top;       ///< Its highest clique.
        separator_id up;     ///< `none` for the first unit of a structure.
        unit_id subtree_end; ///< In the unit tree.
        structure_id inner;  ///< `none` for a single clique.
    };

    struct structure_node {
        unit_id self = 0;
        unit_id first = 0;
        unit_id end = 0;
        index weight = 0;
        index cliques = 0;
    };

    /// A separator's place in its unit tree.
    struct bag_node {
        unit_id upper;
        clique_id upper_clique;
        unit_id first; ///< From here to `end` are the units below it, at any depth.
        unit_id end;
    };

    explicit unit_hierarchy(separator_tree const& tree) {
        if (tree.clique_count() > 0)
            number_units(tree, merge_by_weight(tree));
        link_unit_trees();
    }

    index unit_count() const { return to_index(units_.size()); }
    index structure_count() const { return to_index(structures_.size()); }
    index attachment_count() const { return to_index(units_.size() + bags_.size()); }

    unit_node const& unit(unit_id u) const { return units_[u]; }
    structure_node const& structure(structure_id h) const { return structures_[h]; }
    bag_node const& bag(separator_id s) const { return bags_[s]; }
    unit_id leaf(clique_id k) const { return leaf_[k]; }

    /// The structure of which u is a unit; `none` for unit 0.
    structure_id owner(unit_id u) const { return paths_[u].owner; }

    /// The separators that hang on u in its unit tree, in preorder.
    slice<separator_id const> below(unit_id u) const { return below_[u]; }

    void prefetch_leaf(clique_id k) const { prefetch(&leaf_[k]); }

    void prefetch_split(constraint units) const {
        prefetch(&paths_[units.earlier]);
        prefetch(&paths_[units.later]);
    }

    void prefetch_unit(unit_id u) const {
        prefetch(&units_[u]);
        below_.prefetch_offset(u);
    }

    /// The attachment between a unit and the separator above it has the unit's own id. This is
    /// the other kind: between a separator and the unit above it.
    attachment_id upper_attachment(separator_id s) const { return unit_count() + s; }
    bool is_upper(attachment_id a) const { return a >= unit_count(); }

    separator_id separator_of(attachment_id a) const {
        return is_upper(a) ? a - unit_count() : units_[a].up;
    }
    unit_id unit_of(attachment_id a) const {
        return is_upper(a) ? bags_[a - unit_count()].upper : a;
    }

    /// The clique that the separator tree joins to the attachment's separator.
    clique_id clique_of(attachment_id a) const {
        return is_upper(a) ? bags_[a - unit_count()].upper_clique : units_[a].top;
    }

    /// Calls function(unit, attachment) for each unit around s.
    template <class Function>
    void for_each_around(separator_id s, Function function) const {
        bag_node const& node = bags_[s];
        function(node.upper, upper_attachment(s));
        for (unit_id u = node.first; u < node.end; u = units_[u].subtree_end)
            function(u, u);
    }

    /// One step of a search that came to u by `came_by`, which is `none` at the root. Calls
    /// function(child, child's attachment, u's attachment) for u's children in the layer structure.
    template <class Function>
    void for_each_child(unit_id u, attachment_id came_by, Function function) const {
        auto const open = [&](separator_id s, attachment_id own) {
            if (own != came_by)
                for_each_around(s, [&](unit_id next, attachment_id by) {
                    if (next != u)
                        function(next, by, own);
                });
        };
        if (units_[u].up != none)
            open(units_[u].up, u);
        for (separator_id s : below_[u])
            open(s, upper_attachment(s));
    }

    /// The attachment of `from` that leads towards `to`, another unit of the same structure.
    attachment_id first_step(unit_id from, unit_id to) const {
        // One test for both ends of the interval, which unlike `to < from` can be predicted.
        if (to - from >= units_[from].subtree_end - from)
            return from;
        auto const choices = below_[from];
        return upper_attachment(*std::partition_point(
            choices.begin(), choices.end(), [&](separator_id s) { return bags_[s].end <= to; }));
    }

    /// The two units of one structure that hold the leaves a and b; for equal leaves, that leaf.
    /// It climbs heavy paths, of which at most log t lie above any unit.
    constraint split(unit_id a, unit_id b) const {
        if (paths_[a].owner == paths_[b].owner)
            return {a, b};
        constraint last_jump;
        while (paths_[a].head != paths_[b].head) {
            if (paths_[a].head > paths_[b].head) {
                last_jump.earlier = paths_[a].head;
                a = paths_[a].above;
            } else {
                last_jump.later = paths_[b].head;
                b = paths_[b].above;
            }
        }
        if (a == b)
            return last_jump;
        return a < b ? constraint{last_jump.earlier, heavy_[units_[a].inner]}
                     : constraint{heavy_[units_[b].inner], last_jump.later};
    }

    /// The unit of h that holds u, which lies strictly inside h.
    unit_id unit_towards(structure_id h, unit_id u) const {
        unit_id const self = structures_[h].self;
        for (; paths_[u].head != paths_[self].head; u = paths_[u].above)
            if (paths_[u].above == self)
                return paths_[u].head;
        return heavy_[h];
    }

    /// Calls function(unit) for u and for every unit inside it.
    template <class Function>
    void for_each_inside(unit_id u, Function function) const {
        flat_array<unit_id> pending{u};
        while (!pending.empty()) {
            unit_id const next = pending.back();
            pending.pop_back();
            function(next);
            if (structure_id const h = units_[next].inner; h != none)
                for (unit_id child = structures_[h].first; child < structures_[h].end; ++child)
                    pending.push_back(child);
        }
    }

private:
    /// The way up from a unit: one step, or past the head of its heavy path.
    struct way_up {
        structure_id owner;
        unit_id head;
        unit_id above; ///< The unit of which the head is a unit.
    };

    /// Until units have their ids, node k is clique k and node t + h is structure h.
    struct placement {
        structure_id owner = none;
        index position = 0;
    };

    /// Kruskal's algorithm, with all the separators of one size added together. A component's
    /// representative is its highest clique, and preorder meets its units in their own preorder.
    flat_array<placement> merge_by_weight(separator_tree const& tree) {
        index const t = tree.clique_count();
        index heaviest = 0;
        for (clique_id k = 1; k < t; ++k)
            heaviest = std::max(heaviest, tree.clique(k).separator_size);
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

        flat_array<placement> nodes;
        nodes.reserve(std::size_t{t} + tree.separator_count());
        nodes.resize(t);
        flat_array<index> node_of(t);
        std::iota(node_of.begin(), node_of.end(), index{0});
        auto const cliques_in = [&](index node) {
            return node < t ? 1 : structures_[node - t].cliques;
        };
        auto const adopt = [&](structure_id h, index node) {
            nodes[node] = {h, structures_[h].end++};
            structures_[h].cliques += cliques_in(node);
            if (cliques_in(node) > cliques_in(heavy_[h]))
                heavy_[h] = node;
        };

        disjoint_sets components(t);
        bags_.resize(tree.separator_count());
        for (index weight = heaviest + 1; weight-- > 0;) {
            for (tree_edge const& edge : by_weight[weight])
                bags_[edge.separator] = {node_of[components.find(edge.parent)], edge.parent, 0, 0};
            index const first_new = to_index(nodes.size());
            for (tree_edge const& edge : by_weight[weight]) {
                clique_id const top = components.find(edge.parent);
                if (node_of[top] < first_new) {
                    structures_.push_back({0, 0, 0, weight, 0});
                    heavy_.push_back(node_of[top]);
                    adopt(structure_count() - 1, node_of[top]);
                    node_of[top] = to_index(nodes.size());
                    nodes.emplace_back();
                }
                adopt(node_of[top] - t, node_of[edge.child]);
                components.link(edge.child, top);
            }
        }
        return nodes;
    }

    void number_units(separator_tree const& tree, flat_array<placement> const& nodes) {
        index const t = tree.clique_count();
        unit_id next = 1;
        for (structure_id h = structure_count(); h-- > 0;) {
            structures_[h].first = next;
            next = structures_[h].end += next;
        }
        auto const id_of = [&](index node) {
            auto const [owner, position] = nodes[node];
            return owner == none ? 0 : structures_[owner].first + position;
        };

        units_.resize(nodes.size());
        paths_.resize(nodes.size());
        leaf_.resize(t);
        for (index node = 0; node < nodes.size(); ++node) {
            unit_id const u = id_of(node);
            structure_id const inner = node < t ? none : node - t;
            clique_id const top = node < t ? node : units_[structures_[inner].first].top;
            units_[u] = {top, nodes[node].position == 0 ? none : tree.clique(top).separator, u + 1,
                         inner};
            paths_[u] = {nodes[node].owner, u, none};
            (node < t ? leaf_[node] : structures_[inner].self) = u;
        }
        for (bag_node& node : bags_)
            node.upper = id_of(node.upper);
        for (index& node : heavy_)
            node = id_of(node);

        for (unit_id u = 1; u < unit_count(); ++u) {
            structure_id const h = owner(u);
            unit_id const above = structures_[h].self;
            paths_[u] = heavy_[h] == u ? way_up{h, paths_[above].head, paths_[above].above}
                                       : way_up{h, u, above};
        }
    }

    void link_unit_trees() {
        for (unit_id u = unit_count(); u-- > 0;) {
            if (units_[u].up == none)
                continue;
            bag_node& node = bags_[units_[u].up];
            node.first = u;
            node.end = std::max(node.end, units_[u].subtree_end);
            units_[node.upper].subtree_end = std::max(units_[node.upper].subtree_end, node.end);
        }
        below_ = group_by<separator_id>(units_.size(), [&](auto add) {
            for (separator_id s = 0; s < bags_.size(); ++s)
                add(bags_[s].upper, s);
        });
    }

    flat_array<unit_node> units_;
    flat_array<way_up> paths_;
    flat_array<structure_node> structures_;
    flat_array<unit_id> heavy_; ///< Each structure's unit with the most cliques.
    flat_array<bag_node> bags_;
    flat_array<unit_id> leaf_;
    jagged_array<separator_id, index> below_;
};

/// All that the solver knows of a graph before it sees an order.
struct prepared_graph {
    explicit prepared_graph(searched_graph mcs) : tree(std::move(mcs)), hierarchy(tree) {}

    separator_tree tree;
    unit_hierarchy hierarchy;
};

} // namespace boost_psop::detail

#endif
