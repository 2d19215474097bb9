#ifndef BOOST_PSOP_FORCED_ARCS_HPP
#define BOOST_PSOP_FORCED_ARCS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/forced_call.hpp>
#include <boost_psop/forced_arc.hpp>

namespace boost_psop {

/// Whether the partly directed graph has an extension that respects `before`. If so, writes the
/// arcs that all such extensions share as std::pairs, the given ones included, and tells the event
/// force_arc why. O(n + dm log n + pairs log n) for degeneracy d; pairs of vertices that are not
/// adjacent may add up to 2n runs of pdag_extension.
template <class Graph, class Before = detail::braced_pairs<Graph>, class OutputIterator,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map,
          detail::if_reached<Visitor, detail::forcing_events<Graph>> = 0>
bool forced_arcs(Graph const& pdag, Before const& before, OutputIterator out, Visitor vis = {},
                 IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_pair_output<OutputIterator, Graph>,
                                      detail::needs_visitor<Visitor>>;
    return call::on(pdag, index_map, [&](auto const& numbering) {
        return detail::write_forced_arcs(pdag, numbering,
                                         detail::pdag_question(pdag, numbering, before), out, vis);
    });
}

template <class Graph, class Before = detail::braced_pairs<Graph>, class OutputIterator,
          class Visitor, class IndexMap = detail::no_index_map,
          detail::if_unreached<Visitor, detail::forcing_events<Graph>> = 0>
BOOST_PSOP_UNREACHED_VISITOR bool forced_arcs(Graph const& pdag, Before const& before,
                                              OutputIterator out, Visitor vis,
                                              IndexMap index_map = {}) {
    return boost_psop::forced_arcs(pdag, before, out, detail::excused(vis), index_map);
}

} // namespace boost_psop

#endif
