#ifndef BOOST_PSOP_PRIM_SEARCH_HPP
#define BOOST_PSOP_PRIM_SEARCH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/prim_call.hpp>

namespace boost_psop {

/// Writes every vertex, from `start` on, so that each ends a heaviest edge that leaves the visited
/// ones. When there is no such edge, it goes on with the next component. Weights may be of any
/// type that `<` orders. O(n + m log m). Throws unknown_vertex and unordered_value.
template <class Graph, class WeightMap, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::prim_events<Graph>> = 0>
detail::bare_output<OutputIterator> prim_search(Graph const& g, detail::vertex_of<Graph> start,
                                                WeightMap weight_map, OutputIterator out,
                                                Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_incidence_graph<Graph>,
                                      detail::needs_readable_map<WeightMap, detail::edge_of<Graph>>,
                                      detail::needs_ordering_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        detail::check_weighted_graph(g, numbering, weight_map);
        return numbering.write(
            detail::search_heaviest_first(g, numbering, numbering.id(start), weight_map, vis), out);
    });
}

template <class Graph, class WeightMap, class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::prim_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto prim_search(Graph const& g, detail::vertex_of<Graph> start,
                                              WeightMap weight_map, OutputIterator out, Visitor vis,
                                              IndexMap index_map = {}) {
    return boost_psop::prim_search(g, start, weight_map, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
