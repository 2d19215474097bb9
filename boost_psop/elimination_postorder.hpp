#ifndef BOOST_PSOP_ELIMINATION_POSTORDER_HPP
#define BOOST_PSOP_ELIMINATION_POSTORDER_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/forest_calls.hpp>

namespace boost_psop {

/// Writes an ordering with the same fill and elimination tree as `ordering`, in which each subtree
/// and each supernode stands together. Its reverse, which elimination_order(out) takes, is a
/// postorder of the tree. O((n + m) log n). Throws invalid_ordering.
template <class Graph, class Ordering = detail::braced_vertices<Graph>, class OutputIterator,
          class IndexMap = detail::no_index_map>
void elimination_postorder(Graph const& g, Ordering const& ordering, OutputIterator out,
                           IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering<Ordering, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>>;
    call::on(g, index_map, [&](auto const& numbering) {
        numbering.write(detail::preorder_of(detail::given_elimination(g, numbering, ordering)),
                        out);
    });
}

} // namespace boost_psop

#endif
