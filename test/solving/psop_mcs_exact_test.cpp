#include <boost_psop/psop_mcs_exact.hpp>

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_mcs_exact_test)

using namespace support;
using namespace support::toolbox;

using boost_psop::search_outcome;

constexpr int plenty = 10'000'000;

template <class Before>
static bool agrees_with_the_oracle(Graph const& g, Before const& before, Pairs const& written_out,
                                   boost_psop::search_budget budget = {plenty}) {
    search_oracle const oracle(small_graph(g), written_out);
    Vertices ordering;
    auto const outcome =
        boost_psop::psop_mcs_exact(g, before, budget, std::back_inserter(ordering));
    BOOST_CHECK_MESSAGE(oracle.is_feasible()
                            ? outcome == search_outcome::yes && oracle.accepts(ordering)
                            : outcome == search_outcome::no && ordering.empty(),
                        describe(g, written_out));
    return oracle.is_feasible();
}

static void check_every_form_of_order(Graph const& g, Random& random, std::vector<bool>& verdicts) {
    Graph const given = with_loops_and_repeats(g, random);
    Pairs pairs = random_order(g, random);
    verdicts.push_back(agrees_with_the_oracle(given, pairs, pairs));
    tiered_order const tiers = random_tiered_order(g, random);
    verdicts.push_back(agrees_with_the_oracle(
        given, boost_psop::order_from_ranks(tiers.ranks.data(), tiers.pairs), tiers.written_out()));
    if (num_vertices(g) == 0)
        return;
    pairs.resize(std::min<std::size_t>(pairs.size(), 2));
    Vertex const v = below(random, num_vertices(g));
    std::vector<int> ranks(num_vertices(g), 0);
    ranks[v] = -1;
    agrees_with_the_oracle(given, boost_psop::with_first(pairs, v),
                           with_pairs_of_ranks(pairs, ranks));
    ranks[v] = 1;
    agrees_with_the_oracle(given, boost_psop::with_last(pairs, v),
                           with_pairs_of_ranks(pairs, ranks));
}

static void check_both_verdicts_are_common(std::vector<bool> const& verdicts) {
    for (bool const verdict : {false, true})
        BOOST_CHECK_GT(
            static_cast<std::size_t>(std::count(verdicts.begin(), verdicts.end(), verdict)),
            verdicts.size() / 5);
}

BOOST_AUTO_TEST_CASE(agrees_with_the_oracle_on_every_small_graph) {
    Random random(1);
    std::vector<bool> verdicts;
    for (Graph const& g : all_graphs(7))
        for (int i = 0; i < 8; ++i)
            check_every_form_of_order(shuffled(g, random), random, verdicts);
    check_both_verdicts_are_common(verdicts);
}

BOOST_AUTO_TEST_CASE(agrees_with_the_oracle_on_random_graphs) {
    Random random(2);
    std::vector<bool> verdicts;
    for (std::size_t i = 0; i < 600; ++i)
        check_every_form_of_order(random_graph(8 + i % 7, 10 + below(random, 70), random).graph(),
                                  random, verdicts);
    check_both_verdicts_are_common(verdicts);
}

BOOST_AUTO_TEST_CASE(stays_exact_when_its_memory_is_full) {
    Random random(3);
    for (std::size_t i = 0; i < 600; ++i) {
        Graph const g = random_graph(9, 45, random).graph();
        Pairs const before = random_order(g, random);
        agrees_with_the_oracle(g, before, before, {plenty, 100 * (i % 20)});
    }
}

BOOST_AUTO_TEST_CASE(a_larger_budget_only_turns_out_of_budget_into_the_answer) {
    Random random(4);
    for (int i = 0; i < 30; ++i) {
        Graph const g = mesh(3, 4).graph();
        Pairs const before = random_pairs_of(random_permutation(12, random), 6, random);
        auto const answer = boost_psop::psop_mcs_exact(g, before, plenty);
        Vertices ordering;
        int budget = 0;
        while (boost_psop::psop_mcs_exact(g, before, budget, std::back_inserter(ordering)) ==
               search_outcome::out_of_budget)
            ++budget;
        BOOST_CHECK_GT(budget, 0);
        BOOST_CHECK_EQUAL(ordering.size(), answer == search_outcome::yes ? 12U : 0U);
        for (int more = 0; more < 3; ++more)
            BOOST_CHECK(boost_psop::psop_mcs_exact(g, before, budget + more) == answer);
    }
}

template <class Before>
static search_outcome outcome_of(edge_list const& list, Before const& before, int budget) {
    return boost_psop::psop_mcs_exact(list.graph(), before, budget);
}

BOOST_AUTO_TEST_CASE(chordal_graphs_and_components_need_no_budget) {
    Pairs const impossible{{0, 2}, {2, 1}};
    edge_list list = path(1000);
    BOOST_CHECK(outcome_of(list, impossible, 0) == search_outcome::no);
    for (auto [u, v] : ring(4).edges)
        list.edges.emplace_back(list.n + u, list.n + v);
    list.n += 4;
    BOOST_CHECK(outcome_of(list, impossible, 0) == search_outcome::no);
    BOOST_CHECK(outcome_of(list, Pairs{{900, 2}, {1001, 900}}, 0) == search_outcome::yes);
}

