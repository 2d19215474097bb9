#ifndef BOOST_PSOP_PSOP_MCS_CONFLICT_HPP
#define BOOST_PSOP_PSOP_MCS_CONFLICT_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/conflict_call.hpp>

namespace boost_psop {

/// True when no MCS extends `before`. Then it writes, as std::pairs, some pairs of `before` that
/// no MCS extends either, while one does if any of them is dropped. Throws as psop_mcs does.
template <class Graph, class Before = detail::braced_pairs<Graph>, class OutputIterator,
          class IndexMap = detail::no_index_map>
bool psop_mcs_conflict(Graph const& g, Before const& before, OutputIterator out,
                       IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_constraint_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::ask_once(g, numbering, before, [&](auto const& question) {
            return detail::write_conflict(question, detail::as_written<Before>(out));
        });
    });
}

} // namespace boost_psop

#endif
