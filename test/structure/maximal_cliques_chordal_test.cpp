#include "support/instances.hpp"

#include <boost_psop/maximal_cliques_chordal.hpp>

#include <boost/graph/bron_kerbosch_all_cliques.hpp>
#include <boost/test/unit_test.hpp>

#include <deque>
#include <iterator>
#include <set>

BOOST_AUTO_TEST_SUITE(maximal_cliques_chordal_test)

using namespace boost_psop;
using namespace support;

/// Written for bron_kerbosch_all_cliques, down to the container that it passes.
struct collector {
    std::multiset<std::set<Vertex>> cliques;

    void clique(std::deque<Vertex> const& members, Graph const&) {
        cliques.emplace(members.begin(), members.end());
    }
};

struct forwarding_collector {
    collector* target;

    template <class Clique>
    void clique(Clique const& members, Graph const&) {
        target->cliques.emplace(members.begin(), members.end());
    }
};

BOOST_AUTO_TEST_CASE(agrees_with_bron_kerbosch) {
    Random random(1);
    for (Graph const& g : chordal_instances(8, 300, 60, random)) {
        collector expected;
        boost::bron_kerbosch_all_cliques(g, forwarding_collector{&expected}, 1);
        collector found;
        BOOST_REQUIRE(maximal_cliques_chordal(with_loops_and_repeats(g, random), std::ref(found)) ==
                      expected.cliques.size());
        BOOST_REQUIRE(found.cliques == expected.cliques);
    }
}

BOOST_AUTO_TEST_CASE(a_stock_visitor_works_unchanged) {
    std::size_t largest = 0;
    BOOST_TEST(maximal_cliques_chordal(diamond(), boost::find_max_clique(largest)) == 2U);
    BOOST_TEST(largest == 3U);
}

BOOST_AUTO_TEST_CASE(no_clique_is_reported_before_a_hole) {
    collector found;
    BOOST_CHECK_THROW(maximal_cliques_chordal(
                          make_graph(6, {{0, 1}, {2, 3}, {3, 4}, {4, 5}, {5, 2}}), std::ref(found)),
                      not_chordal);
    BOOST_TEST(found.cliques.empty());
}

BOOST_AUTO_TEST_SUITE_END()
