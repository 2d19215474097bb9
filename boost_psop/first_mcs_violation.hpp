#ifndef BOOST_PSOP_FIRST_MCS_VIOLATION_HPP
#define BOOST_PSOP_FIRST_MCS_VIOLATION_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/dense/mcs_replay.hpp>
#include <boost_psop/mcs_violation.hpp>

#include <optional>

namespace boost_psop {

/// Nothing if `ordering` is an MCS of g, which may be any graph. O(n + m). Throws unknown_vertex.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class IndexMap = detail::no_index_map>
std::optional<mcs_violation<detail::vertex_of<Graph>>>
first_mcs_violation(Graph const& g, Ordering const& ordering, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering<Ordering, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const ids = detail::read_vertices(numbering, ordering);
        auto const found = detail::replay_mcs(detail::read_graph(g, numbering), ids);
        std::optional<mcs_violation<detail::vertex_of<Graph>>> violation;
        if (found)
            violation = {found->fault,
                         found->step,
                         numbering.descriptor(found->vertex),
                         found->count,
                         numbering.descriptor(found->better),
                         found->better_count};
        return violation;
    });
}

} // namespace boost_psop

#endif
