#ifndef BOOST_PSOP_CHORDAL_CLIQUE_COVER_HPP
#define BOOST_PSOP_CHORDAL_CLIQUE_COVER_HPP

#include <boost_psop/detail/bgl/write_visits.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/chordal_optima.hpp>

#include <cstddef>

namespace boost_psop {

/// Divides the vertices of a chordal graph into the fewest cliques, puts the number of each
/// vertex's clique, from 0, and returns how many there are. O(n + m). Throws not_chordal.
template <class Graph, class CliqueMap, class IndexMap = detail::no_index_map>
std::size_t chordal_clique_cover(Graph const& g, CliqueMap clique_map, IndexMap index_map = {}) {
    if constexpr (detail::require_labelling_call<Graph, CliqueMap, IndexMap>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        auto const mcs = detail::read_chordal_graph(g, numbering);
        auto const cover = detail::cover_greedily(mcs);
        detail::put_labels(numbering, mcs, cover.clique_of, clique_map);
        return cover.independent.size();
    } else {
        return 0;
    }
}

} // namespace boost_psop

#endif
