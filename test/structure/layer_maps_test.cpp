#include "support/generators.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/clique_tree.hpp>
#include <boost_psop/layer_structure.hpp>

#include <boost/test/unit_test.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(layer_maps_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(named_maps_get_what_the_bundles_get) {
    Random random(2);
    for (int trial = 0; trial < 50; ++trial) {
        auto const cg = clique_graph(random_chordal_graph(12, 70, random).graph());
        auto const expected = layer_structure(cg, 0);
        std::size_t const units = num_vertices(expected);
        Vertices layer(units), parent(units), bag(units);
        std::vector<Vertices> cliques(units);
        Graph some, all;
        layer_structure(cg, 0, some, layer_maps().parent(parent.data()).layer(layer.data()));
        layer_structure(cg, 0, all,
                        layer_maps()
                            .separator(get(&separator_properties<Vertex>::separator, cg))
                            .weight(get(boost::edge_weight, cg))
                            .bag(bag.data())
                            .cliques(cliques.data()));
        BOOST_TEST(num_edges(some) == num_edges(expected));
        BOOST_TEST(num_edges(all) == num_edges(expected));
        for (Vertex u = 0; u < units; ++u)
            BOOST_TEST((layer[u] == expected[u].layer && parent[u] == expected[u].parent &&
                        bag[u] == expected[u].bag && cliques[u] == expected[u].cliques));
    }
}

BOOST_AUTO_TEST_CASE(a_clique_tree_is_refused_just_when_its_layers_would_be_wrong) {
    Random random(4);
    std::set<bool> outcomes;
    for (int trial = 0; trial < 300; ++trial) {
        Graph const g = random_k_tree(8, 1 + below(random, 3), random).graph();
        auto const right = layer_structure(clique_graph(g), 0);
        bool const is_tree = num_edges(right) + 1 == num_vertices(right);
        outcomes.insert(is_tree);
        if (is_tree)
            BOOST_TEST(num_vertices(layer_structure(clique_tree(g), 0)) == num_vertices(right));
        else
            BOOST_CHECK_THROW(layer_structure(clique_tree(g), 0), not_a_clique_graph);
    }
    BOOST_TEST(outcomes.size() == 2U);
}

BOOST_AUTO_TEST_CASE(no_map_of_the_pipeline_wraps) {
    Graph const g = path(300).graph();
    boost::dummy_property_map const unused;
    std::vector<unsigned char> small(300);
    std::vector<std::vector<unsigned char>> lists(300);
    auto const cg = clique_graph(g);
    Graph filled;
    for (auto const& call : std::vector<std::function<void()>>{
             [&] { layer_structure(cg, 0, filled, layer_maps().layer(small.data())); },
             [&] { layer_structure(cg, 0, filled, layer_maps().parent(small.data())); },
             [&] { layer_structure(cg, 0, filled, layer_maps().bag(small.data())); },
             [&] { layer_structure(cg, 0, filled, layer_maps().cliques(lists.data())); },
             [&] { clique_graph(g, filled, lists.data(), unused, unused); }})
        BOOST_CHECK_THROW(call(), value_too_large);
    BOOST_TEST(num_vertices(filled) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
