#include <boost_psop/psop_mcs_least.hpp>

#include <boost_psop/mcs_solver.hpp>

#include "solutions/solution_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <iterator>
#include <string>

BOOST_AUTO_TEST_SUITE(psop_mcs_least_test)

using namespace support;

BOOST_AUTO_TEST_CASE(takes_the_least_possible_vertex_at_each_step) {
    Random random(1);
    for_each_small_instance(random, [&](Graph const& g, auto const& before, Pairs const& pairs) {
        solution_oracle const oracle(g, pairs);
        Vertices priority(num_vertices(g));
        for (std::size_t& p : priority)
            p = below(random, 6);
        Vertices expected;
        while (oracle.solutions() > 0 && expected.size() < num_vertices(g)) {
            Vertices const choices = vertices_of(oracle.choices(mask_of(expected)));
            expected.push_back(
                *std::min_element(choices.begin(), choices.end(),
                                  [&](Vertex u, Vertex v) { return priority[u] < priority[v]; }));
        }
        Vertices found;
        if (boost_psop::psop_mcs_least(g, before, priority.data(), std::back_inserter(found)) !=
                (oracle.solutions() > 0) ||
            found != expected)
            BOOST_ERROR(describe(g, pairs));
    });
}

BOOST_AUTO_TEST_CASE(gives_back_a_large_solution_that_is_its_own_priority) {
    Random random(2);
    std::vector<Graph> graphs = large_instances(3000, random);
    graphs.push_back(star(50000).graph());
    graphs.push_back(complete(200).graph());
    for (Graph const& g : graphs) {
        Vertices const hidden = random_mcs(g, random);
        Vertices const position = positions_in(hidden);
        Vertices found;
        boost_psop::psop_mcs_least(g, random_pairs_of(hidden, hidden.size() / 2, random),
                                   position.data(), std::back_inserter(found));
        BOOST_CHECK(found == hidden);
    }
}

BOOST_AUTO_TEST_CASE(takes_any_ordered_priority_but_nan) {
    Graph const g = path(3).graph();
    std::vector<std::string> const names{"c", "a", "b"};
    Vertices found;
    BOOST_CHECK(boost_psop::mcs_solver(g).least(Pairs{}, names.data(), std::back_inserter(found)));
    std::vector<double> const weights{1, std::nan(""), 0};
    BOOST_CHECK_THROW(
        boost_psop::psop_mcs_least(g, Pairs{}, weights.data(), std::back_inserter(found)),
        boost_psop::unordered_value);
    BOOST_CHECK(found == (Vertices{1, 2, 0}));
}

BOOST_AUTO_TEST_SUITE_END()
