#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/generic_search.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/psop_generic.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(psop_generic_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(every_root_of_every_small_graph) {
    Random random(1);
    for (Graph const& g : all_graphs(7)) {
        tiered_order const order = random_tiered_order(g, random);
        Pairs const pairs = random_order(g, random);
        auto const check = [&](auto const& before, Pairs const& written_out) {
            search_oracle const oracle(small_graph(g), written_out, generic_choices);
            for (Vertex root = 0; root < num_vertices(g); ++root) {
                Vertices ordering;
                bool const found = psop_generic(g, root, before, std::back_inserter(ordering));
                BOOST_REQUIRE(found == has(oracle.starts(), root));
                BOOST_REQUIRE(found ? ordering[0] == root && oracle.accepts(ordering)
                                    : ordering.empty());
            }
        };
        check(pairs, pairs);
        check(order_from_ranks(order.ranks.data(), order.pairs), order.written_out());
    }
}

BOOST_AUTO_TEST_CASE(generic_search_covers_the_component_of_its_root) {
    for (Graph const& g : all_graphs(6))
        for (Vertex root = 0; root < num_vertices(g); ++root) {
            small_graph const small(g);
            Vertices ordering;
            Vertices discovered;
            generic_search(
                g, root, std::back_inserter(ordering),
                make_psop_visitor(on(boost::on_discover_vertex(),
                                     [&](Vertex v, Graph const&) { discovered.push_back(v); })));
            Mask visited = 0;
            for (Vertex v : ordering) {
                BOOST_REQUIRE(has(generic_choices(small, visited), v));
                visited |= bit(v);
            }
            BOOST_REQUIRE(ordering[0] == root && visited == small.component(root, small.all()) &&
                          discovered == ordering);
        }
}

BOOST_AUTO_TEST_SUITE_END()
