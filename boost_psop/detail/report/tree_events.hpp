#ifndef BOOST_PSOP_DETAIL_REPORT_TREE_EVENTS_HPP
#define BOOST_PSOP_DETAIL_REPORT_TREE_EVENTS_HPP

#include <boost_psop/clique_events.hpp>
#include <boost_psop/detail/bgl/fill_clique_graph.hpp>
#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/chordal/separator_tree.hpp>
#include <boost_psop/detail/report/call_reports.hpp>

#include <utility>
#include <vector>

namespace boost_psop::detail {

template <class Tag, class Visitor, class Graph>
inline constexpr bool listens_to_sets = listens<Tag, Visitor, std::vector<vertex_of<Graph>>, Graph>;

/// Builds the tree, as a stage.
inline separator_tree find_cliques(searched_graph mcs, stage_reporter stages) {
    stages.begin("find cliques");
    separator_tree tree(std::move(mcs));
    stages.end();
    return tree;
}

/// Fires `clique` for each maximal clique, then `separator` for each distinct one but the empty.
template <class Graph, class Numbering, class Visitor>
void report_tree(Graph const& g, Numbering const& numbering, separator_tree const& tree,
                 Visitor& vis) {
    [[maybe_unused]] visit_descriptors vertices(numbering, tree.mcs().vertex_at);
    if constexpr (listens_to_sets<on_clique, Visitor, Graph>)
        for (clique_id k = 0; k < tree.clique_count(); ++k)
            detail::fire<on_clique>(vis, vertices.list(tree.members(k)), g);
    if constexpr (listens_to_sets<on_separator, Visitor, Graph>)
        for (separator_id s = 0; s < tree.separator_count(); ++s)
            if (!tree.separator(s).empty())
                detail::fire<on_separator>(vis, vertices.list(tree.separator(s)), g);
}

/// fill_clique_graph as a stage, in which each edge fires join_cliques too.
template <class Graph, class Numbering, class Cliques, class ListEdges, class Visitor, class Filled,
          class... Maps>
void fill_and_report(Graph const& g, visit_descriptors<Numbering> vertices, Cliques const& cliques,
                     ListEdges list_edges, Visitor& vis, stage_reporter& stages, Filled& filled,
                     Maps... maps) {
    auto const list_and_report = [&](auto add) {
        list_edges([&](separator_id s, clique_id a, clique_id b) {
            add(s, a, b);
            auto const describe = [&] {
                return clique_join_event<vertex_of<Graph>>{a, b, vertices.list(cliques.members(a)),
                                                           vertices.list(cliques.members(b)),
                                                           vertices.list(cliques.separator(s))};
            };
            detail::fire_lazily<on_join_cliques>(vis, describe, g);
        });
    };
    stages.begin("fill graph");
    detail::fill_clique_graph(vertices, cliques, list_and_report, filled, maps..., vis);
    stages.end();
}

} // namespace boost_psop::detail

#endif
