#ifndef BOOST_PSOP_CHORDAL_TREEWIDTH_HPP
#define BOOST_PSOP_CHORDAL_TREEWIDTH_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/chordal_optima.hpp>

#include <cstddef>

namespace boost_psop {

/// The treewidth of a chordal graph: one less than the size of its largest clique, and so -1 for
/// the graph with no vertices. O(n + m). Throws not_chordal.
template <class Graph, class IndexMap = detail::no_index_map>
std::ptrdiff_t chordal_treewidth(Graph const& g, IndexMap index_map = {}) {
    return detail::checked_call<>::on(g, index_map, [&](auto const& numbering) {
        auto const mcs = detail::read_chordal_graph(g, numbering);
        return static_cast<std::ptrdiff_t>(detail::largest_clique(mcs).size()) - 1;
    });
}

} // namespace boost_psop

#endif
