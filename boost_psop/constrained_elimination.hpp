#ifndef BOOST_PSOP_CONSTRAINED_ELIMINATION_HPP
#define BOOST_PSOP_CONSTRAINED_ELIMINATION_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/elimination/low_fill_ordering.hpp>

namespace boost_psop {

/// Writes an ordering of any graph that extends `before`, and whose reverse eliminates with
/// little fill: none if that is possible, and otherwise by approximate minimum degree. `before`
/// speaks of the visiting order: a vertex that must be eliminated last comes first. Throws
/// cyclic_order.
template <class Graph, class Before, class OutputIterator, class IndexMap = detail::no_index_map>
void constrained_elimination(Graph const& g, Before const& before, OutputIterator out,
                             IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_vertex_output<OutputIterator, Graph>>;
    call::on(g, index_map, [&](auto const& numbering) {
        auto const graph = detail::read_graph(g, numbering);
        auto const order = detail::read_acyclic_order(numbering, before);
        if (order.clash)
            detail::throw_cyclic_order(numbering, {order.clash->earlier, order.clash->later});
        numbering.write(detail::low_fill_ordering(graph, order), out);
    });
}

} // namespace boost_psop

#endif
