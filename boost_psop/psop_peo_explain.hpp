#ifndef BOOST_PSOP_PSOP_PEO_EXPLAIN_HPP
#define BOOST_PSOP_PSOP_PEO_EXPLAIN_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/explain_call.hpp>
#include <boost_psop/explanation.hpp>
#include <boost_psop/write_explanation.hpp>

#include <optional>

namespace boost_psop {

/// As psop_mcs_explain, for psop_peo.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class IndexMap = detail::no_index_map>
std::optional<explanation<detail::vertex_of<Graph>>>
psop_peo_explain(Graph const& g, Before const& before, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::explained_as_written<Before>(detail::explain_peo(g, numbering, before));
    });
}

} // namespace boost_psop

#endif
