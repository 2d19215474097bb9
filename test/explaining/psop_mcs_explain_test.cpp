#include "random_demands.hpp"

#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_conflict.hpp>
#include <boost_psop/psop_mcs_explain.hpp>
#include <boost_psop/psop_peo.hpp>
#include <boost_psop/psop_peo_conflict.hpp>
#include <boost_psop/psop_peo_explain.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <map>

BOOST_AUTO_TEST_SUITE(psop_mcs_explain_test)

using namespace boost_psop;
using namespace explaining;

static std::optional<Explanation> explain(Graph const& g, demands const& order, Choices choices) {
    return with_before(order, [&](auto const& before) {
        return choices == mcs_choices ? psop_mcs_explain(g, before) : psop_peo_explain(g, before);
    });
}

/// Counts what kinds of proof it has met, so that a test can tell that it met them all.
struct audit {
    std::map<step_kind, std::size_t> kinds;
    std::map<constraint_source, std::size_t> sources;
    std::size_t longest = 0;

    void check(Graph const& g, demands const& order, Choices choices) {
        Pairs const all = order.written_out(num_vertices(g));
        auto const why = explain(g, order, choices);
        if (!why) {
            if (!search_oracle(small_graph(g), all, choices).is_feasible())
                BOOST_FAIL("no explanation: " + describe(g, all));
            return;
        }
        if (auto const fault = proof_checker(g, order, choices).fault(*why); !fault.empty())
            BOOST_FAIL(fault + ": " + describe(g, all));
        if (why->peo_would_do != search_oracle(small_graph(g), all, peo_choices).is_feasible())
            BOOST_FAIL("wrong about psop_peo: " + describe(g, all));
        for (Step const& step : why->steps) {
            ++kinds[step.kind];
            ++sources[step.source];
        }
        longest = std::max(longest, why->steps.size());
    }
};

BOOST_AUTO_TEST_CASE(every_step_holds_on_all_small_graphs) {
    Random random(1);
    audit mcs;
    audit peo;
    for (Graph const& g : chordal_instances(8, 200 * thoroughness(), 12, random))
        for (std::size_t i = 0; i < (num_vertices(g) > 8 ? 4 : 2 * thoroughness()); ++i) {
            demands const order = random_demands(g, random);
            mcs.check(g, order, mcs_choices);
            peo.check(g, order, peo_choices);
        }
    BOOST_TEST(mcs.kinds.size() == 3U);
    BOOST_TEST(peo.kinds.size() == 2U);
    BOOST_TEST(mcs.sources.size() == 4U);
    BOOST_TEST(mcs.longest >= 3U);
    BOOST_TEST(peo.longest >= 3U);
}

BOOST_AUTO_TEST_CASE(every_step_holds_for_any_two_pairs_on_up_to_six_vertices) {
    Random random(4);
    audit both;
    for (Graph const& g : chordal_instances(6, 0, 6, random)) {
        Pairs all;
        for (Vertex x = 0; x < num_vertices(g); ++x)
            for (Vertex y = 0; y < num_vertices(g); ++y)
                if (x != y)
                    all.emplace_back(x, y);
        for (Pair one : all)
            for (Pair other : all)
                if (one < other && one != Pair(other.second, other.first))
                    for (Choices const choices : {mcs_choices, peo_choices})
                        both.check(g, {{one, other}, {}, {}, {}}, choices);
    }
    BOOST_TEST(both.kinds.size() == 3U);
}

/// Pairs added one at a time until there is no solution. Such orders have the long conflicts.
template <class HasSolution>
static Pairs barely_impossible(Graph const& g, Random& random, HasSolution has_solution) {
    Pairs before;
    for (Pair pair : random_pairs_of(random_permutation(num_vertices(g), random), 300, random)) {
        before.push_back(pair);
        if (has_solution(before))
            continue;
        Pairs conflict;
        psop_mcs_conflict(g, before, std::back_inserter(conflict));
        if (conflict.size() > 2 || below(random, 30) == 0)
            break;
        before.pop_back();
    }
    return before;
}

