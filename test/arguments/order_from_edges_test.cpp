#include "support/instances.hpp"

#include <boost_psop/order_from_edges.hpp>
#include <boost_psop/psop_mcs.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(order_from_edges_test)

using namespace boost_psop;
using namespace support;

// With directedS, g++ 12 warns inside Boost's copy constructor.
using Dag = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;

static Dag chain(Vertices const& vertices) {
    Dag dag(4);
    for (std::size_t i = 1; i < vertices.size(); ++i)
        add_edge(vertices[i - 1], vertices[i], dag);
    return dag;
}

BOOST_AUTO_TEST_CASE(edges_are_constraints) {
    auto const owning = order_from_edges(chain({0, 3, 2}));
    Vertices ordering;
    BOOST_TEST(psop_mcs(diamond(), owning, std::back_inserter(ordering)));
    BOOST_TEST(ordering == (Vertices{0, 3, 2, 1}));

    Dag const impossible = chain({1, 3, 0, 2});
    BOOST_TEST(!psop_mcs(diamond(), order_from_edges(impossible)));
    BOOST_CHECK_THROW(psop_mcs(diamond(), order_from_edges(chain({0, 1, 0}))), cyclic_order);
    BOOST_CHECK_THROW(psop_mcs(diamond(), order_from_edges(chain({0, 7}))), unknown_vertex);
}

BOOST_AUTO_TEST_CASE(a_map_translates_the_vertices) {
    Vertices const stands_for{0, 3, 2, 1};
    Vertices ordering;
    BOOST_TEST(psop_mcs(diamond(), order_from_edges(chain({0, 1, 2}), stands_for.data()),
                        std::back_inserter(ordering)));
    BOOST_TEST(ordering == stands_for);
}

BOOST_AUTO_TEST_SUITE_END()
