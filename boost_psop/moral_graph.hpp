#ifndef BOOST_PSOP_MORAL_GRAPH_HPP
#define BOOST_PSOP_MORAL_GRAPH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/family_calls.hpp>

namespace boost_psop {

/// The undirected graph, on the DAG's own vertex descriptors, that joins each vertex to its parents
/// and those to each other. For an adjacency_list with vecS vertices it is an
/// adjacency_list<vecS, vecS, undirectedS>, and for any other DAG a graph that cannot be changed.
/// Linear in the squares of the families' sizes. Throws cyclic_order and size_limit_exceeded.
template <class Dag, class IndexMap = detail::no_index_map>
auto moral_graph(Dag const& dag, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_directed_graph<Dag>>;
    return call::on(dag, index_map, [&](auto const& numbering) {
        return detail::make_moral_graph(dag, numbering);
    });
}

} // namespace boost_psop

#endif
