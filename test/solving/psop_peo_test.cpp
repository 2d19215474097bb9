#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_peo.hpp>
#include <boost_psop/psop_peo_conflict.hpp>
#include <boost_psop/with_first.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_peo_test)

using namespace boost_psop;
using namespace support;

template <class Before>
static bool check(Graph const& g, Before const& before, Pairs const& written_out) {
    search_oracle const oracle(small_graph(g), written_out, peo_choices);
    Vertices ordering;
    Pairs conflict;
    bool const found = psop_peo(g, before, std::back_inserter(ordering));
    bool const is_right =
        found == oracle.is_feasible() &&
        psop_peo_conflict(g, before, std::back_inserter(conflict)) != found &&
        (found ? oracle.accepts(ordering) && conflict.empty()
               : ordering.empty() &&
                     is_minimal_conflict(small_graph(g), written_out, conflict, peo_choices));
    if (!is_right)
        BOOST_FAIL(describe(g, written_out));
    return found;
}

BOOST_AUTO_TEST_CASE(pairs_and_tiers_agree_with_the_oracle) {
    Random random(1);
    std::size_t refused = 0;
    for (Graph const& g : chordal_instances(8, 100, 11, random))
        for (int i = 0; i < 3; ++i) {
            Pairs const before = random_order(g, random);
            tiered_order const order = random_tiered_order(g, random);
            refused += check(g, before, before) ? 0U : 1U;
            check(g, order_from_ranks(order.ranks.data(), order.pairs), order.written_out());
        }
    BOOST_TEST(refused > 1000U);
}

BOOST_AUTO_TEST_CASE(it_succeeds_where_no_mcs_does) {
    Graph const g = make_graph(4, {{0, 1}, {0, 2}, {1, 2}, {0, 3}});
    Pairs const before{{1, 3}, {3, 2}};
    Vertices ordering;
    BOOST_TEST(!psop_mcs(g, before));
    BOOST_TEST(psop_peo(g, with_first(before, 1), std::back_inserter(ordering)));
    BOOST_TEST(ordering == (Vertices{1, 0, 3, 2}));
    BOOST_TEST(!psop_peo(g, with_first(before, 3)));
    BOOST_CHECK_THROW(psop_peo(g, Pairs{{1, 3}, {3, 1}}), cyclic_order);
}

BOOST_AUTO_TEST_SUITE_END()
