#ifndef BOOST_PSOP_GRAPH_SEARCH_HPP
#define BOOST_PSOP_GRAPH_SEARCH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_kind.hpp>
#include <boost_psop/detail/bgl/read_priority.hpp>
#include <boost_psop/detail/calls/plain_search.hpp>

namespace boost_psop {

/// Writes the vertices of any graph in the order of a search of this kind. Each tie goes to the
/// least priority, and so does the start of each component. Equal priorities go by vertices(g).
/// Near-linear but for MNS: see doc/reference/searches.md. Throws unordered_value.
template <class Graph, class PriorityMap, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::search_events<Graph>> = 0>
detail::bare_output<OutputIterator> graph_search(Graph const& g, search_kind kind,
                                                 PriorityMap priority_map, OutputIterator out,
                                                 Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_priority_map<PriorityMap, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::search_by_kind(g, numbering, detail::read_kind(kind),
                                      detail::read_priority(numbering, priority_map), out, vis);
    });
}

template <class Graph, class PriorityMap, class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::search_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto graph_search(Graph const& g, search_kind kind,
                                               PriorityMap priority_map, OutputIterator out,
                                               Visitor vis, IndexMap index_map = {}) {
    return boost_psop::graph_search(g, kind, priority_map, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
