#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_reference.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_mcs_reference_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(agrees_with_the_oracle) {
    Random random(1);
    for (Graph const& g : chordal_instances(7, 200, 12, random))
        for (int i = 0; i < 6; ++i) {
            tiered_order order = random_tiered_order(g, random);
            if (i % 3 > 0)
                order = {std::vector<int>(num_vertices(g)), random_order(g, random)};
            search_oracle const oracle(small_graph(g), order.written_out());
            Vertices ordering;
            bool const found = psop_mcs_reference(
                g, order_from_ranks(order.ranks.data(), order.pairs), std::back_inserter(ordering));
            BOOST_REQUIRE_MESSAGE(found == oracle.is_feasible() &&
                                      (found ? oracle.accepts(ordering) : ordering.empty()),
                                  describe(g, order.written_out()));
        }
}

BOOST_AUTO_TEST_CASE(the_fast_solver_agrees_with_it_on_deep_hierarchies) {
    Random random(2);
    std::size_t feasible = 0;
    std::size_t deepest = 0;
    std::size_t widest = 0;
    constexpr std::size_t instances = 120;
    for (std::size_t i = 0; i < instances; ++i) {
        std::size_t const n = 50 + below(random, 251);
        // Every fourth graph grows around a clique that needs two words of a bit set.
        edge_list list = random_chordal_graph(n, 88 + below(random, 11), random);
        if (i % 4 == 0) {
            list = random_chordal_graph(50, 92, random);
            while (list.n < 120)
                list.add(identity(list.n));
        }
        Graph const g = shuffled(list, random).graph();
        std::map<Vertex, std::size_t> depth;
        auto const measure = make_psop_visitor(
            on(on_clique(), [&](auto const& members,
                                Graph const&) { widest = std::max(widest, members.size()); }),
            on(on_examine_structure(), [&](auto const& event, Graph const&) {
                for (Vertex v : event.whole.vertices())
                    deepest = std::max(deepest, ++depth[v]);
            }));

        // A feasible order, and a few pairs from a slightly different search that may break it.
        Vertices hidden = random_mcs(g, random);
        for (std::size_t swaps = below(random, 3); swaps > 0; --swaps) {
            std::size_t const at = below(random, list.n - 8);
            std::swap(hidden[at], hidden[at + 1 + below(random, 7)]);
        }
        Pairs const before = random_order_within(g, hidden, random);
        Vertices fast;
        Vertices slow;
        bool const found = psop_mcs(g, before, std::back_inserter(fast), measure);
        BOOST_REQUIRE(found == psop_mcs_reference(g, before, std::back_inserter(slow)));
        BOOST_REQUIRE(!found ||
                      (is_mcs_solution(g, fast, before) && is_mcs_solution(g, slow, before)));
        feasible += found ? 1 : 0;
    }
    BOOST_TEST((instances / 4 < feasible && feasible < instances * 4 / 5), feasible << " feasible");
    BOOST_TEST(deepest >= 10U);
    BOOST_TEST(widest > 64U);
}

BOOST_AUTO_TEST_CASE(the_rule_for_components_is_the_corrected_one) {
    BOOST_TEST(!psop_mcs_reference(make_graph(4, {{0, 1}, {2, 3}}), Pairs{{0, 2}, {3, 1}}));
    BOOST_CHECK_THROW(psop_mcs_reference(diamond(), Pairs{{1, 3}, {3, 1}}), cyclic_order);
}

BOOST_AUTO_TEST_SUITE_END()
