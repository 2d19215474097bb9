#ifndef BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_CLIQUE_TREE_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_CLIQUE_TREE_HPP

#include <boost_psop/detail/chordal/separator_tree.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// A clique tree, with separators as edge labels, that loses simplicial vertices: those in no
/// label. A clique that shrinks to one of its labels is merged into the clique across that edge, so
/// every label is smaller than its two cliques. A removal takes O(log n + the label's size).
class shrinking_clique_tree {
public:
    explicit shrinking_clique_tree(separator_tree const& tree)
        : tree_(tree), cliques_(tree.clique_count()), labels_with_(tree.vertex_count(), 0),
          ends_(2 * std::size_t{tree.clique_count()}) {
        std::size_t slot_count = 0;
        for (clique_id k = 0; k < tree.clique_count(); ++k) {
            cliques_[k] = {slot_count, k, 1, k, tree.clique(k).size};
            slot_count += tree.clique(k).size;
        }
        rings_.assign(slot_count, none);
        for (clique_id k = 1; k < tree.clique_count(); ++k) {
            for (visit_id v : tree.shared_with_parent(k))
                ++labels_with_[v];
            for (index const end : {2 * k, 2 * k + 1}) {
                ends_[end] = {end, end};
                splice(ring(clique_at(end), tree.clique(k).separator_size), end);
            }
        }
    }

    /// Whether v is simplicial.
    bool is_removable(visit_id v) const { return labels_with_[v] == 0; }

    /// Removes a simplicial vertex, and calls freed(vertex) for those that become simplicial.
    template <class Freed>
    void remove(visit_id v, Freed freed) {
        BOOST_ASSERT(is_removable(v));
        clique_id const k = find(tree_.top(v));
        index const size = cliques_[k].size - 1;
        store(cliques_[k].size, size);
        index const end = ring(k, size);
        if (end == none)
            return;
        clique_id const kept = find(clique_at(end ^ 1U));
        unlink(ring(k, size), end);
        unlink(ring(kept, size), end ^ 1U);
        merge(k, kept);
        for (visit_id w : tree_.shared_with_parent(end / 2)) {
            store(labels_with_[w], labels_with_[w] - 1);
            if (labels_with_[w] == 0)
                freed(w);
        }
    }

    /// From here on, removals can be undone. The object must not be moved or copied meanwhile.
    void set_checkpoint() {
        keeps_journal_ = true;
        journal_.clear();
    }

    /// A point since the checkpoint, to which roll_back can return.
    std::size_t changes() const { return journal_.size(); }

    void roll_back(std::size_t kept_changes = 0) {
        for (; journal_.size() > kept_changes; journal_.pop_back())
            *journal_.back().first = journal_.back().second;
    }

private:
    /// The edge from clique k to its parent has the ends 2k, at k, and 2k + 1, at the parent. The
    /// ends at one clique whose labels have the same size form a ring: a circular list.
    struct ring_node {
        index previous;
        index next;
    };

    /// A node of a union-find. The fields after `leader` are valid only at a root.
    struct merged_clique {
        std::size_t first_ring;
        clique_id leader;
        index parts;
        clique_id survivor; ///< The part that holds all that is left, and whose rings are in use.
        index size;
    };

    clique_id clique_at(index end) const {
        return end % 2 == 0 ? end / 2 : tree_.clique(end / 2).parent;
    }

    /// Any one of the clique's edge ends whose label has that size, or `none`.
    index& ring(clique_id leader, index label_size) {
        return rings_[cliques_[cliques_[leader].survivor].first_ring + label_size];
    }

    void store(index& slot, index value) {
        if (keeps_journal_)
            journal_.emplace_back(&slot, slot);
        slot = value;
    }

    /// Union by size keeps paths short. They are not compressed, as roll_back would undo that.
    clique_id find(clique_id k) const {
        while (cliques_[k].leader != k)
            k = cliques_[k].leader;
        return k;
    }

    void merge(clique_id shrunk, clique_id kept) {
        merged_clique const from = cliques_[shrunk];
        merged_clique const to = cliques_[kept];
        BOOST_ASSERT(from.size < to.size);
        for (index label_size = 0; label_size <= from.size; ++label_size)
            if (index const end = ring(shrunk, label_size); end != none)
                splice(ring(kept, label_size), end);
        clique_id const leader = from.parts > to.parts ? shrunk : kept;
        store(cliques_[leader == kept ? shrunk : kept].leader, leader);
        store(cliques_[leader].parts, from.parts + to.parts);
        if (leader == shrunk) {
            store(cliques_[leader].survivor, to.survivor);
            store(cliques_[leader].size, to.size);
        }
    }

    void link(index end, index next) {
        store(ends_[end].next, next);
        store(ends_[next].previous, end);
    }

    /// Joins the whole ring of `end` to that of `entry`, which may be `none`.
    void splice(index& entry, index end) {
        if (entry == none)
            return store(entry, end);
        index const last = ends_[end].previous;
        link(ends_[entry].previous, end);
        link(last, entry);
    }

    void unlink(index& entry, index end) {
        auto const [previous, next] = ends_[end];
        if (entry == end)
            store(entry, next == end ? none : next);
        if (next != end)
            link(previous, next);
    }

    separator_tree const& tree_;
    flat_array<merged_clique> cliques_;
    flat_array<index> labels_with_;
    flat_array<ring_node> ends_;
    flat_array<index> rings_; ///< The entry of a ring for each clique and each smaller label size.
    bool keeps_journal_ = false;
    flat_array<std::pair<index*, index>> journal_; ///< Each value overwritten since the checkpoint.
};

} // namespace boost_psop::detail

#endif
