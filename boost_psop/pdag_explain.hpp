#ifndef BOOST_PSOP_PDAG_EXPLAIN_HPP
#define BOOST_PSOP_PDAG_EXPLAIN_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/pdag_refusal.hpp>
#include <boost_psop/explanation.hpp>
#include <boost_psop/write_explanation.hpp>

#include <optional>

namespace boost_psop {

/// As psop_mcs_explain, for pdag_extension. The steps are a directed cycle, or else a minimal set
/// of vertices of which none can come last. The conflict is empty if the graph has no extension
/// whatever the order. s steps take at most O(s log n) runs of pdag_extension.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class IndexMap = detail::no_index_map>
std::optional<explanation<detail::vertex_of<Graph>>>
pdag_explain(Graph const& pdag, Before const& before, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>>;
    return call::on(pdag, index_map, [&](auto const& numbering) {
        return detail::explained_as_written<Before>(
            detail::explain_pdag(detail::pdag_question(pdag, numbering, before), numbering));
    });
}

} // namespace boost_psop

#endif
