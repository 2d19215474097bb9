#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/psop_mcs_starts.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_mcs_starts_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(agrees_with_the_oracle) {
    Random random(1);
    for (Graph const& g : chordal_instances(8, 300, 14, random))
        for (int i = 0; i < 5; ++i) {
            Pairs const before = random_order(g, random);
            search_oracle const oracle(small_graph(g), before);
            Vertices starts;
            BOOST_REQUIRE(psop_mcs_starts(g, before, std::back_inserter(starts)) ==
                          oracle.is_feasible());
            BOOST_REQUIRE(starts == vertices_of(oracle.starts()));
        }
}

BOOST_AUTO_TEST_SUITE_END()
