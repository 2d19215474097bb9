#ifndef BOOST_PSOP_DETAIL_SOLVER_ARC_PLACEMENT_HPP
#define BOOST_PSOP_DETAIL_SOLVER_ARC_PLACEMENT_HPP

#include <boost_psop/detail/solver/unit_hierarchy.hpp>

#include <cstddef>

namespace boost_psop::detail {

/// Where each arc of an order is decided.
class arc_placement {
public:
    arc_placement(prepared_graph const& graph, flat_array<arc> const& arcs) : units_(arcs.size()) {
        find_nearest_cliques(graph.tree, arcs);
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            arc& ends = units_[i];
            ends = {graph.hierarchy.leaf(ends.from), graph.hierarchy.leaf(ends.to)};
            if (ends.from == ends.to)
                adjacent_.push_back(arcs[i]);
        }
        for (std::size_t i = 0; i < units_.size(); ++i) {
            if (i + prefetch_distance < units_.size())
                graph.hierarchy.prefetch_split(units_[i + prefetch_distance]);
            units_[i] = graph.hierarchy.split(units_[i].from, units_[i].to);
        }
    }

    /// For each arc, the two units of one structure that it orders. An arc between adjacent
    /// vertices has the same unit twice: the highest clique that holds both.
    flat_array<arc> const& units() const { return units_; }

    /// The arcs between adjacent vertices.
    flat_array<arc> const& adjacent() const { return adjacent_; }

private:
    /// Sets units_[i] to the ends of the shortest path between the cliques of the arc's vertices.
    void find_nearest_cliques(separator_tree const& tree, flat_array<arc> const& arcs) {
        for (std::size_t i = 0; i < arcs.size(); ++i)
            units_[i] = {tree.top(arcs[i].from), tree.top(arcs[i].to)};
        // The two tops are the answer, unless one lies above the other.
        flat_array<index> nested;
        for (index i = 0; i < arcs.size(); ++i) {
            clique_id const high = std::min(units_[i].from, units_[i].to);
            clique_id const low = std::max(units_[i].from, units_[i].to);
            if (high != low && low < tree.clique(high).subtree_end)
                nested.push_back(i);
        }
        if (nested.empty())
            return;

        // Each question carries its arc, so that the walk does not fetch it from afar.
        struct question {
            arc vertices;
            index position;
        };
        auto const asked_at = group_by<question>(tree.clique_count(), [&](auto add) {
            for (index i : nested)
                add(std::max(units_[i].from, units_[i].to), {arcs[i], i});
        });
        lowest_holders holders(tree);
        for (clique_id k = 0; k < asked_at.size(); ++k) {
            if (asked_at[k].empty())
                continue;
            holders.move_to(k);
            for (question const& asked : asked_at[k])
                units_[asked.position] = {holders[asked.vertices.from], holders[asked.vertices.to]};
        }
    }

    /// For each vertex, the lowest clique that holds it on the path from the root to one clique.
    /// Moving in preorder enters each clique at most once.
    class lowest_holders {
    public:
        explicit lowest_holders(separator_tree const& tree)
            : tree_(tree), holder_(tree.vertex_count(), 0) {}

        clique_id operator[](vertex_rank r) const { return holder_[r]; }

        void move_to(clique_id goal) {
            for (; goal >= tree_.clique(at_).subtree_end; at_ = tree_.clique(at_).parent)
                for (vertex_rank r : tree_.shared_with_parent(at_))
                    holder_[r] = tree_.clique(at_).parent;
            for (clique_id k = goal; k != at_; k = tree_.clique(k).parent)
                way_down_.push_back(k);
            for (; !way_down_.empty(); way_down_.pop_back())
                for (vertex_rank r : tree_.members(way_down_.back()))
                    holder_[r] = way_down_.back();
            at_ = goal;
        }

    private:
        separator_tree const& tree_;
        flat_array<clique_id> holder_;
        flat_array<clique_id> way_down_;
        clique_id at_ = 0;
    };

    flat_array<arc> units_;
    flat_array<arc> adjacent_;
};

} // namespace boost_psop::detail

#endif
