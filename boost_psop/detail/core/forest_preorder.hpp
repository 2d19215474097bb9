#ifndef BOOST_PSOP_DETAIL_CORE_FOREST_PREORDER_HPP
#define BOOST_PSOP_DETAIL_CORE_FOREST_PREORDER_HPP

#include <boost_psop/detail/support/index_lists.hpp>

#include <cstddef>

namespace boost_psop::detail {

/// Numbers a forest in preorder, so that each subtree is an interval of places.
struct forest_preorder {
    flat_array<index> place;
    flat_array<index> size; ///< Of each vertex's subtree.

    /// A root's parent is `none`. `downwards` lists each parent before its children, and siblings
    /// keep that order.
    forest_preorder(flat_array<index> const& parent, flat_array<index> const& downwards)
        : place(parent.size(), for_overwrite), size(parent.size(), 1) {
        for (std::size_t i = downwards.size(); i-- > 0;)
            if (index const v = downwards[i]; parent[v] != none)
                size[parent[v]] += size[v];
        flat_array<index> next_below(parent.size(), for_overwrite);
        index next_root = 0;
        for (index v : downwards) {
            index& next = parent[v] == none ? next_root : next_below[parent[v]];
            place[v] = next;
            next += size[v];
            next_below[v] = place[v] + 1;
        }
    }

    index end(index v) const { return place[v] + size[v]; }
    bool is_ancestor(index u, index v) const { return place[u] < place[v] && place[v] < end(u); }
};

} // namespace boost_psop::detail

#endif
