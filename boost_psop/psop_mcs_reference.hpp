#ifndef BOOST_PSOP_PSOP_MCS_REFERENCE_HPP
#define BOOST_PSOP_PSOP_MCS_REFERENCE_HPP

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/reference/reference_call.hpp>
#include <boost_psop/generated_ordering.hpp>

namespace boost_psop {

/// As psop_mcs, by the paper's O(n^4) dynamic programme. It suits a few hundred vertices.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::reference_events<Graph>> = 0>
bool psop_mcs_reference(Graph const& g, Before const& before, OutputIterator out = {},
                        Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const order = detail::read_acyclic_order(numbering, before);
        return detail::solve_as_published(g, numbering, order, out, vis);
    });
}

template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor,
          class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::reference_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR bool psop_mcs_reference(Graph const& g, Before const& before,
                                                     OutputIterator out, Visitor vis,
                                                     IndexMap index_map = {}) {
    return boost_psop::psop_mcs_reference(g, before, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
