// graph_search, lex_dfs and the checkers.

#include <boost_psop/first_search_violation.hpp>
#include <boost_psop/graph_search.hpp>
#include <boost_psop/is_search_ordering.hpp>
#include <boost_psop/lex_bfs.hpp>
#include <boost_psop/lex_dfs.hpp>

#include "solutions/search_oracles.hpp"
#include "solutions/solution_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <string>

BOOST_AUTO_TEST_SUITE(graph_search_test)

using namespace support;
using boost_psop::mcs_fault;

static Vertices search_by(Graph const& g, search_kind kind, Vertices const& priority) {
    Vertices ordering;
    boost_psop::graph_search(g, kind, priority.data(), std::back_inserter(ordering));
    return ordering;
}

static bool is_search_by_definition(Graph const& g, search_kind kind, Vertices const& ordering) {
    return kind == search_kind::mcs ? is_mcs_solution(g, ordering)
                                    : meets_triple_condition(small_graph(g), kind, ordering);
}

BOOST_AUTO_TEST_CASE(every_ordering_of_every_small_graph_meets_the_triple_conditions) {
    for (Graph const& g : all_graphs(quick_or_whole(5, 6)))
        for (search_kind kind : all_kinds) {
            Vertices ordering = identity(num_vertices(g));
            do {
                bool const expected = is_search_by_definition(g, kind, ordering);
                Vertices const searched = search_by(g, kind, positions_in(ordering));
                if (boost_psop::is_search_ordering(g, kind, ordering) != expected ||
                    (searched == ordering) != expected ||
                    !is_search_by_definition(g, kind, searched))
                    BOOST_FAIL(describe(g) << "; kind " << static_cast<int>(kind));
            } while (std::next_permutation(ordering.begin(), ordering.end()));
        }
}

static std::vector<Graph> middling_graphs(Random& random) {
    std::vector<Graph> graphs;
    while (graphs.size() < quick_or_whole(100, 5000))
        graphs.push_back(with_loops_and_repeats(
            shuffled(random_graph(6 + below(random, 20), 5 + below(random, 80), random).graph(),
                     random),
            random));
    return graphs;
}

BOOST_AUTO_TEST_CASE(each_tie_goes_to_the_least_priority) {
    Random random(1);
    for (Graph const& g : middling_graphs(random))
        for (search_kind kind : all_kinds) {
            small_graph const small(g);
            Vertices priority(small.size());
            for (std::size_t& p : priority)
                p = below(random, 12);
            Vertices expected;
            while (expected.size() < small.size()) {
                Vertices const ties = vertices_of(ties_after(small, kind, expected));
                expected.push_back(
                    *std::min_element(ties.begin(), ties.end(), [&](Vertex u, Vertex v) {
                        return priority[u] < priority[v];
                    }));
            }
            BOOST_REQUIRE_MESSAGE(search_by(g, kind, priority) == expected,
                                  describe(g) << "; kind " << static_cast<int>(kind));
        }
}

BOOST_AUTO_TEST_CASE(names_the_first_wrong_step) {
    Random random(2);
    for (Graph const& g : middling_graphs(random))
        for (search_kind kind : all_kinds) {
            small_graph const small(g);
            Vertices ordering = search_by(g, kind, random_permutation(small.size(), random));
            ordering.insert(ordering.begin() +
                                static_cast<std::ptrdiff_t>(below(random, small.size() + 1)),
                            below(random, small.size()));
            ordering.resize(small.size() + 1 - below(random, 2) * (2 + below(random, 4)));
            Vertices prefix;
            while (prefix.size() < ordering.size() &&
                   has(ties_after(small, kind, prefix), ordering[prefix.size()]))
                prefix.push_back(ordering[prefix.size()]);

            auto const wrong = boost_psop::first_search_violation(g, kind, ordering);
            BOOST_REQUIRE(wrong && wrong->step == prefix.size());
            Mask const visited = mask_of(prefix);
            if (prefix == ordering)
                BOOST_CHECK(wrong->fault == mcs_fault::missing && !has(visited, wrong->vertex));
            else
                BOOST_CHECK(wrong->vertex == ordering[wrong->step] &&
                            wrong->fault == (has(visited, wrong->vertex) ? mcs_fault::repeated
                                                                         : mcs_fault::not_maximum));
            BOOST_CHECK(visited == small.all()
                            ? wrong->better == wrong->vertex
                            : has(ties_after(small, kind, prefix), wrong->better));
            auto const label = labels_after(small, prefix);
            if (wrong->fault == mcs_fault::not_maximum)
                BOOST_CHECK(beats(kind, label[wrong->better], label[wrong->vertex]) &&
                            wrong->count == count(small.neighbours[wrong->vertex] & visited) &&
                            wrong->better_count ==
                                count(small.neighbours[wrong->better] & visited));
        }
}

