#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/maximum_cardinality_search.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(maximum_cardinality_search_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(every_start_of_every_small_graph) {
    Random random(1);
    for (Graph const& listed : all_graphs(7)) {
        Graph const g = with_loops_and_repeats(shuffled(listed, random), random);
        search_oracle const oracle(small_graph(g), {});
        Vertices ordering;
        maximum_cardinality_search(g, std::back_inserter(ordering));
        BOOST_REQUIRE(oracle.accepts(ordering));
        for (Vertex start = 0; start < num_vertices(g); ++start) {
            BOOST_REQUIRE(maximum_cardinality_search(g, start, ordering.data()) ==
                          ordering.data() + ordering.size());
            BOOST_REQUIRE(ordering[0] == start && oracle.accepts(ordering));
        }
    }
}

BOOST_AUTO_TEST_CASE(events_mark_each_component) {
    Vertices events;
    Vertices ordering;
    Graph const g = make_graph(3, {{0, 2}});
    maximum_cardinality_search(
        g, 2, std::back_inserter(ordering),
        make_psop_visitor(
            on(boost::on_start_vertex(),
               [&](Vertex v, Graph const&) { events.push_back(100 + v); }),
            on(boost::on_discover_vertex(), [&](Vertex v, Graph const&) { events.push_back(v); })));
    BOOST_TEST(events == (Vertices{102, 2, 0, 101, 1}));
    BOOST_CHECK_THROW(maximum_cardinality_search(g, 3, ordering.begin()), unknown_vertex);
}

BOOST_AUTO_TEST_SUITE_END()
