#ifndef BOOST_PSOP_PSOP_MCS_REFERENCE_HPP
#define BOOST_PSOP_PSOP_MCS_REFERENCE_HPP

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/detail/reference/paper_table.hpp>
#include <boost_psop/generated_ordering.hpp>

#include <cstddef>
#include <functional>
#include <iterator>
#include <vector>

namespace boost_psop {
namespace detail {

/// Joins every two components by the empty separator. That is the right rule for a disconnected
/// graph, where the one in the paper's conclusion is not.
template <class CliqueGraph>
void join_components(CliqueGraph& cg) {
    std::vector<bool> is_reached(num_vertices(cg), false);
    std::vector<std::size_t> leaders;
    auto const numbering = number_vertices(cg);
    for (vertex_id k = 0; k < numbering.size(); ++k)
        if (!is_reached[k]) {
            leaders.push_back(k);
            for (vertex_id other : read_component(cg, numbering, k).vertices)
                is_reached[other] = true;
        }
    for (std::size_t a = 0; a < leaders.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            add_edge(leaders[b], leaders[a], cg);
}

} // namespace detail

/// As psop_mcs, by the paper's O(n^4) dynamic programme. It suits a few hundred vertices.
template <class Graph, class Before, class OutputIterator = detail::no_output,
          class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
bool psop_mcs_reference(Graph const& g, Before const& before, OutputIterator out = {},
                        Visitor vis = {}, IndexMap index_map = {}) {
    if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>() &&
                  detail::require_visitor<Visitor>()) {
        using vertex = detail::vertex_of<Graph>;
        auto const numbering = detail::number_vertices(g, index_map);
        auto const order = detail::read_acyclic_order(numbering, before);
        clique_graph_t<Graph> cg;
        auto const members = get(&clique_properties<vertex>::members, cg);
        boost_psop::clique_graph(g, cg, members, get(&separator_properties<vertex>::separator, cg),
                                 get(&separator_properties<vertex>::weight, cg),
                                 std::ref(detail::unwrap(vis)), index_map);
        if (numbering.size() == 0)
            return true;
        detail::join_components(cg);

        auto const prim_ordering = detail::paper_table(cg, numbering, order).prim_ordering();
        if (prim_ordering.empty())
            return false;
        auto const ordering = detail::generate(numbering, prim_ordering, members, order);
        if (!ordering)
            return false;

        std::vector<std::vector<vertex>> blocks;
        generation_blocks(prim_ordering, members, std::back_inserter(blocks));
        auto next = ordering->begin();
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            detail::fire<on_enter_clique>(vis, cg[prim_ordering[i]].members, g);
            for (std::size_t left = blocks[i].size(); left > 0; --left)
                detail::fire<boost::on_discover_vertex>(vis, numbering.descriptor(*next++), g);
        }
        numbering.write(*ordering, out);
        return true;
    } else {
        return false;
    }
}

} // namespace boost_psop

#endif
