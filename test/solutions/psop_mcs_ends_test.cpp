#include <boost_psop/psop_mcs_ends.hpp>

#include <boost_psop/mcs_solver.hpp>

#include "solutions/solution_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_mcs_ends_test)

using namespace support;

BOOST_AUTO_TEST_CASE(follows_the_definition) {
    Random random(1);
    for_each_small_instance(random, [&](Graph const& g, auto const& before, Pairs const& pairs) {
        search_oracle const oracle(small_graph(g), pairs);
        Vertices found;
        if (boost_psop::psop_mcs_ends(g, before, std::back_inserter(found)) !=
                oracle.is_feasible() ||
            found != vertices_of(oracle.is_feasible() ? oracle.ends() : 0))
            BOOST_ERROR(describe(g, pairs));
    });
}

BOOST_AUTO_TEST_CASE(agrees_with_a_solve_for_each_vertex) {
    Random random(2);
    std::size_t const n = quick_or_whole(300, 3000);
    for (Graph const& g : large_instances(n, random)) {
        Vertices const hidden = random_mcs(g, random);
        Pairs const pairs = random_pairs_of(hidden, n / 20, random);
        std::vector<int> const ranks = random_ranks_within(hidden, below(random, 3), random);
        auto const before = boost_psop::order_from_ranks(ranks.data(), pairs);
        boost_psop::mcs_solver const solver(g);
        Vertices expected;
        for (Vertex v = 0; v < n; ++v)
            if (solver.solve(boost_psop::with_last(before, v)))
                expected.push_back(v);
        Vertices found;
        BOOST_CHECK(solver.ends(before, std::back_inserter(found)) && found == expected);
    }
}

BOOST_AUTO_TEST_SUITE_END()
