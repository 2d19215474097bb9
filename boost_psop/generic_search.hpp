#ifndef BOOST_PSOP_GENERIC_SEARCH_HPP
#define BOOST_PSOP_GENERIC_SEARCH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/dense/generic_order.hpp>

namespace boost_psop {

/// Writes root's component so that each vertex after `root` has an earlier neighbour. Of the
/// vertices that may come next, it takes the one reached first. O(n + m). Throws unknown_vertex.
template <class Graph, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
OutputIterator generic_search(Graph const& g, detail::vertex_of<Graph> root, OutputIterator out,
                              Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const visited =
            detail::search_generically(detail::read_graph(g, numbering), numbering.id(root), {});
        for (detail::vertex_id v : visited)
            detail::fire<boost::on_discover_vertex>(vis, numbering.descriptor(v), g);
        return numbering.write(visited, out);
    });
}

} // namespace boost_psop

#endif
