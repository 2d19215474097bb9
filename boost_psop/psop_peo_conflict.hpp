#ifndef BOOST_PSOP_PSOP_PEO_CONFLICT_HPP
#define BOOST_PSOP_PSOP_PEO_CONFLICT_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/elimination/peo_conflict.hpp>
#include <boost_psop/psop_peo.hpp>

namespace boost_psop {

/// As psop_mcs_conflict, for psop_peo: true when there is no solution, and then it writes a
/// minimal conflict as std::pairs.
template <class Graph, class Before = detail::braced_pairs<Graph>, class OutputIterator,
          class IndexMap = detail::no_index_map>
bool psop_peo_conflict(Graph const& g, Before const& before, OutputIterator out,
                       IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_constraint_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::eliminate_greedily(
            g, numbering, before, [&](auto const& elimination, auto const& vertices) {
                if (!elimination.is_complete())
                    vertices.write_pairs(detail::find_peo_conflict(elimination),
                                         detail::as_written<Before>(out));
                return !elimination.is_complete();
            });
    });
}

} // namespace boost_psop

#endif
