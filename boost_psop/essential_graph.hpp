#ifndef BOOST_PSOP_ESSENTIAL_GRAPH_HPP
#define BOOST_PSOP_ESSENTIAL_GRAPH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/orientation/chain_components.hpp>
#include <boost_psop/detail/orientation/flat_pdag.hpp>

#include <utility>

namespace boost_psop {

namespace detail {

template <class Graph, class Numbering, class OutputIterator>
OutputIterator write_essential_graph(Graph const& dag, Numbering const& numbering,
                                     OutputIterator out) {
    flat_graph const children = detail::copy_out_edges(dag, numbering);
    flat_graph const parents = detail::transposed(children);
    flat_array<vertex_id> const ordering = detail::sort_topologically(children);
    if (ordering.size() < numbering.size())
        detail::throw_if_cyclic_arcs(numbering, children);
    flat_array<vertex_id> const root = find_chain_components(parents, ordering);
    numbering.template throw_if_pairs_wrap<OutputIterator>();
    for (vertex_id u = 0; u < numbering.size(); ++u)
        for (vertex_id v : children[u]) {
            *out++ = std::make_pair(numbering.descriptor(u), numbering.descriptor(v));
            if (root[u] == root[v])
                *out++ = std::make_pair(numbering.descriptor(v), numbering.descriptor(u));
        }
    return out;
}

} // namespace detail

/// Writes the essential graph (CPDAG) of a DAG: each of its arcs, followed by its reverse if some
/// equivalent DAG has that.
///
/// dag        A directed model of SearchableGraphConcept.
/// out        An OutputIterator of std::pairs of vertices, or {}.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns the iterator past what it wrote. Throws cyclic_order, value_too_large and
/// invalid_index_map. Takes O(n + m log n).
template <class Graph, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
OutputIterator essential_graph(Graph const& dag, OutputIterator out, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_directed_graph<Graph>,
                                      detail::needs_pair_output<OutputIterator, Graph>>;
    return call::on(dag, index_map, [&](auto const& numbering) {
        return detail::write_essential_graph(dag, numbering, out);
    });
}

} // namespace boost_psop

#endif
