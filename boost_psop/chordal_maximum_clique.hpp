#ifndef BOOST_PSOP_CHORDAL_MAXIMUM_CLIQUE_HPP
#define BOOST_PSOP_CHORDAL_MAXIMUM_CLIQUE_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/write_visits.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/chordal_optima.hpp>

#include <cstddef>

namespace boost_psop {

/// Writes a largest clique of a chordal graph, and returns its size. O(n + m). Throws not_chordal.
template <class Graph, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
std::size_t chordal_maximum_clique(Graph const& g, OutputIterator out = {},
                                   IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const mcs = detail::read_chordal_graph(g, numbering);
        return detail::write_visits(numbering, mcs, detail::largest_clique(mcs), out);
    });
}

} // namespace boost_psop

#endif
