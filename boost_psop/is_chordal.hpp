#ifndef BOOST_PSOP_IS_CHORDAL_HPP
#define BOOST_PSOP_IS_CHORDAL_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/lists_in_place.hpp>
#include <boost_psop/detail/chordal/chordality.hpp>

namespace boost_psop {

/// Whether every cycle of four or more vertices has a chord. If not, writes such a cycle without
/// one to `hole_out`, in the order of the cycle. O(n + m).
template <class Graph, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
bool is_chordal(Graph const& g, OutputIterator hole_out = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_vertex_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const graph = detail::read_lists(g, numbering);
        auto mcs = detail::run_mcs(graph);
        auto const hole = detail::find_hole(graph, mcs);
        numbering.write(hole, hole_out);
        return hole.empty();
    });
}

} // namespace boost_psop

#endif
