#ifndef BOOST_PSOP_CLIQUE_GRAPH_HPP
#define BOOST_PSOP_CLIQUE_GRAPH_HPP

#include <boost_psop/detail/bgl/fill_clique_graph.hpp>
#include <boost_psop/detail/chordal/clique_graph_edges.hpp>
#include <boost_psop/detail/report/tree_events.hpp>
#include <boost_psop/is_chordal.hpp>

#include <utility>

namespace boost_psop {

/// Adds the clique graph to `cg`: a vertex for each maximal clique of g, and an edge for each two
/// cliques whose intersection is a minimal separator between them. Components of g are not joined.
///
/// g              A chordal graph: a model of SearchableGraphConcept.
/// cg             The undirected MutableGraph to fill.
/// members_map    A WritablePropertyMap from its vertices to containers of vertices of g, or {}.
/// separator_map  The same from its edges, or {}.
/// weight_map     A WritablePropertyMap from its edges to the sizes of those separators, or {}.
/// vis            A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map      A ReadablePropertyMap from vertices to distinct integers.
///
/// Throws not_chordal, size_limit_exceeded, one_way_edge, invalid_index_map and value_too_large.
/// Takes O(n + m), some subset tests (see doc/reference/clique_graph.md) and the size of the
/// result, which can have n^2 / 2 edges.
template <class Graph, class CliqueGraph, class MembersMap = boost::dummy_property_map,
          class SeparatorMap = boost::dummy_property_map,
          class WeightMap = boost::dummy_property_map, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
void clique_graph(Graph const& g, CliqueGraph& cg, MembersMap members_map,
                  SeparatorMap separator_map, WeightMap weight_map, Visitor vis = {},
                  IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_clique_graph_maps<Graph, CliqueGraph, MembersMap, SeparatorMap, WeightMap>>;
    call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::stage_reporter stages(visitor, g);
        auto const cliques =
            detail::find_cliques(detail::read_chordal_graph(g, numbering, stages), stages);
        stages.begin("find edges");
        detail::clique_graph_edges all_edges(cliques);
        if (all_edges.has_more_than(detail::max_pairs))
            BOOST_THROW_EXCEPTION(
                size_limit_exceeded("edges in the clique graph", detail::max_pairs));
        stages.begin("list cliques");
        detail::report_input(g, numbering, visitor);
        detail::report_tree(g, numbering, cliques, visitor);
        auto const list_edges = [&](auto add) { all_edges.for_each(add); };
        detail::fill_and_report(g, detail::visit_descriptors(numbering, cliques.mcs().vertex_at),
                                cliques, list_edges, visitor, stages, cg, members_map,
                                separator_map, weight_map);
    });
}

/// The same, returned as a clique_graph_t<Graph> with cg[k].members, cg[e].separator and
/// cg[e].weight.
template <class Graph, class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
clique_graph_t<Graph> clique_graph(Graph const& g, Visitor vis = {}, IndexMap index_map = {}) {
    clique_graph_t<Graph> cg;
    boost_psop::clique_graph(g, cg, detail::members_map_of(cg), detail::label_and_weight_map(cg),
                             {}, std::move(vis), index_map);
    return cg;
}

} // namespace boost_psop

#endif
