#include <boost_psop/minimal_triangulation.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>

BOOST_AUTO_TEST_SUITE(minimal_triangulation_test)

using namespace support;
using namespace support::toolbox;

using boost_psop::minimal_triangulation;

/// Returns the ordering.
static Vertices check_triangulation(Graph const& g) {
    Pairs fill;
    Vertices ordering;
    auto const summary =
        minimal_triangulation(g, std::back_inserter(fill), std::back_inserter(ordering));
    BOOST_REQUIRE(lists_each_vertex_once(ordering, num_vertices(g)));
    played_elimination const played = play_elimination(g, ordering);
    std::sort(fill.begin(), fill.end());
    BOOST_CHECK_MESSAGE(fill == Pairs(played.fill.begin(), played.fill.end()), describe(g));
    BOOST_CHECK_MESSAGE(needs_every_fill_edge(g, fill), describe(g));
    BOOST_CHECK_EQUAL(summary.edges, fill.size());
    BOOST_CHECK_EQUAL(summary.largest_clique, played.largest_clique);
    return ordering;
}

BOOST_AUTO_TEST_CASE(no_smaller_set_of_its_edges_makes_a_small_graph_chordal) {
    for (Graph const& g : small_graphs()) {
        Pairs fill;
        minimal_triangulation(g, std::back_inserter(fill));
        Mask const whole = bit(fill.size()) - 1;
        for (Mask chosen = 0; chosen <= whole; ++chosen) {
            Graph filled = g;
            for (std::size_t i : vertices_of(chosen))
                add_edge(fill[i].first, fill[i].second, filled);
            BOOST_CHECK_MESSAGE(has_no_hole(small_graph(filled)) == (chosen == whole), describe(g));
        }
    }
}

BOOST_AUTO_TEST_CASE(follows_the_definition_of_mcs_m) {
    Random random(1);
    std::vector<Graph> graphs = small_graphs();
    for (std::size_t i = 0; i < 600; ++i)
        graphs.push_back(sparse_random_graph(10 + i % 20, 15 + below(random, 60), random).graph());
    for (Graph const& g : graphs)
        BOOST_CHECK_MESSAGE(is_mcs_m_ordering(small_graph(g), check_triangulation(g)), describe(g));
}

BOOST_AUTO_TEST_CASE(no_fill_edge_of_a_larger_graph_can_be_dropped) {
    for (Graph const& g : random_graphs_with_holes())
        check_triangulation(g);
}

// MCS-M alone would join all the vertices of the large side.
BOOST_AUTO_TEST_CASE(joins_the_small_side_of_a_lopsided_bipartite_graph) {
    for (std::size_t const few : {2U, 3U}) {
        edge_list list;
        for (Vertex v = 0; v < few + 100'000; ++v)
            list.add(v < few ? Vertices() : identity(few));
        BOOST_CHECK_EQUAL(minimal_triangulation(list.graph()).edges, few * (few - 1) / 2);
    }
}

BOOST_AUTO_TEST_CASE(stays_minimal_where_it_gives_mcs_m_up) {
    Random random(3);
    for (std::size_t i = 0; i < 20; ++i) {
        edge_list list = sparse_random_graph(40, 70 + 2 * i, random);
        for (std::size_t leaf = 0; leaf < 80; ++leaf)
            list.add({0, 1});
        check_triangulation(list.graph());
    }
}

BOOST_AUTO_TEST_CASE(adds_nothing_to_a_chordal_graph) {
    for (Graph const& g : random_chordal_graphs())
        BOOST_CHECK_EQUAL(minimal_triangulation(g).edges, 0U);
    auto const summary = minimal_triangulation(with_hub(path(100'000)).graph());
    BOOST_CHECK(summary.edges == 0 && summary.largest_clique == 3);
}

BOOST_AUTO_TEST_CASE(fills_huge_thin_graphs) {
    constexpr std::size_t n = 80'000;
    Random random(2);
    auto const fill_of = [&](edge_list const& list) {
        return minimal_triangulation(shuffled(list, random).graph()).edges;
    };
    auto const with_one_square = [](edge_list list) {
        list.add({list.add({list.add({0})}), 0});
        return list;
    };
    BOOST_CHECK_EQUAL(fill_of(ring(n)), n - 3);
    BOOST_CHECK_EQUAL(fill_of(with_hub(ring(n))), n - 3);
    BOOST_CHECK_EQUAL(fill_of(mesh(n / 2, 2)), n / 2 - 1);
    edge_list half_wheel = ring(n);
    Vertices spokes;
    for (Vertex v = 0; v < n; v += 2)
        spokes.push_back(v);
    half_wheel.add(spokes);
    BOOST_CHECK_LT(fill_of(half_wheel), 2 * n);
    BOOST_CHECK_EQUAL(fill_of(with_one_square(with_hub(with_hub(ring(n))))), n - 2);
    for (edge_list const& chordal :
         {path(n), star(n), with_hub(path(n)), random_tree(n, random),
          random_k_tree(n / 4, 4, random), random_interval_graph(n / 4, 8, random)})
        BOOST_CHECK_EQUAL(fill_of(with_one_square(chordal)), 1U);
}

BOOST_AUTO_TEST_SUITE_END()
