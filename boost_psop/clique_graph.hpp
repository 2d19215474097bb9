#ifndef BOOST_PSOP_CLIQUE_GRAPH_HPP
#define BOOST_PSOP_CLIQUE_GRAPH_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/fill_clique_graph.hpp>

namespace boost_psop {

/// Adds C(G) to `cg`, an undirected MutableGraph: a vertex for each maximal clique of the chordal
/// graph g, and an edge for each two cliques whose intersection is a minimal separator between
/// them. Components of g are not joined. Throws not_chordal and size_limit_exceeded.
template <class Graph, class CliqueGraph, class MembersMap, class SeparatorMap, class WeightMap,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::clique_graph_events<Graph, CliqueGraph>> = 0>
void clique_graph(Graph const& g, CliqueGraph& cg, MembersMap members_map,
                  SeparatorMap separator_map, WeightMap weight_map, Visitor vis = {},
                  IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_clique_graph_maps<Graph, CliqueGraph, MembersMap, SeparatorMap, WeightMap>,
        detail::needs_visitor<Visitor>>;
    call::on(g, index_map, [&](auto const& numbering) {
        detail::add_clique_graph(g, numbering, cg, members_map, separator_map, weight_map, vis);
    });
}

template <class Graph, class CliqueGraph, class MembersMap, class SeparatorMap, class WeightMap,
          class Visitor, class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::clique_graph_events<Graph, CliqueGraph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR void
clique_graph(Graph const& g, CliqueGraph& cg, MembersMap members_map, SeparatorMap separator_map,
             WeightMap weight_map, Visitor vis, IndexMap index_map = {}) {
    boost_psop::clique_graph(g, cg, members_map, separator_map, weight_map, detail::excused(vis),
                             index_map);
}

/// C(G) as a clique_graph_t<Graph>, with cg[k].members, cg[e].separator and cg[e].weight.
template <
    class Graph, class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
    detail::unless_index_map<Visitor, Graph> = 0,
    detail::if_reached<Visitor, detail::clique_graph_events<Graph, clique_graph_t<Graph>>> = 0>
auto clique_graph(Graph const& g, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::make_clique_graph<Graph>(numbering, [&](auto& made, auto... maps) {
            detail::add_clique_graph(g, numbering, made, maps..., vis);
        });
    });
}

/// With an index map, and no visitor.
template <class Graph, class IndexMap, detail::if_index_map<IndexMap, Graph> = 0>
auto clique_graph(Graph const& g, IndexMap index_map) {
    return boost_psop::clique_graph(g, default_psop_visitor(), index_map);
}

template <
    class Graph, class Visitor, class IndexMap = detail::no_index_map,
    detail::unless_index_map<Visitor, Graph> = 0,
    detail::if_unreached<Visitor, detail::clique_graph_events<Graph, clique_graph_t<Graph>>> = 0>
BOOST_PSOP_UNREACHED_VISITOR auto clique_graph(Graph const& g, Visitor vis,
                                               IndexMap index_map = {}) {
    return boost_psop::clique_graph(g, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
