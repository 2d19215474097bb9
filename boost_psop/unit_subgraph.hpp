#ifndef BOOST_PSOP_UNIT_SUBGRAPH_HPP
#define BOOST_PSOP_UNIT_SUBGRAPH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>

#include <boost/graph/filtered_graph.hpp>

#include <iterator>
#include <memory>
#include <unordered_set>

namespace boost_psop {
namespace detail {

/// The set is shared, because filtered_graph copies its predicate into every iterator.
template <class Vertex>
struct is_listed {
    using set = std::unordered_set<Vertex, descriptor_hash<Vertex>>;

    bool operator()(Vertex const& v) const { return listed->count(v) > 0; }

    std::shared_ptr<set const> listed;
    std::shared_ptr<void const> owner; ///< Keeps a temporary graph alive.
};

/// Whether a copy of the graph has the same vertex descriptors.
template <class Graph>
inline constexpr bool keeps_descriptors =
    filtering<Graph>::is_view || std::is_integral_v<vertex_of<Graph>>;

template <class Graph>
using if_kept = std::enable_if_t<is_graph<Graph> && keeps_descriptors<Graph>, int>;

template <class Graph>
using unless_kept = std::enable_if_t<is_graph<Graph> && !keeps_descriptors<Graph>, int>;

template <class Graph, class Range>
auto induced_subgraph(Graph const& g, Range const& kept, std::shared_ptr<void const> owner = {}) {
    using predicate = is_listed<vertex_of<Graph>>;
    return boost::filtered_graph<Graph, boost::keep_all, predicate>(
        g, {},
        {std::make_shared<typename predicate::set const>(std::begin(kept), std::end(kept)),
         std::move(owner)});
}

} // namespace detail

/// The filtered_graph of `cg` that `cliques` induce. For a unit's cliques it is a clique graph
/// itself, on which layer_structure runs. An lvalue `cg` must outlive the result.
template <class CliqueGraph, class Range>
auto unit_subgraph(CliqueGraph const& cg, Range const& cliques) {
    using call =
        detail::checked_call<detail::needs_graph<CliqueGraph>,
                             detail::needs_vertex_range<Range, detail::vertex_of<CliqueGraph>>>;
    return call::with(cg,
                      [&](auto const& graph) { return detail::induced_subgraph(graph, cliques); });
}

/// A temporary is kept alive by the result.
template <class CliqueGraph, class Range, detail::if_kept<CliqueGraph> = 0>
auto unit_subgraph(CliqueGraph const&& cg, Range const& cliques) {
    using call =
        detail::checked_call<detail::needs_vertex_range<Range, detail::vertex_of<CliqueGraph>>>;
    return call::with(cg, [&](auto const& graph) {
        auto const kept = std::make_shared<CliqueGraph const>(graph);
        return detail::induced_subgraph(*kept, cliques, kept);
    });
}

template <class CliqueGraph, class Range, detail::unless_kept<CliqueGraph> = 0>
[[deprecated("boost_psop: the result refers to this temporary graph, and a copy would have other "
             "descriptors; give the graph a name")]] auto
unit_subgraph(CliqueGraph const&& cg, Range const& cliques) {
    return boost_psop::unit_subgraph(cg, cliques);
}

} // namespace boost_psop

#endif