BOOST_AUTO_TEST_CASE(finishes_without_budget_once_nothing_is_pending) {
    Graph const g = mesh(300, 300).graph();
    Pairs const before{{40'000, 7}};
    Vertices ordering;
    BOOST_CHECK(boost_psop::psop_mcs_exact(g, before, 1, std::back_inserter(ordering)) ==
                search_outcome::yes);
    BOOST_CHECK(is_mcs_solution(g, ordering, before));
}

/// A square, with triangles on its edge 0-1. Each tip has a tail, so that no two are twins.
static edge_list book_on_a_square(std::size_t pages) {
    edge_list list = ring(4);
    for (std::size_t page = 0; page < pages; ++page)
        list.add({list.add({0, 1})});
    return list;
}

BOOST_AUTO_TEST_CASE(gives_up_a_branch_once_a_vertex_outgrows_its_predecessor) {
    // After 0 and 1, a tip cannot wait for a tail. No subset of the other tips need be tried.
    edge_list const list = book_on_a_square(40);
    Vertex const tip = 4;
    Vertex const tail = 7;
    Pairs before{{0, 1}, {tail, tip}};
    for (Vertex v = 2; v < list.n; ++v)
        before.emplace_back(1, v);
    BOOST_CHECK(outcome_of(list, before, 100) == search_outcome::no);

    Vertices tier(list.n, 1);
    tier[0] = tier[1] = 0;
    tier[tip] = 2;
    BOOST_CHECK(outcome_of(list, boost_psop::order_from_ranks(tier.data()), 100) ==
                search_outcome::no);
}

BOOST_AUTO_TEST_CASE(explores_each_set_of_vertices_once) {
    // Ten tips have 1,024 subsets, but 3,628,800 orders. Only then is the square found stuck.
    edge_list const list = book_on_a_square(10);
    Vertices tier(list.n, 1);
    tier[0] = tier[1] = 0;
    tier[2] = tier[3] = 2;
    for (Vertex tail = 5; tail < list.n; tail += 2)
        tier[tail] = 2;
    Pairs const stuck{{2, 7}, {7, 3}};
    BOOST_CHECK(outcome_of(list, boost_psop::order_from_ranks(tier.data(), stuck), 50'000) ==
                search_outcome::no);
}

BOOST_AUTO_TEST_CASE(tries_one_order_of_unconstrained_twins) {
    // The leaves of a star, of which any subset may be visited before the square.
    edge_list list = ring(4);
    for (int leaf = 0; leaf < 60; ++leaf)
        list.add({0});
    BOOST_CHECK(outcome_of(list, Pairs{{0, 2}, {2, 1}, {2, 3}}, 1000) == search_outcome::no);
}

BOOST_AUTO_TEST_CASE(solves_components_one_by_one) {
    constexpr std::size_t squares = 2000;
    edge_list list{4 * squares, {}};
    Pairs before;
    for (Vertex first = 0; first < list.n; first += 4) {
        for (auto [u, v] : ring(4).edges)
            list.edges.emplace_back(first + u, first + v);
        before.emplace_back(first + 2, first);
    }
    Vertices ordering;
    BOOST_CHECK(boost_psop::psop_mcs_exact(list.graph(), before, 2 * squares,
                                           std::back_inserter(ordering)) == search_outcome::yes);
    BOOST_CHECK(is_mcs_solution(list.graph(), ordering, before));
    before.insert(before.end(), {{list.n - 4, list.n - 3}, {list.n - 4, list.n - 1}});
    BOOST_CHECK(outcome_of(list, before, 3 * squares) == search_outcome::no);
}

BOOST_AUTO_TEST_CASE(follows_large_tiers_deep_into_a_graph) {
    constexpr std::size_t n = 200'000;
    Random random(5);
    for (edge_list const& list : {ring(n), with_hub(ring(n))}) {
        Graph const g = list.graph();
        Vertices const tier = positions_in(random_mcs(g, random));
        Vertices ordering;
        BOOST_CHECK(boost_psop::psop_mcs_exact(g, boost_psop::order_from_ranks(tier.data()), 2 * n,
                                               std::back_inserter(ordering)) ==
                    search_outcome::yes);
        BOOST_CHECK(positions_in(ordering) == tier);
    }
}

BOOST_AUTO_TEST_CASE(refuses_bad_input) {
    BOOST_CHECK_THROW(outcome_of(ring(4), Pairs{{0, 1}, {1, 0}}, 10), boost_psop::cyclic_order);
    BOOST_CHECK_THROW(outcome_of(path(4), Pairs{{0, 1}, {1, 0}}, 10), boost_psop::cyclic_order);
    BOOST_CHECK_THROW(outcome_of(ring(4), Pairs{{0, 4}}, 10), boost_psop::unknown_vertex);
    BOOST_CHECK_THROW(outcome_of(ring(4), Pairs{}, -1), boost::bad_graph);
}

BOOST_AUTO_TEST_SUITE_END()
