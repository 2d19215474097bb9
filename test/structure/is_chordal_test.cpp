#include "support/clique_oracle.hpp"
#include "support/instances.hpp"

#include <boost_psop/is_chordal.hpp>

#include <boost/graph/filtered_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(is_chordal_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(every_graph_of_up_to_8_vertices) {
    Random random(1);
    for (Graph const& listed : all_graphs(8)) {
        Graph const g = with_loops_and_repeats(shuffled(listed, random), random);
        Vertices hole;
        bool const found = is_chordal(g, std::back_inserter(hole));
        if (found == contains_hole(small_graph(g)) || !(found ? hole.empty() : lists_hole(g, hole)))
            BOOST_FAIL(describe(g));
    }
    BOOST_TEST(all_graphs(8).size() == 13599U);
}

BOOST_AUTO_TEST_CASE(holes_in_nearly_chordal_graphs) {
    Random random(2);
    std::size_t holes = 0;
    for (int i = 0; i < 3000; ++i) {
        edge_list list = random_chordal_graph(60, 70 + below(random, 28), random);
        BOOST_REQUIRE(is_chordal(list.graph()));
        for (int extra = 0; extra < 2; ++extra)
            list.edges.emplace_back(below(random, 60), below(random, 60));
        Graph const g = shuffled(list, random).graph();
        Vertices hole;
        if (!is_chordal(g, std::back_inserter(hole))) {
            BOOST_REQUIRE(lists_hole(g, hole));
            ++holes;
        }
    }
    BOOST_TEST(holes > 1000U);
}

struct only_upwards {
    Graph const* g = nullptr;
    bool operator()(Graph::edge_descriptor e) const { return source(e, *g) < target(e, *g); }
};

BOOST_AUTO_TEST_CASE(a_lopsided_filter_is_a_one_way_edge) {
    Graph const g = diamond();
    BOOST_CHECK_THROW(is_chordal(boost::make_filtered_graph(g, only_upwards{&g})), one_way_edge);
}

BOOST_AUTO_TEST_SUITE_END()
