#ifndef BOOST_PSOP_SUPERNODES_HPP
#define BOOST_PSOP_SUPERNODES_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/forest_calls.hpp>

#include <cstddef>
#include <vector>

namespace boost_psop {

/// Cuts what elimination_postorder writes into supernodes: runs of columns that form one dense
/// block of the Cholesky factor, one for each maximal clique of the filled graph. Writes each as a
/// std::vector of vertices, and returns their number. O((n + m) log n). Throws invalid_ordering.
template <class Graph, class Ordering = detail::braced_vertices<Graph>,
          class OutputIterator = detail::no_output, class IndexMap = detail::no_index_map>
std::size_t supernodes(Graph const& g, Ordering const& ordering, OutputIterator out = {},
                       IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_ordering<Ordering, Graph>,
                                      detail::needs_output<detail::bare_output<OutputIterator>,
                                                           std::vector<detail::vertex_of<Graph>>>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        return detail::write_supernodes(numbering,
                                        detail::given_elimination(g, numbering, ordering), out);
    });
}

} // namespace boost_psop

#endif
