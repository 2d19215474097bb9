#include <boost_psop/psop_exact.hpp>

#include <boost_psop/generate_random_chordal_graph.hpp>
#include <boost_psop/graph_search.hpp>
#include <boost_psop/is_search_ordering.hpp>
#include <boost_psop/psop_exact_conflict.hpp>
#include <boost_psop/search_end_vertices.hpp>

#include "solutions/search_oracles.hpp"
#include "solutions/solution_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_exact_test)

using namespace support;
using boost_psop::psop_exact;
using boost_psop::search_budget;
using boost_psop::search_outcome;

static constexpr search_budget ample{100000000};

static bool has_search(Graph const& g, search_kind kind, Pairs const& before) {
    return !all_searches(small_graph(g), kind, before, 1).empty();
}

static std::vector<Graph> exact_instances(Random& random) {
    std::vector<Graph> graphs;
    for (Graph const& g : all_graphs(quick_or_whole(5, 6)))
        graphs.push_back(shuffled(g, random));
    // Chordal graphs have shortcuts of their own.
    for (Graph const& g : all_chordal_graphs(quick_or_whole(6, 7)))
        if (num_vertices(g) > quick_or_whole(5, 6))
            graphs.push_back(shuffled(g, random));
    for (std::size_t extra = quick_or_whole(25, 1500); extra > 0; --extra)
        graphs.push_back(shuffled(
            random_graph(7 + below(random, 2), 20 + below(random, 50), random).graph(), random));
    return graphs;
}

BOOST_AUTO_TEST_CASE(follows_the_definition_with_any_memory) {
    Random random(1);
    for (Graph const& g : exact_instances(random))
        for (search_kind kind : all_kinds)
            for_each_form_of_order(g, random, [&](auto const& before, Pairs const& pairs) {
                search_budget const budget{ample.steps, below(random, 3) == 0 ? below(random, 4000)
                                                                              : ample.bytes};
                Vertices found;
                auto const outcome = psop_exact(g, kind, before, budget, std::back_inserter(found));
                if (has_search(g, kind, pairs) ? outcome != search_outcome::yes ||
                                                     !extends(found, num_vertices(g), pairs) ||
                                                     !boost_psop::is_search_ordering(g, kind, found)
                                               : outcome != search_outcome::no || !found.empty())
                    BOOST_ERROR(describe(g, pairs) << "; kind " << static_cast<int>(kind));
            });
}

BOOST_AUTO_TEST_CASE(finds_the_end_vertices_of_every_search) {
    Random random(2);
    for (Graph const& g : exact_instances(random))
        for (search_kind kind : all_kinds) {
            Mask expected = 0;
            for (Vertices const& ordering : all_searches(small_graph(g), kind))
                expected |= ordering.empty() ? 0 : bit(ordering.back());
            Mask found = 0;
            for (Vertex v = 0; v < num_vertices(g); ++v)
                if (psop_exact(g, kind, boost_psop::with_last(Pairs{}, v), ample) ==
                    search_outcome::yes)
                    found |= bit(v);
            Vertices all;
            boost_psop::search_end_vertices(g, kind, ample, std::back_inserter(all));
            BOOST_REQUIRE_MESSAGE(found == expected && all == vertices_of(expected),
                                  describe(g) << "; kind " << static_cast<int>(kind));
        }
}

BOOST_AUTO_TEST_CASE(a_conflict_is_minimal) {
    Random random(3);
    std::size_t conflicts = 0;
    for (Graph const& g : exact_instances(random))
        for (search_kind kind : all_kinds) {
            tiered_order const order = random_tiered_order(g, random);
            Pairs const pairs = order.written_out();
            Pairs conflict;
            auto const result = boost_psop::psop_exact_conflict(
                g, kind, boost_psop::order_from_ranks(order.ranks.data(), order.pairs), ample,
                std::back_inserter(conflict));
            bool is_right = result.outcome == search_outcome::yes
                                ? has_search(g, kind, pairs) && conflict.empty()
                                : result.is_minimal && !has_search(g, kind, conflict);
            for (std::size_t i = 0; i < conflict.size(); ++i) {
                Pairs rest = conflict;
                rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
                is_right = is_right && has_search(g, kind, rest) &&
                           std::count(pairs.begin(), pairs.end(), conflict[i]) > 0;
            }
            BOOST_REQUIRE_MESSAGE(is_right, describe(g, pairs)
                                                << "; kind " << static_cast<int>(kind));
            conflicts += conflict.empty() ? 0U : 1U;
        }
    BOOST_CHECK_GT(conflicts, 50U);
}

