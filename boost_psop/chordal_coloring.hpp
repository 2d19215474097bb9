#ifndef BOOST_PSOP_CHORDAL_COLORING_HPP
#define BOOST_PSOP_CHORDAL_COLORING_HPP

#include <boost_psop/detail/bgl/write_visits.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/chordal_optima.hpp>

#include <cstddef>

namespace boost_psop {

/// Colours a chordal graph with 0, 1, ... so that neighbours differ, and returns the number of
/// colours, which is the least possible. O(n + m). Throws not_chordal.
template <class Graph, class ColorMap, class IndexMap = detail::no_index_map>
std::size_t chordal_coloring(Graph const& g, ColorMap color_map, IndexMap index_map = {}) {
    if constexpr (detail::require_labelling_call<Graph, ColorMap, IndexMap>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        auto const mcs = detail::read_chordal_graph(g, numbering);
        detail::put_labels(numbering, mcs, detail::color_greedily(mcs), color_map);
        return detail::largest_clique(mcs).size();
    } else {
        return 0;
    }
}

} // namespace boost_psop

#endif
