#ifndef BOOST_PSOP_IS_MCS_F_TREE_HPP
#define BOOST_PSOP_IS_MCS_F_TREE_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/tree_call.hpp>

namespace boost_psop {

/// Whether some MCS of the chordal graph g begins at `root` and makes each other vertex's parent
/// its first visited neighbour. If so, writes one. The root's own parent is not read. A map that
/// is no spanning tree of g gives false. Throws not_chordal and unknown_vertex.
template <class Graph, class ParentMap, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
bool is_mcs_f_tree(Graph const& g, ParentMap parent_map, detail::vertex_of<Graph> root,
                   OutputIterator out = {}, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_readable_map<ParentMap, detail::vertex_of<Graph>>,
                             detail::needs_ordering_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const parent = detail::read_parents(numbering, parent_map, numbering.id(root));
        return detail::solve_tree(g, numbering, parent, detail::order_of_f_tree, out);
    });
}

} // namespace boost_psop

#endif
