#ifndef BOOST_PSOP_CLIQUE_GRAPH_SIZE_HPP
#define BOOST_PSOP_CLIQUE_GRAPH_SIZE_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/chordal/clique_graph_edges.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_psop {

struct clique_graph_counts {
    std::size_t cliques = 0;
    std::uint64_t edges = 0;
};

/// How large clique_graph(g) would be, without building it: a star of n vertices gives about
/// n^2 / 2 edges. Throws not_chordal.
template <class Graph, class IndexMap = detail::no_index_map>
clique_graph_counts clique_graph_size(Graph const& g, IndexMap index_map = {}) {
    return detail::checked_call<>::on(g, index_map, [&](auto const& numbering) {
        detail::separator_tree const tree(detail::read_chordal_graph(g, numbering));
        return clique_graph_counts{tree.clique_count(), detail::clique_graph_edges(tree).count()};
    });
}

} // namespace boost_psop

#endif
