#ifndef BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_CLIQUE_TREE_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_CLIQUE_TREE_HPP

#include <boost_psop/detail/chordal/separator_tree.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// A clique tree from which simplicial vertices are removed. A vertex is simplicial when it is in
/// no label of a remaining edge. A clique that shrinks to one of its labels is merged across it.
class shrinking_clique_tree {
public:
    explicit shrinking_clique_tree(separator_tree const& tree)
        : tree_(tree), cliques_(tree.clique_count()), labels_with_(tree.vertex_count(), 0),
          ends_(2 * std::size_t{tree.clique_count()}), is_contracted_(tree.clique_count(), 0) {
        for (clique_id k = 0; k < tree.clique_count(); ++k) {
            cliques_[k] = {k, 1, tree.clique(k).size, k == 0 ? none : 2 * k};
            if (k == 0)
                continue;
            for (visit_id v : tree.shared_with_parent(k))
                ++labels_with_[v];
            index& heaviest = cliques_[tree.clique(k).parent].heaviest;
            heaviest = meld(heaviest, 2 * k + 1);
        }
    }

    bool is_simplicial(visit_id v) const { return labels_with_[v] == 0; }

    /// Removes a simplicial vertex, and calls freed(vertex) for those that become simplicial.
    template <class Freed>
    void remove(visit_id v, Freed freed) {
        BOOST_ASSERT(is_simplicial(v));
        clique_id const k = find(tree_.top(v));
        merged_clique& own = cliques_[k];
        index top = own.heaviest;
        while (top != none && is_contracted_[top / 2] != 0)
            top = meld(ends_[top].left, ends_[top].right);
        store(own.heaviest, top);
        store(own.size, own.size - 1);
        if (top == none || own.size > weight(top))
            return;
        clique_id const edge = top / 2;
        store(is_contracted_[edge], 1);
        merge(k, find(top % 2 == 0 ? tree_.clique(edge).parent : edge));
        for (visit_id w : tree_.shared_with_parent(edge)) {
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

    void roll_back() {
        for (; !journal_.empty(); journal_.pop_back())
            *journal_.back().first = journal_.back().second;
    }

private:
    /// The edge above clique k has the ends 2k and 2k + 1. Each clique keeps its ends in a skew
    /// heap. Boost.Heap's would cost an allocation for each, and destroys itself by recursion.
    struct heap_node {
        index left = none;
        index right = none;
    };

    /// A node of a union-find. The members after `leader` count only where that is itself.
    struct merged_clique {
        clique_id leader;
        index parts;
        index size;
        index heaviest;
    };

    index weight(index end) const { return tree_.clique(end / 2).separator_size; }

    void store(index& slot, index value) {
        if (keeps_journal_)
            journal_.emplace_back(&slot, slot);
        slot = value;
    }

    /// Paths stay short by their sizes alone, as a roll-back would undo any shortening.
    clique_id find(clique_id k) const {
        while (cliques_[k].leader != k)
            k = cliques_[k].leader;
        return k;
    }

    void merge(clique_id shrunk, clique_id kept) {
        merged_clique const from = cliques_[shrunk];
        merged_clique const to = cliques_[kept];
        clique_id const leader = from.parts > to.parts ? shrunk : kept;
        store(cliques_[leader == kept ? shrunk : kept].leader, leader);
        store(cliques_[leader].parts, from.parts + to.parts);
        store(cliques_[leader].size, to.size);
        store(cliques_[leader].heaviest, meld(to.heaviest, from.heaviest));
    }

    index meld(index a, index b) {
        if (a == none || b == none)
            return a == none ? b : a;
        if (weight(a) < weight(b))
            std::swap(a, b);
        index const root = a;
        while (b != none) {
            heap_node& node = ends_[a];
            a = node.right;
            if (a == none || weight(a) < weight(b))
                std::swap(a, b);
            store(node.right, node.left);
            store(node.left, a);
        }
        return root;
    }

    separator_tree const& tree_;
    flat_array<merged_clique> cliques_;
    flat_array<index> labels_with_;
    flat_array<heap_node> ends_;
    flat_array<index> is_contracted_;
    bool keeps_journal_ = false;
    flat_array<std::pair<index*, index>> journal_; ///< Each value overwritten since the checkpoint.
};

} // namespace boost_psop::detail

#endif
