#include <boost_psop/mcs_walk.hpp>

#include "solutions/solution_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <set>
#include <string>

BOOST_AUTO_TEST_SUITE(mcs_walk_test)

using namespace support;
using boost_psop::mcs_solver;
using boost_psop::mcs_walk;
using boost_psop::walk_fault;

template <class Walk>
static Vertices choices_of(Walk const& walk) {
    Vertices found;
    walk.choices(std::back_inserter(found));
    return found;
}

/// Whether the reason that the walk gives for refusing v is a true one.
static bool is_true_obstacle(boost_psop::walk_obstacle<Vertex> const& why, Vertex v, Mask visited,
                             small_graph const& g, Pairs const& before) {
    bool const is_open_pair =
        !has(visited, why.earlier) &&
        std::count(before.begin(), before.end(), Pair{why.earlier, why.later}) > 0;
    bool const is_tie = has(mcs_choices(g, visited), v);
    switch (why.fault) {
    case walk_fault::repeated:
        return has(visited, v);
    case walk_fault::not_maximum:
        return !is_tie && has(mcs_choices(g, visited), why.earlier);
    case walk_fault::too_early:
        return is_tie && is_open_pair && why.later == v;
    case walk_fault::dead_end: {
        // No MCS that goes on with v gets to `earlier` without `later`.
        std::set<Mask> reached{visited | bit(v)};
        for (Mask set : reached)
            for (Vertex w : vertices_of(mcs_choices(g, set) & ~bit(why.later)))
                reached.insert(set | bit(w));
        return is_tie && is_open_pair &&
               std::none_of(reached.begin(), reached.end(),
                            [&](Mask set) { return has(set, why.earlier); });
    }
    default:
        return false;
    }
}

// Goes depth first through every set of vertices with which a solution begins.
BOOST_AUTO_TEST_CASE(offers_just_what_leads_to_a_solution) {
    Random random(1);
    std::set<walk_fault> faults;
    for_each_small_instance(random, [&](Graph const& g, auto const& before, Pairs const& pairs) {
        solution_oracle const oracle(g, pairs);
        mcs_solver const solver(g);
        mcs_walk walk(solver, before);
        BOOST_REQUIRE_MESSAGE(walk.has_solution() == (oracle.solutions() > 0), describe(g, pairs));
        std::set<Mask> seen;
        for (bool goes_on = walk.has_solution(); goes_on;) {
            Mask const visited = mask_of(walk.visited());
            Vertices const offered = choices_of(walk);
            bool is_right = offered == vertices_of(oracle.choices(visited)) &&
                            walk.done() == (visited == oracle.graph().all());
            for (Vertex v = 0; v < num_vertices(g) && seen.count(visited) == 0; ++v) {
                auto const why = walk.obstacle(v);
                is_right = is_right && has(mask_of(offered), v) == !why &&
                           (!why || is_true_obstacle(*why, v, visited, oracle.graph(), pairs));
                if (why)
                    faults.insert(why->fault);
            }
            if (!is_right)
                BOOST_FAIL(describe(g, pairs) << "; visited " << visited);
            seen.insert(visited);
            auto const next = std::find_if(offered.begin(), offered.end(), [&](Vertex v) {
                return seen.count(visited | bit(v)) == 0;
            });
            if (next != offered.end())
                walk.visit(*next);
            else if (visited != 0)
                walk.undo();
            else
                goes_on = false;
        }
    });
    BOOST_CHECK_EQUAL(faults.size(), 4U);
}

template <class Before>
static bool has_solution(mcs_solver<Graph> const& solver, Before const& before) {
    try {
        return solver.solve(before);
    } catch (boost_psop::cyclic_order const&) {
        return false;
    }
}

BOOST_AUTO_TEST_CASE(agrees_with_repeated_solves_on_large_graphs) {
    Random random(2);
    std::size_t const n = quick_or_whole(1000, 4000);
    std::size_t refused = 0;
    for (Graph const& g : large_instances(n, random)) {
        Vertices const hidden = random_mcs(g, random);
        Pairs const pairs = random_pairs_of(hidden, n / 10, random);
        std::vector<int> const ranks = random_ranks_within(hidden, below(random, 2) * 5, random);
        mcs_solver const solver(g);
        mcs_walk walk(solver, boost_psop::order_from_ranks(ranks.data(), pairs));
        std::size_t const every = quick_or_whole(25, 10);
        for (std::size_t step = 0; step < n; ++step) {
            Vertices const offered = choices_of(walk);
            Vertex const chosen = offered.at(below(random, offered.size()));
            // The later faults are the subtler ones.
            Vertex tried = chosen;
            walk_fault subtlest = walk_fault::not_maximum;
            for (Vertex v = 0; step % every == 0 && v < n; ++v)
                if (auto const why = walk.obstacle(v); why && why->fault > subtlest) {
                    tried = v;
                    subtlest = why->fault;
                }
            for (Vertex v : step % every == 0 ? std::set{chosen, tried} : std::set<Vertex>{}) {
                Pairs pinned = pairs;
                std::vector<bool> is_placed(n, false);
                Vertices prefix = walk.visited();
                prefix.push_back(v);
                for (std::size_t i = 0; i < prefix.size(); ++i) {
                    is_placed[prefix[i]] = true;
                    pinned.emplace_back(prefix[i == 0 ? 0 : i - 1], prefix[i]);
                }
                for (Vertex w = 0; w < n; ++w)
                    pinned.emplace_back(v, is_placed[w] ? v : w);
                BOOST_REQUIRE_EQUAL(
                    has_solution(solver, boost_psop::order_from_ranks(ranks.data(), pinned)),
                    v == chosen);
                refused += v == chosen ? 0 : 1;
            }
            walk.visit(chosen);
        }
        BOOST_CHECK(walk.done() && is_mcs_solution(g, walk.visited(), pairs));
    }
    BOOST_CHECK_GT(refused, 20U);
}

