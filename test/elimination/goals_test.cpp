#include <boost_psop/constrained_elimination.hpp>

#include <boost_psop/elimination_fill.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/treewidth_lower_bound.hpp>

#include "elimination/junction_oracle.hpp"
#include "support/subset_oracles.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <iterator>

BOOST_AUTO_TEST_SUITE(goals_test)

using namespace support;
using namespace support::toolbox;
namespace bp = boost_psop;

namespace {

enum class aim { fill, width, tables };
constexpr aim all_aims[] = {aim::fill, aim::width, aim::tables};

struct search_log : bp::default_psop_visitor {
    std::vector<bp::improved_ordering<Vertex>> improvements;
    std::vector<std::uint64_t> efforts;
    std::size_t stop_at = 0;

    void improve_ordering(bp::improved_ordering<Vertex> const& found, Graph const&) {
        improvements.push_back(found);
        if (improvements.size() == stop_at)
            found.stop();
    }

    void effort_spent(bp::elimination_progress const& progress, Graph const&) {
        efforts.push_back(progress.effort);
    }
};

struct instance {
    Graph g;
    Vertices states, tier;
    Pairs pairs;

    instance(Graph const& graph, std::size_t tiers, std::size_t pair_count, Random& random)
        : g(graph), states(num_vertices(g)), tier(num_vertices(g)) {
        Vertices const hidden = random_permutation(tier.size(), random);
        for (std::size_t i = 0; i < hidden.size(); ++i) {
            states[i] = 2 + below(random, 3);
            tier[hidden[i]] = i * tiers / hidden.size();
        }
        if (hidden.size() > 1)
            pairs = random_pairs_of(hidden, pair_count, random);
    }

    bool allows(Vertices const& ordering) const {
        return std::is_sorted(ordering.begin(), ordering.end(),
                              [&](Vertex u, Vertex v) { return tier[u] < tier[v]; }) &&
               extends(ordering, tier.size(), pairs);
    }

    Vertices search(aim wanted, int effort, search_log& log) const {
        Vertices ordering;
        auto const run = [&](auto const& goal) {
            bp::constrained_elimination(g, bp::order_from_ranks(tier.data(), pairs), goal,
                                        std::back_inserter(ordering), std::ref(log));
        };
        if (wanted == aim::fill)
            run(bp::least_fill(effort));
        else if (wanted == aim::width)
            run(bp::least_width(effort));
        else
            run(bp::least_tables(states.data(), effort));
        BOOST_REQUIRE(lists_each_vertex_once(ordering, tier.size()));
        BOOST_REQUIRE_MESSAGE(allows(ordering), describe(g, pairs));
        return ordering;
    }

    Vertices search(aim wanted, int effort) const {
        search_log log;
        return search(wanted, effort, log);
    }

