#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/psop_mcs_conflict.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_mcs_conflict_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(conflicts_are_minimal) {
    Random random(1);
    std::size_t longest = 0;
    for (Graph const& g : chordal_instances(8, 300, 14, random))
        for (int i = 0; i < 5; ++i) {
            Pairs const before = random_order(g, random);
            Pairs conflict;
            if (psop_mcs_conflict(g, before, std::back_inserter(conflict)))
                BOOST_REQUIRE_MESSAGE(is_minimal_conflict(small_graph(g), before, conflict),
                                      describe(g, before));
            else
                BOOST_REQUIRE(conflict.empty() &&
                              search_oracle(small_graph(g), before).is_feasible());
            longest = std::max(longest, conflict.size());
        }
    BOOST_TEST(longest >= 4U);
}

BOOST_AUTO_TEST_CASE(three_pairs_are_found_among_100000) {
    // Three edges, each a component, that the order puts in a ring; beside them a large tree.
    Random random(2);
    edge_list list = random_tree(30000, random);
    Pairs before = random_pairs_of(random_mcs(list.graph(), random), 100000, random);
    Vertex const a = list.n;
    for (int i = 0; i < 3; ++i)
        list.add({list.add({})});
    Pairs const ring{{a + 1, a + 2}, {a + 3, a + 4}, {a + 5, a}};
    before.insert(before.end(), ring.begin(), ring.end());
    shuffle_range(before, random);
    Graph const g = list.graph();

    Pairs conflict;
    BOOST_TEST(psop_mcs_conflict(g, before, std::back_inserter(conflict)));
    BOOST_TEST(std::is_permutation(conflict.begin(), conflict.end(), ring.begin(), ring.end()));
}

BOOST_AUTO_TEST_CASE(bisection_finds_three_among_100000_in_under_60_solves) {
    detail::flat_array<detail::constraint> candidates;
    for (detail::index i = 0; i < 100000; ++i)
        candidates.push_back({i, 0});
    for (std::array<detail::index, 3> const needed :
         {std::array<detail::index, 3>{99997, 99998, 99999},
          {0, 1, 2},
          {65536, 99000, 99999},
          {70001, 80002, 90003}}) {
        std::size_t solves = 1;
        auto const conflict = detail::minimal_conflict(candidates, [&](auto const& constraints) {
            ++solves;
            return std::count_if(
                       constraints.begin(), constraints.end(), [&](detail::constraint pair) {
                           return std::count(needed.begin(), needed.end(), pair.earlier) > 0;
                       }) == 3;
        });
        BOOST_TEST((conflict == detail::flat_array<detail::constraint>{
                                    {needed[0], 0}, {needed[1], 0}, {needed[2], 0}}));
        BOOST_TEST(solves < 60U);
    }
}

BOOST_AUTO_TEST_SUITE_END()
