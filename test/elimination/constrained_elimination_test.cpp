#include <boost_psop/constrained_elimination.hpp>

#include <boost_psop/elimination_fill.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <iterator>

BOOST_AUTO_TEST_SUITE(constrained_elimination_test)

using namespace support;
using namespace support::toolbox;

template <class Before>
static Vertices order_of(Graph const& g, Before const& before) {
    Vertices ordering;
    boost_psop::constrained_elimination(g, before, std::back_inserter(ordering));
    BOOST_REQUIRE(lists_each_vertex_once(ordering, num_vertices(g)));
    return ordering;
}

static std::uint64_t fill_of(Graph const& g, Vertices const& ordering) {
    return boost_psop::elimination_fill(g, ordering).edges;
}

struct even_tiers {
    Vertices tier;
    Pairs pairs;

    even_tiers() = default;
    even_tiers(std::size_t n, std::size_t tiers, std::size_t pair_count, Random& random) : tier(n) {
        Vertices const hidden = random_permutation(n, random);
        for (Vertex v = 0; v < n; ++v)
            tier[v] = hidden[v] * tiers / n;
        while (n > 0 && pairs.size() < pair_count) {
            Vertex const u = below(random, n);
            Vertex const v = below(random, n);
            pairs.push_back(hidden[u] < hidden[v] ? Pair{u, v} : Pair{v, u});
        }
    }

    auto before() const { return boost_psop::order_from_ranks(tier.data(), pairs); }

    bool is_extended_by(Vertices const& ordering) const {
        return std::is_sorted(ordering.begin(), ordering.end(),
                              [&](Vertex u, Vertex v) { return tier[u] < tier[v]; }) &&
               extends(ordering, tier.size(), pairs);
    }
};

BOOST_AUTO_TEST_CASE(extends_pairs_and_tiers) {
    Random random(1);
    std::vector<Graph> large = random_graphs_with_holes();
    large.push_back(with_hub(with_hub(mesh(40, 40))).graph());
    large.push_back(sparse_random_graph(1500, 6000, random).graph());
    for (auto const& graphs : {small_graphs(), large, random_chordal_graphs()})
        for (Graph const& g : graphs)
            for (std::size_t const tiers : {1U, 2U, 5U})
                for (std::size_t const pairs :
                     {std::size_t{0}, num_vertices(g) / 2, 2 * num_vertices(g)}) {
                    even_tiers const order(num_vertices(g), tiers, pairs, random);
                    BOOST_CHECK_MESSAGE(order.is_extended_by(order_of(g, order.before())),
                                        describe(g, order.pairs));
                }
}

BOOST_AUTO_TEST_CASE(comes_close_to_the_least_fill_on_small_graphs) {
    Random random(2);
    std::size_t found = 0;
    std::size_t least = 0;
    for (Graph const& g : all_graphs(7)) {
        even_tiers const order(num_vertices(g), 1 + below(random, 2), below(random, 3), random);
        std::size_t const best = least_fill(small_graph(g), order.tier, order.pairs);
        std::size_t const fill = play_elimination(g, order_of(g, order.before())).fill.size();
        BOOST_CHECK_MESSAGE(best <= fill && (best > 0 || fill == 0), describe(g, order.pairs));
        found += fill;
        least += best;
    }
    BOOST_CHECK_LE(10 * found, 11 * least);
}

BOOST_AUTO_TEST_CASE(fills_a_mesh_far_less_than_a_band_does) {
    Graph const g = mesh(100, 100).graph();
    BOOST_CHECK_LT(4 * fill_of(g, order_of(g, Pairs{})), fill_of(g, identity(num_vertices(g))));
}

BOOST_AUTO_TEST_CASE(hubs_do_not_spoil_the_rest) {
    Graph const plain = mesh(100, 100).graph();
    Graph const with_hubs = with_hub(with_hub(with_hub(mesh(100, 100)))).graph();
    BOOST_CHECK_LT(10 * fill_of(with_hubs, order_of(with_hubs, Pairs{})),
                   11 * fill_of(plain, order_of(plain, Pairs{})));
}

BOOST_AUTO_TEST_CASE(adds_nothing_to_a_chordal_graph) {
    for (Graph const& g : random_chordal_graphs())
        BOOST_CHECK_EQUAL(fill_of(g, order_of(g, Pairs{})), 0U);
    Graph const fan = with_hub(path(100'000)).graph();
    BOOST_CHECK_EQUAL(fill_of(fan, order_of(fan, Pairs{})), 0U);
}

BOOST_AUTO_TEST_CASE(orders_a_huge_ring_and_wheel) {
    constexpr std::size_t n = 300'000;
    for (edge_list const& list : {ring(n), with_hub(ring(n))}) {
        Graph const g = list.graph();
        BOOST_CHECK_EQUAL(fill_of(g, order_of(g, Pairs{})), n - 3);
    }
}

// Each leaf shares its tier with an isolated vertex, so the least degree jumps between 0 and n.
BOOST_AUTO_TEST_CASE(eliminates_a_hub_first_and_then_its_leaves_one_by_one) {
    constexpr std::size_t n = 300'000;
    edge_list list = star(n);
    list.n = 2 * n;
    even_tiers order;
    for (Vertex v = 0; v < list.n; ++v)
        order.tier.push_back(v == 0 ? n : v % n);
    BOOST_CHECK(order.is_extended_by(order_of(list.graph(), order.before())));
}

// Large enough that updating each waiting vertex after each pivot would not end.
BOOST_AUTO_TEST_CASE(follows_a_total_order_or_very_many_tiers_of_a_huge_mesh) {
    Random random(3);
    Graph const g = mesh(400, 400).graph();
    std::size_t const n = num_vertices(g);
    even_tiers const twos(n, n / 2, 0, random);
    BOOST_CHECK(twos.is_extended_by(order_of(g, twos.before())));
    Vertices const total = random_permutation(n, random);
    Pairs chain;
    for (std::size_t i = 1; i < n; ++i)
        chain.emplace_back(total[i - 1], total[i]);
    BOOST_CHECK(order_of(g, chain) == total);
}

BOOST_AUTO_TEST_CASE(puts_a_required_vertex_first_or_last) {
    Graph const g = mesh(4, 4).graph();
    for (Vertex v = 0; v < 16; ++v) {
        BOOST_CHECK_EQUAL(order_of(g, boost_psop::with_first(Pairs{}, v)).front(), v);
        BOOST_CHECK_EQUAL(order_of(g, boost_psop::with_last(Pairs{}, v)).back(), v);
    }
}

BOOST_AUTO_TEST_CASE(refuses_a_cyclic_order_before_writing) {
    Graph const g = ring(4).graph();
    Vertices written;
    auto const run = [&](auto const& before) {
        boost_psop::constrained_elimination(g, before, std::back_inserter(written));
    };
    auto const is = [](Vertices const& cycle) {
        return [=](boost_psop::cyclic_order const& error) { return error.cycle() == cycle; };
    };
    BOOST_CHECK_EXCEPTION(run(Pairs{{1, 2}, {2, 3}, {3, 1}}), boost_psop::cyclic_order,
                          is({1, 2, 3}));
    BOOST_CHECK_EXCEPTION(run(boost_psop::with_first(Pairs{{1, 2}}, Vertex{2})),
                          boost_psop::cyclic_order, is({1, 2}));
    BOOST_CHECK_THROW(run(Pairs{{1, 4}}), boost_psop::unknown_vertex);
    BOOST_CHECK(written.empty());
}

BOOST_AUTO_TEST_SUITE_END()
