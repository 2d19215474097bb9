#include "support/instances.hpp"

#include <boost_psop/prim_search.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <limits>

BOOST_AUTO_TEST_SUITE(prim_search_test)

using namespace boost_psop;
using namespace support;

using Weighted =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;

BOOST_AUTO_TEST_CASE(each_step_takes_a_heaviest_edge) {
    Random random(1);
    for (Graph const& listed : all_graphs(7)) {
        std::size_t const n = num_vertices(listed);
        Weighted g(n);
        for (auto [u, v] : edges_of(with_loops_and_repeats(listed, random)))
            add_edge(u, v, static_cast<double>(below(random, 5)) - 2.5, g);
        for (Vertex start = 0; start < n; ++start) {
            Vertices ordering;
            Vertices parent = identity(n);
            prim_search(g, start, get(boost::edge_weight, g), std::back_inserter(ordering),
                        make_psop_visitor(
                            boost::record_predecessors(parent.data(), boost::on_tree_edge())));
            Mask visited = 0;
            for (Vertex v : ordering) {
                double heaviest = -9;
                double taken = -9;
                for (auto e : boost::make_iterator_range(edges(g))) {
                    Mask const ends = bit(source(e, g)) | bit(target(e, g));
                    if ((ends & visited) != 0 && (ends & ~visited) != 0)
                        heaviest = std::max(heaviest, get(boost::edge_weight, g, e));
                    if (has(visited, parent[v]) && ends == (bit(v) | bit(parent[v])))
                        taken = std::max(taken, get(boost::edge_weight, g, e));
                }
                BOOST_REQUIRE(!has(visited, v) && taken == heaviest);
                visited |= bit(v);
            }
            BOOST_REQUIRE(ordering.size() == n && ordering[0] == start);
        }
    }
}

BOOST_AUTO_TEST_CASE(bad_input) {
    Weighted g(2);
    Vertices ordering;
    BOOST_CHECK_THROW(prim_search(g, 2, get(boost::edge_weight, g), std::back_inserter(ordering)),
                      unknown_vertex);
    add_edge(0, 1, std::numeric_limits<double>::quiet_NaN(), g);
    BOOST_CHECK_THROW(prim_search(g, 0, get(boost::edge_weight, g), std::back_inserter(ordering)),
                      unordered_value);
    BOOST_TEST(ordering.empty());
}

BOOST_AUTO_TEST_SUITE_END()
