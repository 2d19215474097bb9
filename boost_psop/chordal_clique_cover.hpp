#ifndef BOOST_PSOP_CHORDAL_CLIQUE_COVER_HPP
#define BOOST_PSOP_CHORDAL_CLIQUE_COVER_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/write_visits.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/chordal_optima.hpp>

#include <cstddef>

namespace boost_psop {

/// Divides the vertices of a chordal graph into the fewest cliques, puts the number of each
/// vertex's clique, from 0, and returns how many there are. O(n + m). Throws not_chordal.
template <class Graph, class CliqueMap, class IndexMap = detail::no_index_map>
std::size_t chordal_clique_cover(Graph const& g, CliqueMap clique_map, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_writable_map<CliqueMap, detail::vertex_of<Graph>>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const mcs = detail::read_chordal_graph(g, numbering);
        auto const cover = detail::cover_greedily(mcs);
        detail::put_labels(numbering, mcs, cover.clique_of, clique_map, "clique number");
        return cover.independent.size();
    });
}

} // namespace boost_psop

#endif
