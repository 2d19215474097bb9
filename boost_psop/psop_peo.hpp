#ifndef BOOST_PSOP_PSOP_PEO_HPP
#define BOOST_PSOP_PSOP_PEO_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/peo_call.hpp>

namespace boost_psop {

/// Whether `before` extends to an ordering of the chordal graph g whose reverse is a perfect
/// elimination ordering. If so, writes one, in visiting order. O((n + m) log n + pairs). Throws as
/// psop_mcs does.
template <class Graph, class Before, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
bool psop_peo(Graph const& g, Before const& before, OutputIterator out = {},
              IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_vertex_output<OutputIterator, Graph>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::eliminate_greedily(g, numbering, before,
                                          [&](auto const& elimination, auto const& vertices) {
                                              if (elimination.is_complete())
                                                  vertices.write(elimination.visiting_order(), out);
                                              return elimination.is_complete();
                                          });
    });
}

} // namespace boost_psop

#endif
