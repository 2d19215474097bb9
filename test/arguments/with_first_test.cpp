#include "checks/solver_checks.hpp"
#include "support/instances.hpp"
#include "support/orders.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(with_first_test)

using namespace boost_psop;
using namespace support;

static Pairs pinned(Pairs pairs, std::size_t n, Vertex v, bool is_first) {
    for (Vertex u = 0; u < n; ++u)
        pairs.push_back(is_first ? Pair{v, u} : Pair{u, v});
    return pairs;
}

BOOST_AUTO_TEST_CASE(first_and_last_agree_with_their_pairs_written_out) {
    Random random(1);
    for (Graph const& g : chordal_instances(7, 300, 12, random)) {
        std::size_t const n = num_vertices(g);
        mcs_solver const solver(g);
        for (std::size_t i = 0; i < n; ++i) {
            Vertices const hidden = hidden_ordering(g, random);
            Pairs const pairs = random_pairs_of(hidden, below(random, 4), random);
            auto const ranks = random_ranks_within(hidden, 1, random);
            Vertex const first = hidden[below(random, 2) * below(random, n)];
            Vertex const last = hidden[n - 1 - below(random, 2) * below(random, n)];
            BOOST_REQUIRE_EQUAL(checks::check_solver(g, solver, with_first(pairs, first),
                                                     pinned(pairs, n, first, true))
                                    .fault,
                                "");
            BOOST_REQUIRE_EQUAL(checks::check_solver(g, solver, with_last(pairs, last),
                                                     pinned(pairs, n, last, false))
                                    .fault,
                                "");
            BOOST_REQUIRE_EQUAL(
                checks::check_solver(
                    g, solver,
                    with_last(with_first(order_from_ranks(ranks.data(), pairs), first), last),
                    pinned(pinned(with_pairs_of_ranks(pairs, ranks), n, first, true), n, last,
                           false))
                    .fault,
                "");
        }
    }
}

BOOST_AUTO_TEST_CASE(bad_input_is_still_an_error) {
    Graph const g = diamond();
    mcs_solver const solver(g);
    BOOST_CHECK_THROW(solver.solve(with_first(Pairs{}, 4)), unknown_vertex);
    BOOST_CHECK_THROW(solver.solve(with_last(Pairs{{0, 1}, {1, 0}}, 0)), cyclic_order);
}

BOOST_AUTO_TEST_SUITE_END()
