#include <boost_psop/generate_random_chordal_graph.hpp>

#include <boost_psop/is_chordal.hpp>
#include <boost_psop/maximal_cliques_chordal.hpp>
#include <boost_psop/minimal_separators.hpp>

#include "support/generators.hpp"

#include <boost/graph/connected_components.hpp>
#include <boost/random/linear_congruential.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>
#include <set>

BOOST_AUTO_TEST_SUITE(generate_random_chordal_graph_test)

using namespace support;
using boost_psop::generate_random_chordal_graph;

static std::set<Pair> distinct_edges(Graph const& g) {
    std::set<Pair> found;
    for (auto [u, v] : edges_of(g))
        if (u != v)
            found.emplace(std::min(u, v), std::max(u, v));
    return found;
}

BOOST_AUTO_TEST_CASE(has_the_sizes_asked_for) {
    Random random(1);
    for (std::size_t n = 0; n <= 24; ++n)
        for (std::size_t m = 0; 2 * m + n <= n * n; ++m) {
            Graph g;
            generate_random_chordal_graph(g, n, m, random);
            BOOST_REQUIRE_MESSAGE(num_vertices(g) == n && num_edges(g) == m &&
                                      distinct_edges(g).size() == m && boost_psop::is_chordal(g),
                                  describe(g));
        }
}

// There are 822 labelled chordal graphs on 5 vertices (OEIS A058862).
BOOST_AUTO_TEST_CASE(every_graph_comes_out) {
    Random random(2);
    std::set<std::vector<Mask>> seen;
    for (std::size_t draw = 0; draw < 400000 && seen.size() < 822; ++draw) {
        Graph g;
        generate_random_chordal_graph(g, 5, draw % 11, random);
        if (seen.insert(small_graph(g).neighbours).second)
            BOOST_REQUIRE(boost_psop::is_chordal(g));
    }
    BOOST_CHECK_EQUAL(seen.size(), 822U);
}

BOOST_AUTO_TEST_CASE(has_varied_cliques_and_nested_separators) {
    boost::minstd_rand random(3);
    Graph g;
    generate_random_chordal_graph(g, 1000, 6000, random);
    std::set<std::size_t> sizes;
    boost_psop::maximal_cliques_chordal(
        g, boost_psop::make_psop_visitor(
               boost_psop::on(boost_psop::on_clique(), [&](auto const& members, auto const&) {
                   sizes.insert(members.size());
               })));
    BOOST_CHECK_GE(sizes.size(), 12U);

    std::vector<std::pair<Vertices, std::size_t>> counted;
    boost_psop::minimal_separators(g, std::back_inserter(counted));
    std::vector<Vertices> separators;
    for (auto& [separator, count] : counted) {
        std::sort(separator.begin(), separator.end());
        if (!separator.empty())
            separators.push_back(separator);
    }
    auto const nested = std::count_if(separators.begin(), separators.end(), [&](Vertices const& a) {
        return std::any_of(separators.begin(), separators.end(), [&](Vertices const& b) {
            return a.size() < b.size() && std::includes(b.begin(), b.end(), a.begin(), a.end());
        });
    });
    BOOST_CHECK_GT(2 * static_cast<std::size_t>(nested), separators.size());

    Vertices component(1000);
    BOOST_CHECK_LE(boost::connected_components(g, component.data()), 5U);
}

BOOST_AUTO_TEST_CASE(adds_to_what_is_there) {
    Random random(4);
    Graph g = path(3).graph();
    generate_random_chordal_graph(g, 2, 1, random);
    BOOST_CHECK(distinct_edges(g) == (std::set<Pair>{{0, 1}, {1, 2}, {3, 4}}));

    boost::adjacency_list<boost::listS, boost::listS, boost::directedS> directed;
    generate_random_chordal_graph(directed, 9, 20, random);
    BOOST_CHECK(num_edges(directed) == 40 && boost_psop::is_chordal(directed));
}

BOOST_AUTO_TEST_CASE(refuses_too_many_edges) {
    Random random(5);
    Graph g;
    BOOST_CHECK_THROW(generate_random_chordal_graph(g, 4, 7, random),
                      boost_psop::size_limit_exceeded);
    BOOST_CHECK_THROW(generate_random_chordal_graph(g, SIZE_MAX, 0, random),
                      boost_psop::size_limit_exceeded);
    BOOST_CHECK_EQUAL(num_vertices(g), 0U);
}

BOOST_AUTO_TEST_SUITE_END()
