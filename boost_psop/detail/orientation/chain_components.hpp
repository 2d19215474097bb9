#ifndef BOOST_PSOP_DETAIL_ORIENTATION_CHAIN_COMPONENTS_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_CHAIN_COMPONENTS_HPP

// Takes a DAG and a topological ordering. Gives the undirected components of its essential graph:
// an arc is shared by all equivalent DAGs exactly when it joins two of them. O(n + m log n).
// See doc/internals/orientation.md, "The essential graph".

#include <boost_psop/detail/core/flat_graph.hpp>
#include <boost_psop/detail/support/sorted_sets.hpp>

#include <cstddef>

namespace boost_psop::detail {

/// Returns for each vertex the first vertex of its component. The rows of `parents` must be sorted.
///
/// Chickering's method compares each vertex y with its last parent x. Either every arc into y is
/// compelled, or y has just the compelled parents of x. So no arc needs a label: the compelled
/// parents of y are the parents of the first vertex of its component.
inline flat_array<vertex_id> find_chain_components(flat_graph const& parents,
                                                   flat_array<vertex_id> const& ordering) {
    struct labelled {
        index position;
        vertex_id root;
    };
    index const n = parents.size();
    flat_array<labelled> label(n);
    for (index i = 0; i < n; ++i) {
        if (n - i > 2 * prefetch_distance) {
            parents.prefetch_offset(ordering[i + 2 * prefetch_distance]);
            parents.prefetch_row(ordering[i + prefetch_distance]);
        }
        vertex_id const y = ordering[i];
        label[y] = {i, y};
        auto const own = parents[y];
        if (own.empty())
            continue;
        vertex_id x = own[0];
        for (vertex_id z : own)
            x = label[z].position > label[x].position ? z : x;
        vertex_id const root = label[x].root;
        std::size_t outside = 0;
        std::size_t place_of_x = 0;
        for (vertex_id z : own) {
            outside += label[z].root != root ? 1U : 0U;
            place_of_x += z < x ? 1U : 0U;
        }
        slice<vertex_id const> const above_x(own.begin() + place_of_x + 1,
                                             own.size() - place_of_x - 1);
        if (outside == parents[root].size() && is_subset(own.prefix(place_of_x), parents[x]) &&
            is_subset(above_x, parents[x]))
            label[y].root = root;
    }
    flat_array<vertex_id> root(n);
    for (vertex_id v = 0; v < n; ++v)
        root[v] = label[v].root;
    return root;
}

} // namespace boost_psop::detail

#endif
