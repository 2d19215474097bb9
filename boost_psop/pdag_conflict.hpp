#ifndef BOOST_PSOP_PDAG_CONFLICT_HPP
#define BOOST_PSOP_PDAG_CONFLICT_HPP

#include <boost_psop/detail/orientation/extension_conflict.hpp>
#include <boost_psop/pdag_extension.hpp>

namespace boost_psop {

/// If no ordering of pdag_extension extends `before`, writes a minimal conflict: pairs of `before`
/// that none extends either, while one does if any of them is dropped. It is empty if the graph has
/// no extension whatever the order.
///
/// pdag       A model of SearchableGraphConcept. If it is directed, two opposite arcs are an
///            undirected edge.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// out        An OutputIterator of std::pairs of vertices, or {}.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns whether there is a conflict. Throws cyclic_order, unknown_vertex, one_way_edge,
/// invalid_index_map and value_too_large. Takes O(k + log n) runs of pdag_extension for a conflict
/// of k pairs.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
bool pdag_conflict(Graph const& pdag, Before const& before, OutputIterator out,
                   IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_constraint_output<OutputIterator, Graph>>;
    return call::on(pdag, index_map, [&](auto const& numbering) {
        detail::pdag_question const question(pdag, numbering, before);
        auto const conflict = detail::find_pdag_conflict(question.pdag, question.order);
        if (conflict)
            numbering.write_pairs(*conflict, detail::as_written<Before>(out));
        return conflict.has_value();
    });
}

} // namespace boost_psop

#endif
