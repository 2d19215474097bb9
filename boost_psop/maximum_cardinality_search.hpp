#ifndef BOOST_PSOP_MAXIMUM_CARDINALITY_SEARCH_HPP
#define BOOST_PSOP_MAXIMUM_CARDINALITY_SEARCH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/mcs_call.hpp>

namespace boost_psop {

namespace detail {

/// find_start(the numbering) gives the id of the first vertex.
template <class Graph, class FindStart, class OutputIterator, class Visitor, class IndexMap,
          class Counts>
auto call_mcs(Graph const& g, FindStart find_start, OutputIterator out,
              mcs_options<Visitor, IndexMap, Counts> options) {
    using call = checked_call<needs_ordering_output<OutputIterator, Graph>, needs_visitor<Visitor>,
                              needs_counts<Counts, Graph>>;
    return call::on(g, options.index_map, [&](auto const& numbering) {
        return detail::search_by_cardinality(g, numbering, find_start(numbering), out, options.vis,
                                             options.counts);
    });
}

template <class First, class Second, class Graph>
using if_mcs_reaches = if_reached<visitor_among<First, Second>, search_events<Graph>>;

template <class First, class Second, class Graph>
using unless_mcs_reaches = if_unreached<visitor_among<First, Second>, search_events<Graph>>;

} // namespace detail

/// Writes the vertices of any graph so that each, in its turn, has the most visited neighbours.
/// cardinality_map(m) may stand anywhere after `out`. O(n + m).
template <class Graph, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          class Counts = detail::no_index_map, detail::unless_start<Graph, OutputIterator> = 0,
          detail::if_mcs_reaches<Visitor, IndexMap, Graph> = 0>
detail::bare_output<OutputIterator>
maximum_cardinality_search(Graph const& g, OutputIterator out, Visitor vis = {},
                           IndexMap index_map = {}, Counts counts = {}) {
    auto const first = [](auto const&) { return detail::vertex_id{0}; };
    return detail::call_mcs(g, first, out, detail::sort_options(vis, index_map, counts));
}

/// The same, beginning with `start`. Throws unknown_vertex.
template <class Graph, class Vertex, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          class Counts = detail::no_index_map, detail::if_start<Graph, Vertex> = 0,
          detail::if_mcs_reaches<Visitor, IndexMap, Graph> = 0>
detail::bare_output<OutputIterator>
maximum_cardinality_search(Graph const& g, Vertex start, OutputIterator out, Visitor vis = {},
                           IndexMap index_map = {}, Counts counts = {}) {
    auto const given = [&](auto const& numbering) { return numbering.id(start); };
    return detail::call_mcs(g, given, out, detail::sort_options(vis, index_map, counts));
}

template <class Graph, class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map, class Counts = detail::no_index_map,
          detail::unless_start<Graph, OutputIterator> = 0,
          detail::unless_mcs_reaches<Visitor, IndexMap, Graph> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto maximum_cardinality_search(Graph const& g, OutputIterator out,
                                                             Visitor vis, IndexMap index_map = {},
                                                             Counts counts = {}) {
    auto const options = detail::sort_options(vis, index_map, counts);
    return boost_psop::maximum_cardinality_search(g, out, detail::excused(options.vis),
                                                  options.index_map, options.counts);
}

template <class Graph, class Vertex, class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map, class Counts = detail::no_index_map,
          detail::if_start<Graph, Vertex> = 0,
          detail::unless_mcs_reaches<Visitor, IndexMap, Graph> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto
maximum_cardinality_search(Graph const& g, Vertex start, OutputIterator out, Visitor vis,
                           IndexMap index_map = {}, Counts counts = {}) {
    auto const options = detail::sort_options(vis, index_map, counts);
    return boost_psop::maximum_cardinality_search(g, start, out, detail::excused(options.vis),
                                                  options.index_map, options.counts);
}

} // namespace boost_psop

#endif
