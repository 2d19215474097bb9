#ifndef BOOST_PSOP_DETAIL_CALLS_JUNCTION_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_JUNCTION_CALL_HPP

#include <boost_psop/detail/calls/fill_clique_graph.hpp>
#include <boost_psop/detail/calls/read_elimination.hpp>

#include <set>
#include <vector>

namespace boost_psop::detail {

/// Adds the cliques, parents first, and then an edge from each one's parent. The first clique of
/// every later component hangs from the root. Throws invalid_ordering, size_limit_exceeded and
/// value_too_large before it adds any.
template <class Graph, class Numbering, class Ordering, class Tree, class MembersMap,
          class SeparatorMap, class WeightMap, class Visitor>
void add_junction_tree(Graph const& g, Numbering const& numbering, Ordering const& ordering,
                       Tree& tree, MembersMap members_map, SeparatorMap separator_map,
                       WeightMap weight_map, Visitor& vis) {
    using vertex_list = std::vector<vertex_of<Graph>>;
    filled_cliques const cliques = given_elimination(g, numbering, ordering).list_cliques();
    numbering.template throw_if_wraps<stored_element<MembersMap>>();
    numbering.template throw_if_wraps<stored_element<SeparatorMap>>();
    for (clique_id k = 0; k < cliques.clique_count(); ++k)
        detail::throw_if_wraps<stored_value<WeightMap>>(cliques.separator(k).size(), "weight");

    vertex_list buffer;
    auto const list = [&](slice<visit_id const> visits) -> vertex_list const& {
        buffer.clear();
        for (visit_id v : visits)
            buffer.push_back(numbering.descriptor(cliques.order.vertex_at[v]));
        return buffer;
    };
    if constexpr (detail::listens<on_clique, Visitor, vertex_list, Graph>())
        for (clique_id k = 0; k < cliques.clique_count(); ++k)
            detail::fire<on_clique>(vis, list(cliques.members[k]), g);
    if constexpr (detail::listens<on_separator, Visitor, vertex_list, Graph>()) {
        std::set<flat_array<visit_id>> seen;
        for (clique_id k = 0; k < cliques.clique_count(); ++k)
            if (auto const separator = cliques.separator(k);
                !separator.empty() && seen.emplace(separator.begin(), separator.end()).second)
                detail::fire<on_separator>(vis, list(separator), g);
    }

    std::vector<vertex_of<Tree>> nodes;
    for (clique_id k = 0; k < cliques.clique_count(); ++k) {
        nodes.push_back(add_vertex(tree));
        detail::put_range(members_map, nodes.back(), list(cliques.members[k]));
        detail::fire<on_clique_node>(vis, nodes.back(), tree);
    }
    for (clique_id k = 1; k < cliques.clique_count(); ++k) {
        clique_id const parent = cliques.parent_clique(k);
        auto const edge = add_edge(nodes[parent == none ? 0 : parent], nodes[k], tree).first;
        detail::put_range(separator_map, edge, list(cliques.separator(k)));
        detail::put_number(weight_map, edge, cliques.separator_size(k));
        detail::fire<on_clique_edge>(vis, edge, tree);
    }
}

} // namespace boost_psop::detail

#endif
