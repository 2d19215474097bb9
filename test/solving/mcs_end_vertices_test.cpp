#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/mcs_end_vertices.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(mcs_end_vertices_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(agrees_with_the_oracle) {
    Random random(1);
    for (Graph const& g : chordal_instances(8, 3000, 16, random)) {
        Vertices ends;
        mcs_end_vertices(with_loops_and_repeats(g, random), std::back_inserter(ends));
        BOOST_REQUIRE_MESSAGE(ends == vertices_of(search_oracle(small_graph(g), {}).ends()),
                              describe(g));
    }
}

BOOST_AUTO_TEST_SUITE_END()
