#ifndef BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_CLIQUE_TREE_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_CLIQUE_TREE_HPP

#include <boost_psop/detail/chordal/separator_tree.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// A clique tree from which simplicial vertices are removed. A vertex is simplicial when it is in
/// no label of a remaining edge. A clique that shrinks to one of its labels is merged across it.
class shrinking_clique_tree {
public:
    explicit shrinking_clique_tree(separator_tree const& tree)
        : tree_(tree), merged_(tree.clique_count()), size_(tree.clique_count()),
          labels_with_(tree.vertex_count(), 0), heaviest_(tree.clique_count(), none),
          ends_(2 * std::size_t{tree.clique_count()}), is_contracted_(tree.clique_count(), false) {
        for (clique_id k = 0; k < tree.clique_count(); ++k) {
            size_[k] = tree.clique(k).size;
            if (k == 0)
                continue;
            for (visit_id v : tree.shared_with_parent(k))
                ++labels_with_[v];
            heaviest_[k] = 2 * k;
            clique_id const parent = tree.clique(k).parent;
            heaviest_[parent] = meld(heaviest_[parent], 2 * k + 1);
        }
    }

    bool is_simplicial(visit_id v) const { return labels_with_[v] == 0; }

    /// Removes a simplicial vertex, and calls freed(vertex) for those that become simplicial.
    template <class Freed>
    void remove(visit_id v, Freed freed) {
        BOOST_ASSERT(is_simplicial(v));
        clique_id const k = merged_.find(tree_.top(v));
        index& top = heaviest_[k];
        while (top != none && is_contracted_[top / 2])
            top = meld(ends_[top].left, ends_[top].right);
        if (--size_[k] > (top == none ? 0 : weight(top)) || top == none)
            return;
        clique_id const edge = top / 2;
        clique_id const other = merged_.find(top % 2 == 0 ? tree_.clique(edge).parent : edge);
        is_contracted_[edge] = true;
        heaviest_[other] = meld(heaviest_[other], top);
        merged_.link(k, other);
        for (visit_id w : tree_.shared_with_parent(edge))
            if (--labels_with_[w] == 0)
                freed(w);
    }

private:
    /// The edge above clique k has the ends 2k and 2k + 1. Each clique keeps its ends in a skew
    /// heap. Boost.Heap's would cost an allocation for each, and destroys itself by recursion.
    struct heap_node {
        index left = none;
        index right = none;
    };

    index weight(index end) const { return tree_.clique(end / 2).separator_size; }

    index meld(index a, index b) {
        index root = none;
        index* hook = &root;
        while (a != none && b != none) {
            if (weight(a) < weight(b))
                std::swap(a, b);
            *hook = a;
            hook = &ends_[a].left;
            a = std::exchange(ends_[a].right, ends_[a].left);
        }
        *hook = a == none ? b : a;
        return root;
    }

    separator_tree const& tree_;
    disjoint_sets merged_;
    flat_array<index> size_;
    flat_array<index> labels_with_;
    flat_array<index> heaviest_;
    flat_array<heap_node> ends_;
    flat_array<bool> is_contracted_;
};

} // namespace boost_psop::detail

#endif
