#ifndef BOOST_PSOP_CHORDAL_COLORING_HPP
#define BOOST_PSOP_CHORDAL_COLORING_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/write_visits.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/chordal_optima.hpp>

#include <cstddef>

namespace boost_psop {

/// Colours a chordal graph with 0, 1, ... so that neighbours differ, and returns the number of
/// colours, which is the least possible. O(n + m). Throws not_chordal.
template <class Graph, class ColorMap, class IndexMap = detail::no_index_map>
std::size_t chordal_coloring(Graph const& g, ColorMap color_map, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_writable_map<ColorMap, detail::vertex_of<Graph>>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const mcs = detail::read_chordal_graph(g, numbering);
        detail::put_labels(numbering, mcs, detail::color_greedily(mcs), color_map, "colour");
        return detail::largest_clique(mcs).size();
    });
}

} // namespace boost_psop

#endif
