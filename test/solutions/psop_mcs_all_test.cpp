#include <boost_psop/psop_mcs_all.hpp>

#include "solutions/solution_oracle.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(psop_mcs_all_test)

using namespace support;

// Solutions in strictly rising order, and as many as there are, are all of them.
BOOST_AUTO_TEST_CASE(lists_each_solution_once_and_in_order) {
    Random random(1);
    std::size_t const most = quick_or_whole(720, 40320);
    for_each_small_instance(random, [&](Graph const& g, auto const& before, Pairs const& pairs) {
        solution_oracle const oracle(g, pairs);
        Vertices last;
        std::size_t right = 0;
        std::size_t seen = 0;
        std::size_t const calls =
            boost_psop::psop_mcs_all(g, before, [&](Vertices const& ordering) {
                right += (seen == 0 || last < ordering) && oracle.accepts(ordering) ? 1U : 0U;
                last = ordering;
                return ++seen < most;
            });
        if (calls != std::min(most, oracle.solutions()) || seen != calls || right != calls)
            BOOST_ERROR(describe(g, pairs));
    });
}

BOOST_AUTO_TEST_CASE(takes_a_function_without_a_result_and_does_not_copy_it) {
    struct counter {
        std::size_t calls = 0;
        void operator()(Vertices const&) { ++calls; }
    } function;
    BOOST_CHECK_EQUAL(boost_psop::psop_mcs_all(complete(5).graph(), Pairs{{0, 1}}, function), 60U);
    BOOST_CHECK_EQUAL(function.calls, 60U);
    BOOST_CHECK_THROW(boost_psop::psop_mcs_all(diamond(), Pairs{{0, 1}, {1, 0}}, function),
                      boost_psop::cyclic_order);
    BOOST_CHECK_EQUAL(function.calls, 60U);
}

BOOST_AUTO_TEST_CASE(lists_solutions_of_large_graphs) {
    Random random(2);
    for (Graph const& g : large_instances(2000, random)) {
        Pairs const pairs = random_pairs_of(random_mcs(g, random), 2000, random);
        std::vector<Vertices> found;
        boost_psop::psop_mcs_all(g, pairs, [&](Vertices const& ordering) {
            BOOST_CHECK(is_mcs_solution(g, ordering, pairs) &&
                        (found.empty() || found.back() < ordering));
            found.push_back(ordering);
            return found.size() < 10;
        });
        BOOST_CHECK_EQUAL(found.size(), 10U);
    }
}

BOOST_AUTO_TEST_SUITE_END()