BOOST_AUTO_TEST_CASE(bisection_spares_no_pair_of_a_conflict_on_larger_graphs) {
    Random random(2);
    std::size_t long_ones = 0;
    for (std::size_t i = 0; i < 150 * thoroughness(); ++i) {
        Graph const g =
            shuffled(random_chordal_graph(60, 40 + below(random, 58), random).graph(), random);
        Choices const choices = i % 2 == 0 ? mcs_choices : peo_choices;
        auto const has_solution = [&](Pairs const& before) {
            return choices == mcs_choices ? psop_mcs(g, before) : psop_peo(g, before);
        };
        demands const order{barely_impossible(g, random, has_solution), {}, {}, {}};
        auto const why = explain(g, order, choices);
        BOOST_REQUIRE(why.has_value() != has_solution(order.pairs));
        if (!why)
            continue;
        detail::flat_array<detail::constraint> conflict;
        for (Pair pair : why->conflict) {
            BOOST_REQUIRE(order.asks(pair, constraint_source::pair));
            conflict.push_back({detail::to_index(pair.first), detail::to_index(pair.second)});
        }
        auto const is_infeasible = [&](auto const& part) {
            Pairs before;
            for (auto [x, y] : part)
                before.emplace_back(x, y);
            return !has_solution(before);
        };
        BOOST_REQUIRE(is_infeasible(conflict));
        BOOST_REQUIRE(detail::minimal_conflict(conflict, is_infeasible).size() == conflict.size());
        long_ones += conflict.size() > 2 ? 1U : 0U;
    }
    BOOST_TEST(long_ones > 30U);
}

BOOST_AUTO_TEST_CASE(a_ring_of_20000_pairs_is_one_conflict) {
    auto [g, ring] = spider_with_ring(20000);
    Random random(3);
    shuffle_range(ring, random);
    for (Choices const choices : {mcs_choices, peo_choices}) {
        Pairs conflict;
        if (choices == mcs_choices)
            psop_mcs_conflict(g, ring, std::back_inserter(conflict));
        else
            psop_peo_conflict(g, ring, std::back_inserter(conflict));
        BOOST_TEST((std::set<Pair>(conflict.begin(), conflict.end()) ==
                    std::set<Pair>(ring.begin(), ring.end())));
        BOOST_TEST(explain(g, {ring, {}, {}, {}}, choices).value_or(Explanation()).steps.size() ==
                   ring.size());
    }
}

BOOST_AUTO_TEST_CASE(the_checker_refuses_a_spoiled_proof) {
    Graph const g = make_graph(5, {{0, 1}, {0, 2}, {1, 2}, {0, 3}, {3, 4}});
    demands const order{{{1, 3}, {3, 2}}, {}, {}, {}};
    proof_checker const checker(g, order, mcs_choices);
    Explanation const sound = psop_mcs_explain(g, order.pairs).value_or(Explanation());
    BOOST_REQUIRE(checker.fault(sound).empty());
    std::size_t const tight = sound.steps[0].kind == step_kind::tight_group ? 0 : 1;
    std::vector<Explanation> spoiled(6, sound);
    spoiled[0].steps[tight].separator = {1};
    spoiled[1].steps[tight].group.push_back(4);
    spoiled[2].steps[tight].later = {4};
    spoiled[3].steps[tight].source = constraint_source::tiers;
    spoiled[4].steps[tight].kind = step_kind::between;
    spoiled[5].steps.pop_back();
    for (Explanation const& why : spoiled)
        BOOST_TEST(!checker.fault(why).empty());
    BOOST_TEST(!proof_checker(g, order, peo_choices).fault(sound).empty());
}

BOOST_AUTO_TEST_CASE(bad_input_throws) {
    Graph const square = make_graph(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
    for (Choices const choices : {mcs_choices, peo_choices}) {
        BOOST_CHECK_THROW(explain(square, {}, choices), not_chordal);
        BOOST_CHECK_THROW(explain(diamond(), {{{1, 3}, {3, 1}}, {}, {}, {}}, choices),
                          cyclic_order);
    }
}

BOOST_AUTO_TEST_SUITE_END()
