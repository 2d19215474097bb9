#ifndef BOOST_PSOP_ESSENTIAL_GRAPH_HPP
#define BOOST_PSOP_ESSENTIAL_GRAPH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/essential_call.hpp>

namespace boost_psop {

/// Writes the essential graph (CPDAG) of a DAG as std::pairs: each of its arcs, followed by its
/// reverse if some equivalent DAG has that. O(n + m log n). Throws cyclic_order, which carries the
/// cycle, if the graph is no DAG.
template <class Graph, class OutputIterator, class IndexMap = detail::no_index_map>
OutputIterator essential_graph(Graph const& dag, OutputIterator out, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_directed_graph<Graph>,
                                      detail::needs_pair_output<OutputIterator, Graph>>;
    return call::on(dag, index_map, [&](auto const& numbering) {
        return detail::write_essential_graph(dag, numbering, out);
    });
}

} // namespace boost_psop

#endif
