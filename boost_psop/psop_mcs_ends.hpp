#ifndef BOOST_PSOP_PSOP_MCS_ENDS_HPP
#define BOOST_PSOP_PSOP_MCS_ENDS_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/starts_and_ends.hpp>

namespace boost_psop {

/// Writes every vertex with which an MCS that extends `before` can end, in the order of
/// vertices(g), and returns whether there is such an MCS. It costs one psop_mcs, and throws the
/// same.
template <class Graph, class Before = detail::braced_pairs<Graph>, class OutputIterator,
          class IndexMap = detail::no_index_map>
bool psop_mcs_ends(Graph const& g, Before const& before, OutputIterator out,
                   IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_vertex_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::ask_once(g, numbering, before, [&](auto const& question) {
            return detail::write_ends(question, out);
        });
    });
}

} // namespace boost_psop

#endif
