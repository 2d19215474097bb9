#ifndef BOOST_PSOP_PSOP_MCS_EXPLAIN_HPP
#define BOOST_PSOP_PSOP_MCS_EXPLAIN_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/explain_call.hpp>
#include <boost_psop/explanation.hpp>
#include <boost_psop/write_explanation.hpp>

#include <optional>

namespace boost_psop {

/// Empty if some MCS extends `before`. Otherwise a minimal conflict, and the proof that it is one.
/// Throws as psop_mcs does.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class IndexMap = detail::no_index_map>
std::optional<explanation<detail::vertex_of<Graph>>>
psop_mcs_explain(Graph const& g, Before const& before, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const explain = [](auto const& question) { return detail::explain_mcs(question); };
        return detail::explained_as_written<Before>(
            detail::ask_once(g, numbering, before, explain));
    });
}

} // namespace boost_psop

#endif
