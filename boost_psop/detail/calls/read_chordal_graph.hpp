#ifndef BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP
#define BOOST_PSOP_DETAIL_CALLS_READ_CHORDAL_GRAPH_HPP

#include <boost_psop/detail/bgl/lists_in_place.hpp>
#include <boost_psop/detail/chordal/chordality.hpp>

namespace boost_psop::detail {

/// The graph in the order of one MCS. Throws not_chordal, after calling `before_refusing()`, which
/// may throw something more important.
template <class Lists, class Numbering, class BeforeRefusing = void (*)()>
searched_graph search_chordal_graph(
    Lists const& graph, Numbering const& numbering, BeforeRefusing before_refusing = [] {}) {
    searched_graph mcs = detail::run_mcs(graph);
    if (auto const hole = detail::find_hole(graph, mcs); !hole.empty()) {
        before_refusing();
        BOOST_THROW_EXCEPTION(numbering.template blame<not_chordal>(
            "the graph is not chordal, since this cycle has no chord", hole));
    }
    return mcs;
}

/// The same, for the caller's graph. Any copy of it is freed on return. Throws one_way_edge too.
template <class Graph, class Numbering>
searched_graph read_chordal_graph(Graph const& g, Numbering const& numbering) {
    return detail::search_chordal_graph(detail::read_lists(g, numbering), numbering);
}

} // namespace boost_psop::detail

#endif
