#ifndef BOOST_PSOP_MAXIMAL_CLIQUES_CHORDAL_HPP
#define BOOST_PSOP_MAXIMAL_CLIQUES_CHORDAL_HPP

#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>

#include <cstddef>
#include <vector>

namespace boost_psop {

/// Calls vis.clique(members, g) for each maximal clique of a chordal graph, isolated vertices
/// included, and returns how many there are. O(n + m). Throws not_chordal.
template <class Graph, class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
std::size_t maximal_cliques_chordal(Graph const& g, Visitor vis = {}, IndexMap index_map = {}) {
    std::size_t count = 0;
    if constexpr (detail::require_graph_call<Graph, IndexMap>() &&
                  detail::require_visitor<Visitor>()) {
        using target = detail::unwrapped<Visitor>;
        static_assert(
            detail::listens<on_clique, Visitor, std::vector<detail::vertex_of<Graph>>, Graph>() ||
                std::is_base_of_v<default_psop_visitor, target> ||
                detail::is_valid<detail::list_test, target>,
            "boost_psop: the visitor must have a member clique(members, g)");
        auto const numbering = detail::number_vertices(g, index_map);
        auto const mcs = detail::read_chordal_graph(g, numbering);
        detail::visit_descriptors vertices(numbering, mcs);
        detail::for_each_maximal_clique(mcs, [&](detail::visit_id, detail::visit_id last) {
            detail::fire_lazily<on_clique>(
                vis, [&]() -> auto& { return vertices.list(mcs.closed[last]); }, g);
            ++count;
        });
    }
    return count;
}

} // namespace boost_psop

#endif