BOOST_AUTO_TEST_CASE(lex_dfs_begins_where_it_is_told) {
    Random random(3);
    for (Graph const& g : middling_graphs(random)) {
        Vertex const start = below(random, num_vertices(g));
        Vertices ordering(num_vertices(g));
        BOOST_CHECK(boost_psop::lex_dfs(g, start, ordering.begin()) == ordering.end());
        BOOST_CHECK(ordering[0] == start && extends(ordering, num_vertices(g), {}) &&
                    is_search_by_definition(g, search_kind::lex_dfs, ordering));
    }
}

BOOST_AUTO_TEST_CASE(a_new_component_begins_at_the_first_unvisited_vertex) {
    Graph const g = make_graph(5, {{3, 4}});
    Vertices ordering;
    boost_psop::lex_bfs(g, 3, std::back_inserter(ordering));
    boost_psop::lex_dfs(g, 4, std::back_inserter(ordering));
    BOOST_CHECK(ordering == (Vertices{3, 4, 0, 1, 2, 4, 3, 0, 1, 2}));
}

BOOST_AUTO_TEST_CASE(copes_with_a_long_path_and_a_hub) {
    Random random(4);
    for (Graph const& g : {path(30000).graph(), star(30000).graph()})
        for (search_kind kind : all_kinds)
            BOOST_CHECK(boost_psop::is_search_ordering(
                g, kind, search_by(g, kind, random_permutation(30000, random))));
}

// Most vertices have just the hub in their labels. Tested one by one, they would take minutes.
BOOST_AUTO_TEST_CASE(an_mns_tests_the_neighbours_of_a_hub_as_one) {
    std::size_t const n = 30000;
    Graph fan(n);
    Graph two_hubs(n);
    for (Vertex v = 2; v < n; ++v) {
        add_edge(0, v, fan);
        add_edge(v - 1, v, fan);
        add_edge(0, v, two_hubs);
        add_edge(1, v, two_hubs);
    }
    Random random(5);
    Vertices priority = random_permutation(n, random);
    priority[0] = 0;
    priority[1] = n;
    for (Graph const* g : {&fan, &two_hubs})
        BOOST_CHECK(boost_psop::is_search_ordering(*g, search_kind::mns,
                                                   search_by(*g, search_kind::mns, priority)));
}

struct search_recorder : boost_psop::default_psop_visitor {
    std::string events;

    void start_vertex(Vertex, Graph const&) { events += '|'; }
    void discover_vertex(Vertex v, Graph const&) { events += std::to_string(v); }
};

BOOST_AUTO_TEST_CASE(reports_each_component_and_vertex) {
    Graph const g = make_graph(5, {{3, 4}, {4, 0}, {1, 2}});
    Vertices const priority{4, 3, 2, 1, 1};
    for (search_kind kind : all_kinds) {
        search_recorder vis;
        Vertices ordering;
        boost_psop::graph_search(g, kind, priority.data(), std::back_inserter(ordering),
                                 std::ref(vis));
        BOOST_CHECK_EQUAL(vis.events, "|340|21");
    }
}

BOOST_AUTO_TEST_SUITE_END()
