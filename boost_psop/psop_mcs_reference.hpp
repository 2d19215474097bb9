#ifndef BOOST_PSOP_PSOP_MCS_REFERENCE_HPP
#define BOOST_PSOP_PSOP_MCS_REFERENCE_HPP

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/reference/reference_call.hpp>
#include <boost_psop/generated_ordering.hpp>

namespace boost_psop {

/// As psop_mcs, by the paper's O(n^4) dynamic programme. It suits a few hundred vertices.
template <class Graph, class Before, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
bool psop_mcs_reference(Graph const& g, Before const& before, OutputIterator out = {},
                        Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_vertex_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const order = detail::read_acyclic_order(numbering, before);
        return detail::solve_as_published(g, numbering, order, out, vis, index_map);
    });
}

} // namespace boost_psop

#endif