    std::uint64_t cost(aim wanted, Vertices const& ordering) const {
        if (wanted == aim::tables)
            return tables_of(g, ordering, states);
        auto const fill = bp::elimination_fill(g, ordering);
        return wanted == aim::fill ? fill.edges : fill.largest_clique;
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(each_goal_reaches_the_best_of_all_orderings_of_a_small_graph) {
    Random random(1);
    for (std::size_t i = 0; i < 40; ++i) {
        instance const given(random_graph(6, 55, random).graph(), 1 + i % 2, i % 3, random);
        for (aim const wanted : all_aims) {
            std::uint64_t least = UINT64_MAX;
            Vertices ordering = identity(6);
            do {
                if (given.allows(ordering))
                    least = std::min(least, given.cost(wanted, ordering));
            } while (std::next_permutation(ordering.begin(), ordering.end()));
            BOOST_CHECK_MESSAGE(given.cost(wanted, given.search(wanted, 2)) == least,
                                describe(given.g, given.pairs));
        }
    }
}

BOOST_AUTO_TEST_CASE(finds_the_least_fill_and_width_where_minimum_degree_misses_them) {
    Random random(2);
    std::size_t misses = 0;
    for (std::size_t i = 0; i < 40; ++i) {
        instance const given(random_graph(11, 35, random).graph(), 1, i % 2 * 3, random);
        BOOST_TEST_INFO_SCOPE(describe(given.g, given.pairs));
        small_graph const small(given.g);
        std::size_t const least = least_fill(small, given.tier, given.pairs);
        BOOST_CHECK_EQUAL(given.cost(aim::fill, given.search(aim::fill, 3)), least);
        misses += given.cost(aim::fill, given.search(aim::fill, 0)) > least ? 1U : 0U;
        if (given.pairs.empty())
            BOOST_CHECK_EQUAL(given.cost(aim::width, given.search(aim::width, 3)),
                              static_cast<std::size_t>(subsets::treewidth(small) + 1));
    }
    BOOST_CHECK_GT(misses, 5U);
}

BOOST_AUTO_TEST_CASE(more_effort_is_never_worse_and_results_repeat) {
    Random random(3);
    for (std::size_t i = 0; i < 6; ++i) {
        Graph const g = (i % 2 == 0 ? mesh(9, 9) : sparse_random_graph(80, 130, random)).graph();
        instance const given(g, i / 2 == 1 ? 3 : 1, i / 2 == 2 ? 25 : 0, random);
        for (aim const wanted : all_aims) {
            std::vector<std::uint64_t> costs;
            for (int const effort : {0, 1, 2, 4})
                costs.push_back(given.cost(wanted, given.search(wanted, effort)));
            BOOST_CHECK(std::is_sorted(costs.rbegin(), costs.rend()));
            BOOST_CHECK(wanted == aim::width || costs.back() < costs.front());
            BOOST_CHECK(given.search(wanted, 1) == given.search(wanted, 1));
        }
    }
}

BOOST_AUTO_TEST_CASE(leaves_no_fill_edge_to_spare) {
    Random random(4);
    for (std::size_t i = 0; i < 30; ++i) {
        instance const given(sparse_random_graph(60, 90 + 3 * i, random).graph(), 1, 0, random);
        EdgeSet const fill = play_elimination(given.g, given.search(all_aims[i % 3], 1)).fill;
        BOOST_CHECK_MESSAGE(needs_every_fill_edge(given.g, {fill.begin(), fill.end()}),
                            describe(given.g));
    }
}

BOOST_AUTO_TEST_CASE(a_visitor_sees_each_improvement_and_can_stop_at_any) {
    Random random(5);
    instance const given(mesh(12, 12).graph(), 1, 0, random);
    for (aim const wanted : all_aims) {
        search_log log;
        Vertices const best = given.search(wanted, 10, log);
        BOOST_REQUIRE_GE(log.improvements.size(), 2U);
        BOOST_CHECK(best == log.improvements.back().ordering);
        BOOST_CHECK(std::is_sorted(log.efforts.begin(), log.efforts.end()));
        BOOST_CHECK_EQUAL(log.efforts.back(), 10U);
        std::uint64_t last = UINT64_MAX;
        for (auto const& found : log.improvements) {
            std::uint64_t const cost = given.cost(wanted, found.ordering);
            BOOST_CHECK_LT(cost, std::exchange(last, cost));
            BOOST_CHECK_EQUAL(found.fill, given.cost(aim::fill, found.ordering));
            BOOST_CHECK_EQUAL(found.width + 1, given.cost(aim::width, found.ordering));
            BOOST_CHECK_CLOSE(found.log2_table_entries.value_or(1),
                              wanted == aim::tables ? std::log2(static_cast<double>(cost)) : 1,
                              1e-9);
        }
        for (std::size_t const count : {1U, 2U}) {
            search_log stopping;
            stopping.stop_at = count;
            BOOST_CHECK(given.search(wanted, 1'000'000'000, stopping) ==
                        log.improvements[count - 1].ordering);
        }
    }
}

BOOST_AUTO_TEST_CASE(takes_empty_huge_and_lopsided_input) {
    Random random(6);
    for (edge_list const& list : {path(0), path(1), ring(40'000), with_hub(ring(40'000))}) {
        instance const given(list.graph(), 1, 0, random);
        for (aim const wanted : all_aims)
            BOOST_CHECK_EQUAL(given.cost(aim::fill, given.search(wanted, 30)),
                              given.tier.size() < 2 ? 0U : 39'997U);
    }
    // The hub goes first, and leaves a clique that no matrix of bits could hold.
    instance hub_first(star(300'000).graph(), 1, 0, random);
    hub_first.tier[0] = 1;
    BOOST_CHECK_EQUAL(hub_first.cost(aim::width, hub_first.search(aim::fill, 60)), 300'000U);
    // The tables are past the range of a double.
    instance given(random_graph(60, 30, random).graph(), 1, 0, random);
    given.states.assign(60, SIZE_MAX);
    BOOST_CHECK_LT(given.cost(aim::width, given.search(aim::tables, 10)),
                   given.cost(aim::width, given.search(aim::tables, 0)));
}

BOOST_AUTO_TEST_CASE(refuses_a_negative_effort_and_a_vertex_without_states) {
    BOOST_CHECK_THROW(bp::least_fill(-1), boost::bad_graph);
    Random random(7);
    instance given(ring(4).graph(), 1, 0, random);
    given.states[2] = 0;
    BOOST_CHECK_THROW(given.search(aim::tables, 1), bp::invalid_states);
}

BOOST_AUTO_TEST_CASE(the_lower_bound_is_one_and_is_nearly_always_met_on_small_graphs) {
    std::size_t gaps = 0;
    for (Graph const& g : all_graphs(7)) {
        auto const width = static_cast<std::size_t>(
            std::max<std::ptrdiff_t>(subsets::treewidth(small_graph(g)), 0));
        BOOST_CHECK_MESSAGE(bp::treewidth_lower_bound(g) <= width, describe(g));
        gaps += width - bp::treewidth_lower_bound(g);
    }
    BOOST_CHECK_LT(50 * gaps, all_graphs(7).size());
    BOOST_CHECK_EQUAL(bp::treewidth_lower_bound(with_hub(with_hub(ring(200'000))).graph()), 4U);
}

BOOST_AUTO_TEST_SUITE_END()
