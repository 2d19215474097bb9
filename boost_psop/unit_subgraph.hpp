#ifndef BOOST_PSOP_UNIT_SUBGRAPH_HPP
#define BOOST_PSOP_UNIT_SUBGRAPH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>

#include <boost/container_hash/hash.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <iterator>
#include <memory>
#include <unordered_set>

namespace boost_psop {
namespace detail {

/// The set is shared, because filtered_graph copies its predicate into every iterator.
template <class Vertex>
struct is_listed {
    using set = std::unordered_set<Vertex, boost::hash<Vertex>>;

    bool operator()(Vertex const& v) const { return listed->count(v) > 0; }

    std::shared_ptr<set const> listed;
};

template <class Graph, class Range>
auto induced_subgraph(Graph const& g, Range const& kept) {
    using predicate = is_listed<vertex_of<Graph>>;
    return boost::filtered_graph<Graph, boost::keep_all, predicate>(
        g, {}, {std::make_shared<typename predicate::set const>(std::begin(kept), std::end(kept))});
}

} // namespace detail

/// The filtered_graph of `cg` that `cliques` induce. For a unit's cliques it is a clique graph
/// itself, on which layer_structure runs. `cg` must outlive the result.
template <class CliqueGraph, class Range>
auto unit_subgraph(CliqueGraph const& cg, Range const& cliques) {
    using call =
        detail::checked_call<detail::needs_graph<CliqueGraph>,
                             detail::needs_vertex_range<Range, detail::vertex_of<CliqueGraph>>>;
    return call::with(cg,
                      [&](auto const& graph) { return detail::induced_subgraph(graph, cliques); });
}

} // namespace boost_psop

#endif