// Many orders of visits lead to one set here, so a memory of sets alone would lose solutions.
BOOST_AUTO_TEST_CASE(finds_a_hidden_search) {
    Random random(4);
    for (std::size_t round = quick_or_whole(40, 3000); round > 0; --round)
        for (search_kind kind : all_kinds) {
            Graph const g = random_graph(13, 20 + below(random, 40), random).graph();
            Vertices hidden;
            boost_psop::graph_search(g, kind, random_permutation(13, random).data(),
                                     std::back_inserter(hidden));
            Pairs const pairs = random_pairs_of({hidden.begin() + 6, hidden.end()}, 10, random);
            BOOST_REQUIRE_MESSAGE(psop_exact(g, kind, pairs, ample) == search_outcome::yes,
                                  describe(g, pairs) << "; kind " << static_cast<int>(kind));
        }
}

BOOST_AUTO_TEST_CASE(a_polynomial_case_needs_no_budget) {
    Graph const hole = make_graph(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
    for (search_kind kind : all_kinds) {
        BOOST_CHECK(psop_exact(hole, kind, Pairs{}, 0) == search_outcome::yes);
        BOOST_CHECK(
            psop_exact(hole, kind, Pairs{{2, 0}}, 0) ==
            (kind == search_kind::generic ? search_outcome::yes : search_outcome::out_of_budget));
    }
    BOOST_CHECK(psop_exact(hole, search_kind::generic, Pairs{{0, 2}, {2, 1}, {2, 3}}, 0) ==
                search_outcome::no);
    BOOST_CHECK(psop_exact(diamond(), search_kind::mcs, Pairs{{0, 3}, {3, 2}}, 0) ==
                search_outcome::yes);
    BOOST_CHECK_THROW(psop_exact(hole, search_kind::bfs, Pairs{{0, 1}, {1, 0}}, 9),
                      boost_psop::cyclic_order);
    BOOST_CHECK_THROW(psop_exact(hole, static_cast<search_kind>(7), Pairs{}, 9), boost::bad_graph);
}

BOOST_AUTO_TEST_CASE(a_ring_of_components_is_a_minimal_conflict_without_a_search) {
    std::size_t const n = 2000;
    Graph g(n);
    Pairs ring;
    for (Vertex v = 0; v < n; v += 2) {
        add_edge(v, v + 1, g);
        ring.emplace_back(v + 1, (v + 2) % n);
    }
    Pairs pairs = ring;
    pairs.emplace_back(0, 1);
    for (search_kind kind : all_kinds) {
        Pairs conflict;
        BOOST_CHECK(boost_psop::psop_exact_conflict(g, kind, pairs, 0, std::back_inserter(conflict))
                        .is_minimal);
        std::sort(conflict.begin(), conflict.end());
        BOOST_CHECK(conflict == ring);
    }
}

BOOST_AUTO_TEST_CASE(an_easy_question_on_a_large_graph_takes_few_steps) {
    std::size_t const n = 10000;
    for (Graph const& g : {path(n).graph(), star(n).graph()})
        for (search_kind kind : all_kinds)
            BOOST_CHECK_MESSAGE(
                psop_exact(g, kind,
                           boost_psop::with_last(boost_psop::with_first(Pairs{}, 1), n - 1),
                           4 * n) == search_outcome::yes,
                static_cast<int>(kind));
}

// The hub waits with ever more visited neighbours, but never has all of the next vertex's.
BOOST_AUTO_TEST_CASE(an_mns_passes_a_waiting_hub_in_few_steps) {
    std::size_t const n = 4000;
    edge_list strip = path(n);
    for (Vertex v = 2; v < n; ++v)
        strip.edges.emplace_back(v - 2, v);
    for (Vertex v = 4; v < n; v += 2)
        strip.edges.emplace_back(v, n);
    ++strip.n;
    auto const before = boost_psop::with_last(boost_psop::with_first(Pairs{}, 0), n);
    Vertices found;
    psop_exact(strip.graph(), search_kind::mns, before, 4 * n, std::back_inserter(found));
    BOOST_REQUIRE(boost_psop::is_search_ordering(strip.graph(), search_kind::mns, found));
    BOOST_CHECK_EQUAL(found.back(), n);
}

// Every other vertex of the path can begin, and gets to the end on one side only.
BOOST_AUTO_TEST_CASE(a_generic_search_does_not_try_nested_starts_in_turn) {
    std::size_t const n = 40001;
    for (Vertex const only : {Vertex{0}, n - 1}) {
        Pairs pairs;
        for (Vertex v = 1; v < n; v += 2)
            pairs.emplace_back(only == 0 ? v - 1 : v + 1, v);
        Vertices found;
        psop_exact(path(n).graph(), search_kind::generic, pairs, 0, std::back_inserter(found));
        BOOST_CHECK_EQUAL(found.at(0), only);
    }
}

static Graph sparse_chordal_graph(std::size_t n, Random& random) {
    Graph g;
    boost_psop::generate_random_chordal_graph(g, n, 4 * n, random);
    return g;
}

BOOST_AUTO_TEST_CASE(the_end_vertices_of_a_chordal_mns_or_lex_dfs_need_no_budget) {
    Random random(5);
    Graph const g = sparse_chordal_graph(120, random);
    for (search_kind kind : {search_kind::mns, search_kind::lex_dfs}) {
        Vertices ends;
        for (Vertex v = 0; v < num_vertices(g); ++v) {
            auto const before = boost_psop::with_last(Pairs{}, v);
            Vertices found;
            Pairs conflict;
            if (psop_exact(g, kind, before, 0, std::back_inserter(found)) == search_outcome::yes) {
                BOOST_REQUIRE(boost_psop::is_search_ordering(g, kind, found) && found.back() == v);
                ends.push_back(v);
            } else {
                BOOST_REQUIRE(boost_psop::psop_exact_conflict(g, kind, before, 0,
                                                              std::back_inserter(conflict))
                                  .outcome == search_outcome::no);
                BOOST_CHECK_EQUAL(conflict.size(), 2U);
            }
        }
        Vertices all;
        BOOST_CHECK(boost_psop::search_end_vertices(g, kind, 0, std::back_inserter(all)) ==
                    search_outcome::yes);
        BOOST_CHECK(all == ends && !ends.empty());
    }
}

BOOST_AUTO_TEST_CASE(many_pairs_of_a_hidden_search_are_met_on_a_chordal_graph) {
    for (search_kind kind : all_kinds) {
        Random random(6);
        // An MNS succeeds about 94 times in 100, which a sample of 100 cannot tell from 90.
        std::size_t const trials = quick_or_whole(4, 500);
        std::size_t solved = 0;
        for (std::size_t trial = 0; trial < trials; ++trial) {
            std::size_t const n = kind == search_kind::lex_dfs && trial % 2 == 0 ? 2000 : 300;
            Graph const g = sparse_chordal_graph(n, random);
            Vertices hidden;
            boost_psop::graph_search(g, kind, random_permutation(n, random).data(),
                                     std::back_inserter(hidden));
            Pairs const pairs = random_pairs_of(hidden, 100, random);
            Vertices found;
            BOOST_REQUIRE(psop_exact(g, kind, pairs, 2'000'000, std::back_inserter(found)) !=
                          search_outcome::no);
            solved += extends(found, n, pairs) && boost_psop::is_search_ordering(g, kind, found)
                          ? 1U
                          : 0U;
        }
        BOOST_CHECK_MESSAGE(10 * solved >= 9 * trials, "kind " << static_cast<int>(kind));
    }
}

// Only one foot can be the start, and each start gets stuck at the body, which has all the knees.
BOOST_AUTO_TEST_CASE(a_generic_search_rules_out_many_starts_together) {
    Graph const g = spider(20000).graph();
    Pairs feet_first;
    for (Vertex knee = 1; knee < num_vertices(g); knee += 2)
        feet_first.emplace_back(knee + 1, knee);
    BOOST_CHECK(psop_exact(g, search_kind::generic, feet_first, 0) == search_outcome::no);
}

BOOST_AUTO_TEST_CASE(end_vertices_are_written_whole_or_not_at_all) {
    edge_list ring = path(40);
    ring.edges.emplace_back(0, 39);
    Graph const g = ring.graph();
    Vertices ends;
    auto const out = std::back_inserter(ends);
    auto const stop = boost_psop::on(boost_psop::on_search_progress(),
                                     [](boost_psop::search_progress_event const& progress) {
                                         if (progress.steps > 0)
                                             progress.stop();
                                     });
    BOOST_CHECK(boost_psop::search_end_vertices(g, search_kind::bfs, 500, out) ==
                search_outcome::out_of_budget);
    BOOST_CHECK(boost_psop::search_end_vertices(g, search_kind::bfs, 100000, out, stop) ==
                search_outcome::out_of_budget);
    BOOST_CHECK(ends.empty());
    boost_psop::search_end_vertices(g, search_kind::bfs, 100000, out);
    BOOST_CHECK(ends == identity(40));
}

BOOST_AUTO_TEST_SUITE_END()
