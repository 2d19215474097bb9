#include <boost_psop/psop_mcs_exact_conflict.hpp>

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_mcs_exact_conflict_test)

using namespace support;
using namespace support::toolbox;

using boost_psop::psop_mcs_exact_conflict;
using boost_psop::search_outcome;

template <class Before>
static void check_against_the_oracle(Graph const& g, Before const& before,
                                     Pairs const& written_out) {
    small_graph const small(g);
    Pairs conflict;
    auto const result =
        psop_mcs_exact_conflict(g, before, 10'000'000, std::back_inserter(conflict));
    BOOST_CHECK_MESSAGE(search_oracle(small, written_out).is_feasible()
                            ? result.outcome == search_outcome::yes && conflict.empty()
                            : result.outcome == search_outcome::no && result.is_minimal &&
                                  is_minimal_conflict(small, written_out, conflict),
                        describe(g, written_out));
}

BOOST_AUTO_TEST_CASE(writes_a_minimal_conflict_exactly_when_there_is_no_solution) {
    Random random(1);
    std::vector<Graph> graphs = all_graphs(7);
    for (std::size_t i = 0; i < 200; ++i)
        graphs.push_back(random_graph(8 + i % 4, 15 + below(random, 60), random).graph());
    for (Graph const& listed : graphs)
        for (int i = 0; i < 4; ++i) {
            Graph const g = shuffled(listed, random);
            Pairs const pairs = random_order(g, random);
            check_against_the_oracle(g, pairs, pairs);
            tiered_order const tiers = random_tiered_order(g, random);
            check_against_the_oracle(g,
                                     boost_psop::order_from_ranks(tiers.ranks.data(), tiers.pairs),
                                     tiers.written_out());
        }
}

BOOST_AUTO_TEST_CASE(a_pair_against_the_first_vertex_conflicts_with_its_reverse) {
    Pairs conflict;
    auto const result =
        psop_mcs_exact_conflict(ring(4).graph(), boost_psop::with_first(Pairs{{1, 2}}, Vertex{2}),
                                0, std::back_inserter(conflict));
    BOOST_CHECK(result.outcome == search_outcome::no && result.is_minimal);
    BOOST_CHECK((conflict == Pairs{{1, 2}, {2, 1}}));
}

BOOST_AUTO_TEST_CASE(says_when_the_budget_ran_out_before_the_conflict_was_minimal) {
    Random random(2);
    Graph const g = mesh(3, 3).graph();
    small_graph const small(g);
    std::size_t cut_short = 0;
    for (int i = 0; i < 10; ++i) {
        Pairs const before = random_pairs_of(random_permutation(9, random), 14, random);
        boost_psop::conflict_outcome result;
        for (int budget = 0; !result.is_minimal && result.outcome != search_outcome::yes;
             budget += 1 + budget / 8) {
            Pairs conflict;
            result = psop_mcs_exact_conflict(g, before, budget, std::back_inserter(conflict));
            BOOST_CHECK_EQUAL(search_oracle(small, conflict).is_feasible(),
                              result.outcome != search_outcome::no);
            BOOST_CHECK_EQUAL(conflict.empty(), result.outcome != search_outcome::no);
            if (result.is_minimal)
                BOOST_CHECK(is_minimal_conflict(small, before, conflict));
            else if (!conflict.empty())
                ++cut_short;
        }
    }
    BOOST_CHECK_GT(cut_short, 0U);
}

BOOST_AUTO_TEST_CASE(finds_a_few_pairs_among_many) {
    // Vertex 1 can follow both its neighbours only by going last, so it must precede nothing.
    constexpr std::size_t n = 60;
    Pairs before{{0, 1}, {2, 1}, {1, 30}};
    for (Vertex v = 3; v < n; ++v)
        before.emplace_back(0, v);
    Pairs conflict;
    auto const result =
        psop_mcs_exact_conflict(ring(n).graph(), before, 1'000'000, std::back_inserter(conflict));
    BOOST_CHECK(result.outcome == search_outcome::no && result.is_minimal);
    std::sort(conflict.begin(), conflict.end());
    BOOST_CHECK((conflict == Pairs{{0, 1}, {1, 30}, {2, 1}}));
}

BOOST_AUTO_TEST_SUITE_END()
