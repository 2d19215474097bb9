#ifndef BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP
#define BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP

#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/chordal/chordality.hpp>

namespace boost_psop::detail {

/// The graph in the order of one MCS. Throws not_chordal.
template <class Numbering>
ranked_graph require_chordal(dense_graph const& graph, Numbering const& numbering) {
    ranked_graph mcs = run_mcs(graph);
    if (auto const hole = find_hole(graph, mcs); !hole.empty())
        throw numbering.template blame<not_chordal>(
            "the graph is not chordal, since this cycle has no chord", hole);
    return mcs;
}

/// g in the order of one MCS. Throws one_way_edge and not_chordal.
template <class Graph, class Numbering>
ranked_graph read_chordal_graph(Graph const& g, Numbering const& numbering) {
    return require_chordal(read_graph(g, numbering), numbering);
}

} // namespace boost_psop::detail

#endif
