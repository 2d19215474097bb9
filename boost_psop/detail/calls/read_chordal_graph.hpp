#ifndef BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP
#define BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP

#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/chordal/chordality.hpp>

namespace boost_psop::detail {

/// The graph in the order of one MCS. Throws not_chordal.
template <class Numbering>
searched_graph search_chordal_graph(dense_graph const& graph, Numbering const& numbering) {
    searched_graph mcs = run_mcs(graph);
    if (auto const hole = find_hole(graph, mcs); !hole.empty())
        throw numbering.template blame<not_chordal>(
            "the graph is not chordal, since this cycle has no chord", hole);
    return mcs;
}

/// g in the order of one MCS. Throws one_way_edge and not_chordal.
template <class Graph, class Numbering>
searched_graph read_chordal_graph(Graph const& g, Numbering const& numbering) {
    return search_chordal_graph(read_graph(g, numbering), numbering);
}

} // namespace boost_psop::detail

#endif