template <class Walk>
static std::string refusal(Walk& walk, Vertex v) {
    Vertices const visited = walk.visited();
    Vertices const offered = choices_of(walk);
    try {
        walk.visit(v);
    } catch (boost_psop::invalid_ordering const& error) {
        BOOST_CHECK(walk.visited() == visited && choices_of(walk) == offered);
        return error.what();
    }
    return "";
}

BOOST_AUTO_TEST_CASE(says_why_it_refuses_and_stays_as_it_was) {
    // A triangle 0 1 2, with 3 and 4 hanging on 0.
    Graph const g = make_graph(5, {{0, 1}, {0, 2}, {1, 2}, {0, 3}, {0, 4}});
    mcs_solver const solver(g);
    mcs_walk walk(solver, Pairs{{3, 1}});
    BOOST_CHECK_THROW(walk.undo(), boost::bad_graph);
    BOOST_CHECK_THROW(walk.visit(5), boost_psop::unknown_vertex);
    BOOST_CHECK_EQUAL(refusal(walk, 2), "after the first of these vertices, every MCS visits the "
                                        "second before the third, against the order: 2, 1, 3");
    walk.visit(4);
    BOOST_CHECK_EQUAL(refusal(walk, 4), "the walk has already visited this vertex: 4");
    BOOST_CHECK_EQUAL(
        refusal(walk, 3),
        "the first of these vertices has fewer visited neighbours than the second: 3 and 0");
    walk.visit(0);
    BOOST_CHECK_EQUAL(refusal(walk, 1), "this vertex must wait, by the order: 3 < 1");
    BOOST_CHECK_EQUAL(refusal(walk, 2), "after the first of these vertices, every MCS visits the "
                                        "second before the third, against the order: 2, 1, 3");

    mcs_walk hopeless(solver, Pairs{{1, 3}, {3, 2}, {3, 0}});
    BOOST_CHECK(!hopeless.has_solution() && !hopeless.done() && choices_of(hopeless).empty());
    BOOST_CHECK_EQUAL(refusal(hopeless, 1),
                      "the order has no solution, so none begins with this vertex: 1");
    BOOST_CHECK_THROW(mcs_walk(solver, Pairs{{1, 3}, {3, 1}}), boost_psop::cyclic_order);
}

struct walk_recorder : boost_psop::default_psop_visitor {
    std::string events;

    void clique(Vertices const&, Graph const&) { events += 'c'; }
    void accept_root(boost_psop::unit_view<Vertex> const&, Graph const&) { events += 'r'; }
    void enter_clique(Vertices const& members, Graph const&) {
        events += '[' + std::to_string(mask_of(members)) + ']';
    }
    void discover_vertex(Vertex v, Graph const&) { events += std::to_string(v); }
};

BOOST_AUTO_TEST_CASE(fires_the_events_of_psop_mcs_and_can_be_moved) {
    Graph const g = path(3).graph();
    mcs_solver const solver(g);
    walk_recorder vis;
    mcs_walk first(solver, Pairs{{2, 0}}, std::ref(vis));
    BOOST_CHECK_EQUAL(vis.events, "ccr");
    first.visit(1);
    auto walk = std::move(first);
    walk.visit(2);
    walk.visit(0);
    BOOST_CHECK_EQUAL(vis.events, "ccr1[6]2[3]0");
    BOOST_CHECK(walk.done());
}

struct tree_recorder : boost_psop::default_search_visitor {
    std::string events;

    void start_vertex(Vertex v, Graph const&) { events += '|' + std::to_string(v); }
    void tree_edge(Graph::edge_descriptor e, Graph const& g) {
        events += ' ' + std::to_string(source(e, g)) + std::to_string(target(e, g));
    }
};

BOOST_AUTO_TEST_CASE(the_events_forget_what_was_undone) {
    Graph const g = complete(3).graph();
    mcs_solver const solver(g);
    tree_recorder vis;
    mcs_walk walk(solver, Pairs{}, std::ref(vis));
    walk.visit(0);
    walk.visit(1);
    walk.undo();
    walk.visit(2);
    walk.undo();
    walk.undo();
    for (Vertex v : Vertices{1, 2, 0})
        walk.visit(v);
    BOOST_CHECK_EQUAL(vis.events, "|0 01 02|1 12 10");
}

BOOST_AUTO_TEST_SUITE_END()
