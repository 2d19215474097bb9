#ifndef BOOST_PSOP_MAXIMAL_CLIQUES_CHORDAL_HPP
#define BOOST_PSOP_MAXIMAL_CLIQUES_CHORDAL_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/calls/clique_sink.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>

#include <cstddef>

namespace boost_psop {

/// Calls vis.clique(members, g) for each maximal clique of a chordal graph, isolated vertices
/// included, and returns how many there are. `vis` may also be a function of the members, or an
/// OutputIterator of containers. O(n + m). Throws not_chordal.
template <class Graph, class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_idle_sink<Visitor, Graph>, int> = 0>
std::size_t maximal_cliques_chordal(Graph const& g, Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_clique_sink<Visitor, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const mcs = detail::read_chordal_graph(g, numbering);
        detail::visit_descriptors vertices(numbering, mcs);
        numbering.template throw_if_wraps<detail::written_element<Visitor>>();
        auto listener = detail::as_clique_visitor<Graph>(vis);
        std::size_t count = 0;
        detail::for_each_maximal_clique(mcs, [&](detail::visit_id, detail::visit_id last) {
            detail::fire_lazily<on_clique>(
                listener, [&]() -> auto& { return vertices.list(mcs.closed[last]); }, g);
            ++count;
        });
        return count;
    });
}

template <class Graph, class Visitor, class IndexMap = detail::no_index_map,
          std::enable_if_t<detail::is_idle_sink<Visitor, Graph>, int> = 0>
BOOST_PSOP_UNREACHED_VISITOR std::size_t maximal_cliques_chordal(Graph const& g, Visitor vis,
                                                                 IndexMap index_map = {}) {
    return boost_psop::maximal_cliques_chordal(g, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
