#ifndef BOOST_PSOP_ELIMINATION_TREE_HPP
#define BOOST_PSOP_ELIMINATION_TREE_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/forest_calls.hpp>
#include <boost_psop/fill_summary.hpp>

namespace boost_psop {

/// Eliminates the vertices of any graph in the reverse of `ordering`. Puts each vertex's parent,
/// the next of its neighbours in the filled graph to go; a root is its own parent. Puts the number
/// of entries in its column of the Cholesky factor, the diagonal included. O((n + m) log n),
/// whatever the fill. Throws invalid_ordering.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class ParentMap = boost::dummy_property_map, class CountMap = boost::dummy_property_map,
          class IndexMap = detail::no_index_map>
fill_summary elimination_tree(Graph const& g, Ordering const& ordering, ParentMap parent_map,
                              CountMap count_map = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_ordering<Ordering, Graph>,
        detail::needs_writable_map<ParentMap, detail::vertex_of<Graph>, detail::vertex_of<Graph>>,
        detail::needs_writable_map<CountMap, detail::vertex_of<Graph>>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        detail::given_elimination const given(g, numbering, ordering);
        return detail::put_forest(numbering, given, parent_map, count_map);
    });
}

} // namespace boost_psop

#endif
