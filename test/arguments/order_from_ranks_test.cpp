#include "checks/solver_checks.hpp"
#include "support/instances.hpp"
#include "support/orders.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/psop_mcs.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <limits>
#include <string>

BOOST_AUTO_TEST_SUITE(order_from_ranks_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(tiers_agree_with_their_pairs_written_out) {
    Random random(1);
    for (Graph const& g : chordal_instances(8, 600, 15, random)) {
        mcs_solver const solver(g);
        for (int i = 0; i < 10; ++i) {
            tiered_order const order = random_tiered_order(g, random);
            BOOST_REQUIRE_EQUAL(
                checks::check_solver(g, solver, order_from_ranks(order.ranks.data(), order.pairs),
                                     order.written_out())
                    .fault,
                "");
        }
    }
}

BOOST_AUTO_TEST_CASE(a_large_clique_with_small_separators) {
    Random random(2);
    std::size_t feasible = 0;
    for (int i = 0; i < 300; ++i) {
        edge_list list = complete(40);
        while (list.n < 44)
            list.add({below(random, 40)});
        Graph const g = shuffled(list, random).graph();
        auto const ranks = random_ranks_within(hidden_ordering(g, random), 2, random);
        Pairs const pairs = with_pairs_of_ranks({}, ranks);
        Vertices ordering;
        bool const found =
            psop_mcs(g, order_from_ranks(ranks.data()), std::back_inserter(ordering));
        BOOST_REQUIRE(found == psop_mcs(g, pairs));
        BOOST_REQUIRE(!found || is_mcs_solution(g, ordering, pairs));
        feasible += found ? 1 : 0;
    }
    BOOST_TEST((50 < feasible && feasible < 280));
}

BOOST_AUTO_TEST_CASE(two_large_tiers_are_not_written_out) {
    Random random(3);
    Graph const g = shuffled(random_k_tree(200000, 3, random), random).graph();
    Vertices ranks = positions_in(random_mcs(g, random));
    for (Vertex& rank : ranks)
        rank /= 100000;
    Vertices ordering;
    BOOST_TEST(psop_mcs(g, order_from_ranks(ranks.data()), std::back_inserter(ordering)));
    BOOST_TEST(is_mcs_solution(g, ordering));
    BOOST_TEST(std::is_sorted(ordering.begin(), ordering.end(),
                              [&](Vertex a, Vertex b) { return ranks[a] < ranks[b]; }));
}

BOOST_AUTO_TEST_CASE(ranks_are_any_ordered_type) {
    Graph const g = diamond();
    auto const solve = [&](auto const& ranks) {
        Vertices ordering;
        psop_mcs(g,
                 order_from_ranks(
                     boost::make_iterator_property_map(ranks.begin(), get(boost::vertex_index, g))),
                 std::back_inserter(ordering));
        return ordering == Vertices{0, 3, 2, 1};
    };
    using limits = std::numeric_limits<long long>;
    BOOST_TEST(solve(std::vector<double>{-0.5, 1e300, 0.25, 0.125}));
    BOOST_TEST(solve(std::vector<std::string>{"a", "d", "c", "b"}));
    BOOST_TEST(solve(std::vector<long long>{limits::min(), limits::max(), 0, -1}));
    BOOST_CHECK_THROW(solve(std::vector<double>{0, std::numeric_limits<double>::quiet_NaN(), 1, 2}),
                      unordered_value);
}

BOOST_AUTO_TEST_CASE(a_pair_against_the_tiers_is_a_cycle) {
    std::vector<int> const ranks{0, 1, 1, 0};
    BOOST_CHECK_EXCEPTION(psop_mcs(diamond(), order_from_ranks(ranks.data(), Pairs{{2, 3}})),
                          cyclic_order, [](cyclic_order const& error) {
                              return error.cycle() == (Vertices{2, 3});
                          });
}

BOOST_AUTO_TEST_SUITE_END()
