#ifndef BOOST_PSOP_TEST_EXPLAINING_RANDOM_DEMANDS_HPP
#define BOOST_PSOP_TEST_EXPLAINING_RANDOM_DEMANDS_HPP

#include "proof_checker.hpp"
#include "support/instances.hpp"
#include "support/orders.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include <cstdlib>

namespace explaining {

/// PSOP_THOROUGH=N in the environment makes the random tests N times as long.
inline std::size_t thoroughness() {
    char const* const factor = std::getenv("PSOP_THOROUGH");
    return factor == nullptr ? 1 : std::stoul(factor);
}

/// Pairs alone half of the time. They have no cycle, but may clash with the first or last vertex.
inline demands random_demands(Graph const& g, Random& random) {
    std::size_t const n = num_vertices(g);
    if (n == 0 || below(random, 2) == 0)
        return {random_order(g, random), {}, {}, {}};
    tiered_order const tiered = random_tiered_order(g, random);
    demands order{tiered.pairs, tiered.ranks, {}, {}};
    std::size_t const pins = below(random, 6);
    if (pins < 3 && below(random, 3) > 0)
        order.ranks.assign(n, 0);
    if (pins == 0 || pins == 2)
        order.first = below(random, n);
    if (pins == 1 || pins == 2)
        order.last = below(random, n);
    return order;
}

/// Returns use(the demands as a `before`).
template <class Use>
auto with_before(demands const& order, Use use) {
    using namespace boost_psop;
    if (order.ranks.empty())
        return use(order.pairs);
    auto const tiers = order_from_ranks(order.ranks.data(), order.pairs);
    if (order.first && order.last)
        return use(with_last(with_first(tiers, *order.first), *order.last));
    if (order.first)
        return use(with_first(tiers, *order.first));
    return order.last ? use(with_last(tiers, *order.last)) : use(tiers);
}

/// A centre 0 with legs of two edges, and the tip of each leg before the knee of the next.
inline std::pair<Graph, Pairs> spider_with_ring(std::size_t legs) {
    edge_list list;
    list.add({});
    Pairs ring;
    for (std::size_t i = 0; i < legs; ++i)
        ring.emplace_back(list.add({list.add({0})}), 2 * ((i + 1) % legs) + 1);
    return {list.graph(), ring};
}

} // namespace explaining

#endif
