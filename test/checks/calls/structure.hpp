#ifndef BOOST_PSOP_TEST_CHECKS_CALLS_STRUCTURE_HPP
#define BOOST_PSOP_TEST_CHECKS_CALLS_STRUCTURE_HPP

#include "checks/call_arguments.hpp"

#include <boost_psop/chordal_clique_cover.hpp>
#include <boost_psop/chordal_coloring.hpp>
#include <boost_psop/chordal_maximum_clique.hpp>
#include <boost_psop/chordal_maximum_independent_set.hpp>
#include <boost_psop/chordal_treewidth.hpp>
#include <boost_psop/clique_graph.hpp>
#include <boost_psop/clique_graph_size.hpp>
#include <boost_psop/clique_tree.hpp>
#include <boost_psop/generated_ordering.hpp>
#include <boost_psop/generation_blocks.hpp>
#include <boost_psop/is_chordal.hpp>
#include <boost_psop/layer_structure.hpp>
#include <boost_psop/maximal_cliques_chordal.hpp>
#include <boost_psop/minimal_separators.hpp>
#include <boost_psop/prim_search.hpp>
#include <boost_psop/simplicial_vertices.hpp>
#include <boost_psop/unit_subgraph.hpp>
#include <boost_psop/without_separator.hpp>

namespace checks {

template <class Arguments>
void add_structure_calls(call_table<Arguments>& table) {
    using vertex = typename Arguments::vertex;
    table.add("is_chordal", [](Arguments& a) { a.add(bp::is_chordal(a.g, a.out(), a.index())); });
    table.add("maximal_cliques_chordal",
              [](Arguments& a) { a.add(bp::maximal_cliques_chordal(a.g, a.vis(), a.index())); });
    table.add("maximal_cliques_chordal, to an output",
              [](Arguments& a) { a.add(bp::maximal_cliques_chordal(a.g, a.out(), a.index())); });
    table.add("clique_graph_size",
              [](Arguments& a) { a.add(bp::clique_graph_size(a.g, a.index()).edges); });
    table.add(
        "clique_graph",
        [](Arguments& a) { a.add_labels(bp::clique_graph(a.g, a.vis(), a.index())); },
        cost::size_of_clique_graph);
    table.add(
        "clique_graph, with maps",
        [](Arguments& a) {
            bp::clique_graph_t<typename Arguments::graph> filled;
            using labels = bp::separator_properties<vertex>;
            bp::clique_graph(a.g, filled, boost::dummy_property_map(),
                             get(&labels::separator, filled), get(&labels::weight, filled), a.vis(),
                             a.index());
            a.add_labels(filled);
        },
        cost::size_of_clique_graph);
    table.add("clique_tree",
              [](Arguments& a) { a.add_labels(bp::clique_tree(a.g, a.vis(), a.index())); });
    table.add("clique_tree, with maps", [](Arguments& a) {
        bp::clique_graph_t<typename Arguments::graph> filled;
        using labels = bp::separator_properties<vertex>;
        bp::clique_tree(a.g, filled, boost::dummy_property_map(), get(&labels::separator, filled),
                        get(&labels::weight, filled), a.vis(), a.index());
        a.add_labels(filled);
    });
    table.add(
        "layer_structure",
        [](Arguments& a) {
            auto const cg = bp::clique_graph(a.g, a.index());
            a.add_labels(bp::layer_structure(cg, 0, a.vis()));
        },
        cost::size_of_clique_graph);
    table.add(
        "layer_structure, with maps",
        [](Arguments& a) {
            auto const cg = bp::clique_graph(a.g, a.index());
            bp::layer_structure_t<std::decay_t<decltype(cg)>> ls;
            auto const maps =
                bp::layer_maps().label(get(&bp::separator_properties<vertex>::separator, ls));
            bp::layer_structure(cg, 0, ls, maps, a.vis());
            a.add_labels(ls);
        },
        cost::size_of_clique_graph);
    table.add("unit_subgraph", [](Arguments& a) {
        auto const part =
            bp::unit_subgraph(bp::clique_tree(a.g, a.index()), std::vector<std::size_t>{0});
        a.add_vertices(part[*vertices(part).first].members);
    });
    table.add("generated_ordering", [](Arguments& a) {
        auto const tree = bp::clique_tree(a.g, a.index());
        std::vector<std::size_t> prim;
        bp::prim_search(tree, 0, get(boost::edge_weight, tree), std::back_inserter(prim));
        auto const members = get(&bp::clique_properties<vertex>::members, tree);
        a.add(bp::generated_ordering(a.g, prim, members, a.pairs(), a.ordering_out(), a.index()));
    });
    if constexpr (Arguments::is_hashable) {
        table.add("generation_blocks", [](Arguments& a) {
            auto const tree = bp::clique_tree(a.g, a.index());
            std::vector<std::size_t> prim;
            bp::prim_search(tree, 0, get(boost::edge_weight, tree), std::back_inserter(prim));
            auto const members = get(&bp::clique_properties<vertex>::members, tree);
            bp::generation_blocks(prim, members, a.out());
        });
        table.add("without_separator", [](Arguments& a) {
            a.add_labels(bp::without_separator(bp::clique_tree(a.g), std::vector{a.given.hub}));
        });
    }
    table.add("minimal_separators",
              [](Arguments& a) { a.add(bp::minimal_separators(a.g, a.out(), a.index())); });
    table.add("simplicial_vertices",
              [](Arguments& a) { a.add(bp::simplicial_vertices(a.g, a.out(), a.index())); });
    table.add("chordal_coloring",
              [](Arguments& a) { a.add(bp::chordal_coloring(a.g, a.numbers(), a.index())); });
    table.add("chordal_clique_cover",
              [](Arguments& a) { a.add(bp::chordal_clique_cover(a.g, a.numbers(), a.index())); });
    table.add("chordal_maximum_clique",
              [](Arguments& a) { a.add(bp::chordal_maximum_clique(a.g, a.out(), a.index())); });
    table.add("chordal_maximum_independent_set", [](Arguments& a) {
        a.add(bp::chordal_maximum_independent_set(a.g, a.out(), a.index()));
    });
    table.add("chordal_treewidth",
              [](Arguments& a) { a.add(bp::chordal_treewidth(a.g, a.index())); });
}

} // namespace checks

#endif
