#ifndef BOOST_PSOP_ELIMINATION_FILL_HPP
#define BOOST_PSOP_ELIMINATION_FILL_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/bgl/read_permutation.hpp>
#include <boost_psop/detail/calls/write_fill.hpp>
#include <boost_psop/fill_summary.hpp>

namespace boost_psop {

/// Eliminates the vertices of any graph in the reverse of `ordering`, and writes each edge that
/// this adds as a pair (earlier vertex, later vertex), in O(n + m + fill). Without `fill_out` it
/// only counts, in O((n + m) log n). Throws invalid_ordering.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
fill_summary elimination_fill(Graph const& g, Ordering const& ordering,
                              OutputIterator fill_out = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering<Ordering, Graph>,
                                      detail::needs_pair_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const graph = detail::read_graph(g, numbering);
        return detail::write_fill(numbering, graph, detail::read_permutation(numbering, ordering),
                                  fill_out);
    });
}

} // namespace boost_psop

#endif
