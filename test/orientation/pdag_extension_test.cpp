#include "extension_oracle.hpp"

#include <boost_psop/no_constraints.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/pdag_conflict.hpp>
#include <boost_psop/pdag_extension.hpp>
#include <boost_psop/pdag_extensions.hpp>
#include <boost_psop/with_first.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(pdag_extension_test)

using namespace boost_psop;
using namespace orientation_test;

BOOST_AUTO_TEST_CASE(an_extension_or_a_minimal_conflict) {
    std::size_t refused = 0;
    std::size_t blamed_on_several = 0;
    for (instance const& given : instances()) {
        Pdag const g = given.pdag.graph();
        auto const before = order_from_ranks(given.order.ranks.data(), given.order.pairs);
        Vertices ordering;
        Pairs conflict;
        bool const found = pdag_extension(g, before, std::back_inserter(ordering));
        if (found == given.dags.empty() ||
            pdag_conflict(g, before, std::back_inserter(conflict)) == found ||
            !(found ? given.pdag.accepts(ordering, given.order.written_out()) && conflict.empty()
                    : ordering.empty() && given.is_minimal_conflict(conflict)))
            BOOST_FAIL(given.text());
        refused += found ? 0U : 1U;
        blamed_on_several += conflict.size() > 1 ? 1U : 0U;
    }
    BOOST_TEST(refused > 1000U);
    BOOST_TEST(blamed_on_several > 100U);
}

BOOST_AUTO_TEST_CASE(each_extension_is_listed_once) {
    for (instance const& given : instances()) {
        Pairs const pairs = given.order.written_out();
        std::set<ArcSet> seen;
        std::size_t const calls = pdag_extensions(
            given.pdag.graph(), order_from_ranks(given.order.ranks.data(), given.order.pairs),
            [&](Vertices const& ordering) {
                return given.pdag.accepts(ordering, pairs) &&
                       seen.insert(given.pdag.directed_along(ordering)).second;
            });
        if (seen != given.dags || calls != seen.size())
            BOOST_FAIL(given.text());
    }
}

BOOST_AUTO_TEST_CASE(listing_stops_when_asked) {
    int left = 5;
    BOOST_TEST(pdag_extensions(complete(30).graph(), no_constraints,
                               [&](Vertices const&) { return --left > 0; }) == 5U);
}

BOOST_AUTO_TEST_CASE(a_function_that_returns_nothing_hears_them_all) {
    std::size_t heard = 0;
    pdag_extensions(complete(4).graph(), no_constraints, [&](Vertices const&) { ++heard; });
    BOOST_TEST(heard == 24U);
}

BOOST_AUTO_TEST_CASE(a_first_vertex_is_the_root_of_a_tree) {
    Pdag const g = make_pdag(3, {}, path(3).edges);
    Vertices ordering;
    BOOST_TEST(pdag_extension(g, with_first(Pairs{}, 2), std::back_inserter(ordering)));
    BOOST_TEST(ordering == (Vertices{2, 1, 0}));
    Pairs conflict;
    BOOST_TEST(pdag_conflict(g, with_first(Pairs{{1, 2}}, 2), std::back_inserter(conflict)));
    BOOST_TEST((conflict == Pairs{{1, 2}, {2, 1}}));
}

BOOST_AUTO_TEST_CASE(a_cycle_is_an_error_in_the_order_and_a_no_in_the_graph) {
    BOOST_CHECK_THROW(pdag_extension(Pdag(2), Pairs{{0, 1}, {1, 0}}), cyclic_order);
    BOOST_CHECK_THROW(pdag_extension(Pdag(2), Pairs{{0, 2}}), unknown_vertex);
    BOOST_TEST(!pdag_extension(make_pdag(3, {{0, 1}, {1, 2}, {2, 0}}), Pairs{}));
}

BOOST_AUTO_TEST_SUITE_END()
