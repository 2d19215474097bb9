#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/generated_ordering.hpp>
#include <boost_psop/prim_search.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(generated_ordering_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(prim_orderings_generate_mcs_orderings) {
    Random random(1);
    std::size_t respected = 0;
    for (Graph const& g : chordal_instances(7, 200, 12, random)) {
        auto const cg = clique_graph(g);
        auto const members = get(&clique_properties<Vertex>::members, cg);
        for (auto start : boost::make_iterator_range(vertices(cg))) {
            Vertices prim;
            prim_search(cg, start, get(boost::edge_weight, cg), std::back_inserter(prim));
            std::vector<Vertices> blocks;
            generation_blocks(prim, members, std::back_inserter(blocks));
            Vertices any_generation;
            Vertices block_of(num_vertices(g));
            for (std::size_t i = 0; i < blocks.size(); ++i) {
                shuffle_range(blocks[i], random);
                for (Vertex v : blocks[i]) {
                    any_generation.push_back(v);
                    block_of[v] = i;
                }
            }
            BOOST_REQUIRE(is_mcs_solution(g, any_generation));

            Pairs const before = random_order(g, random);
            bool const expected = std::all_of(before.begin(), before.end(), [&](Pair p) {
                return block_of[p.first] <= block_of[p.second];
            });
            Vertices ordering;
            BOOST_REQUIRE(generated_ordering(g, prim, members, before,
                                             std::back_inserter(ordering)) == expected);
            BOOST_REQUIRE(expected ? is_mcs_solution(g, ordering, before) : ordering.empty());
            BOOST_REQUIRE(std::is_sorted(ordering.begin(), ordering.end(), [&](Vertex a, Vertex b) {
                return block_of[a] < block_of[b];
            }));
            respected += expected ? 1 : 0;
        }
    }
    BOOST_TEST(respected > 200U);
}

BOOST_AUTO_TEST_CASE(a_missing_clique_is_an_error) {
    auto const cg = clique_graph(diamond());
    Vertices ordering;
    BOOST_CHECK_THROW(generated_ordering(diamond(), Vertices{0},
                                         get(&clique_properties<Vertex>::members, cg), Pairs{},
                                         std::back_inserter(ordering)),
                      invalid_ordering);
    BOOST_TEST(ordering.empty());
}

BOOST_AUTO_TEST_SUITE_END()
