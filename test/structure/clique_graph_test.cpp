#include "support/clique_oracle.hpp"
#include "support/instances.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/clique_graph_size.hpp>
#include <boost_psop/without_separator.hpp>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>
#include <set>
#include <sstream>

BOOST_AUTO_TEST_SUITE(clique_graph_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(matches_the_definition_by_minimal_separators) {
    Random random(1);
    for (Graph const& g : chordal_instances(8, 300, 12, random)) {
        auto const cg = clique_graph(with_loops_and_repeats(g, random));
        std::set<Mask> cliques;
        for (auto k : boost::make_iterator_range(vertices(cg)))
            cliques.insert(mask_of(cg[k].members));
        std::set<std::pair<Mask, Mask>> found;
        for (auto e : boost::make_iterator_range(edges(cg))) {
            Mask const a = mask_of(cg[source(e, cg)].members);
            Mask const b = mask_of(cg[target(e, cg)].members);
            found.emplace(std::min(a, b), std::max(a, b));
            BOOST_REQUIRE(mask_of(cg[e].separator) == (a & b) && cg[e].weight == count(a & b));
        }
        BOOST_REQUIRE(cliques == maximal_clique_masks(small_graph(g)) &&
                      cliques.size() == num_vertices(cg));
        BOOST_REQUIRE(found == clique_graph_by_definition(small_graph(g)) &&
                      found.size() == num_edges(cg));
        BOOST_REQUIRE(clique_graph_size(g).cliques == cliques.size() &&
                      clique_graph_size(g).edges == found.size());
    }
}

BOOST_AUTO_TEST_CASE(deleting_a_lightest_label_separates_as_the_label_does) {
    Random random(2);
    for (Graph const& g : chordal_instances(7, 100, 12, random)) {
        auto const cg = clique_graph(g);
        small_graph const small(g);
        for (auto e : boost::make_iterator_range(edges(cg))) {
            auto const is_lighter = [&](auto other) { return cg[other].weight < cg[e].weight; };
            if (std::any_of(edges(cg).first, edges(cg).second, is_lighter))
                continue;
            Vertices label = cg[e].separator;
            shuffle_range(label, random);
            Vertices component(num_vertices(cg));
            boost::connected_components(without_separator(cg, label), component.data());
            Mask const rest = ~mask_of(label);
            for (Vertex a = 0; a < num_vertices(cg); ++a)
                for (Vertex b = 0; b < a; ++b) {
                    Mask const reached =
                        small.component(vertices_of(mask_of(cg[a].members) & rest)[0], rest);
                    BOOST_REQUIRE(((reached & mask_of(cg[b].members)) != 0) ==
                                  (component[a] == component[b]));
                }
        }
    }
}

BOOST_AUTO_TEST_CASE(bgl_algorithms_run_on_it) {
    auto cg = clique_graph(make_graph(5, {{0, 1}, {0, 2}, {1, 2}, {0, 3}, {1, 3}, {0, 4}}));
    std::vector<decltype(cg)::edge_descriptor> tree;
    boost::kruskal_minimum_spanning_tree(cg, std::back_inserter(tree));
    boost::kruskal_minimum_spanning_tree(
        cg, std::back_inserter(tree),
        boost::weight_map(get(&separator_properties<Vertex>::weight, cg)));
    BOOST_TEST(tree.size() == 4U);
    for (auto e : tree)
        BOOST_TEST(cg[e].weight == 1U);
    std::ostringstream dot;
    boost::write_graphviz(dot, cg);
    BOOST_TEST(dot.str().find("--") != std::string::npos);
}

struct own_node {
    std::set<Vertex> members;
};

struct own_edge {
    std::list<Vertex> label;
    float weight = 0;
};

BOOST_AUTO_TEST_CASE(it_fills_the_callers_own_graph) {
    boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS, own_node, own_edge> cg;
    clique_graph(diamond(), cg, get(&own_node::members, cg), get(&own_edge::label, cg),
                 get(&own_edge::weight, cg));
    BOOST_REQUIRE(num_vertices(cg) == 2 && num_edges(cg) == 1);
    auto const e = *edges(cg).first;
    BOOST_TEST(mask_of(cg[e].label) == 0b0101U);
    BOOST_TEST(cg[e].weight == 2);
    BOOST_TEST((mask_of(cg[source(e, cg)].members) ^ mask_of(cg[target(e, cg)].members)) ==
               0b1010U);
}

BOOST_AUTO_TEST_CASE(too_many_edges_are_refused_before_any_is_written) {
    Graph const g = star(100001).graph();
    BOOST_TEST(clique_graph_size(g).edges == 4999950000U);
    Graph cg;
    boost::dummy_property_map const unwanted;
    BOOST_CHECK_THROW(clique_graph(g, cg, unwanted, unwanted, unwanted), size_limit_exceeded);
    BOOST_TEST(num_vertices(cg) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
