#ifndef BOOST_PSOP_SIMPLICIAL_VERTICES_HPP
#define BOOST_PSOP_SIMPLICIAL_VERTICES_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/write_visits.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/simplicial.hpp>

#include <cstddef>

namespace boost_psop {

/// Writes the vertices of a chordal graph whose neighbours form a clique, isolated ones included,
/// and returns how many there are. O(n + m). Throws not_chordal.
template <class Graph, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
std::size_t simplicial_vertices(Graph const& g, OutputIterator out = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const mcs = detail::read_chordal_graph(g, numbering);
        return detail::write_visits(numbering, mcs, detail::find_simplicial(mcs), out);
    });
}

} // namespace boost_psop

#endif
