#ifndef BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP
#define BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP

#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/chordal/chordality.hpp>

namespace boost_psop::detail {

/// The graph in the order of one MCS. Throws not_chordal, after calling `before_refusing()`, which
/// may throw something more important.
template <class Numbering, class BeforeRefusing = void (*)()>
searched_graph search_chordal_graph(
    dense_graph const& graph, Numbering const& numbering, BeforeRefusing before_refusing = [] {}) {
    searched_graph mcs = detail::run_mcs(graph);
    if (auto const hole = find_hole(graph, mcs); !hole.empty()) {
        before_refusing();
        BOOST_THROW_EXCEPTION(numbering.template blame<not_chordal>(
            "the graph is not chordal, since this cycle has no chord", hole));
    }
    return mcs;
}

/// The same, for the caller's graph. Its dense copy is freed on return. Throws one_way_edge too.
template <class Graph, class Numbering, class... BeforeRefusing>
searched_graph read_chordal_graph(Graph const& g, Numbering const& numbering,
                                  BeforeRefusing... before_refusing) {
    return detail::search_chordal_graph(detail::read_graph(g, numbering), numbering,
                                        before_refusing...);
}

} // namespace boost_psop::detail

#endif
