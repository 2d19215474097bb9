#ifndef BOOST_PSOP_PSOP_PEO_HPP
#define BOOST_PSOP_PSOP_PEO_HPP

#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/elimination/greedy_elimination.hpp>

#include <utility>

namespace boost_psop {
namespace detail {

/// Eliminates greedily, calls use(the greedy_elimination, its visit_descriptors), and returns
/// whether it was complete.
template <class Graph, class Before, class IndexMap, class Use>
bool eliminate_greedily(Graph const& g, Before const& before, IndexMap index_map, Use use) {
    auto const numbering = number_vertices(g, index_map);
    dense_order order = read_acyclic_order(numbering, before);
    separator_tree const tree(read_chordal_graph(g, numbering));
    greedy_elimination const elimination(tree, renamed(std::move(order), tree.mcs().visit_of));
    use(elimination, visit_descriptors(numbering, tree.mcs()));
    return elimination.is_complete();
}

} // namespace detail

/// Whether `before` extends to an ordering of the chordal graph g whose reverse is a perfect
/// elimination ordering. If so, writes one, in visiting order. O((n + m) log n + pairs). Throws as
/// psop_mcs does.
template <class Graph, class Before, class OutputIterator = detail::no_output,
          class IndexMap = detail::no_index_map>
bool psop_peo(Graph const& g, Before const& before, OutputIterator out = {},
              IndexMap index_map = {}) {
    if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>())
        return detail::eliminate_greedily(
            g, before, index_map, [&](auto const& elimination, auto const& vertex) {
                if (elimination.is_complete())
                    for (detail::visit_id v : elimination.visiting_order())
                        *out++ = vertex(v);
            });
    else
        return false;
}

} // namespace boost_psop

#endif
