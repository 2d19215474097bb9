#ifndef BOOST_PSOP_TEST_CHECKS_PLAIN_PROBLEM_HPP
#define BOOST_PSOP_TEST_CHECKS_PLAIN_PROBLEM_HPP

#include "every_algorithm.hpp"
#include "support/orders.hpp"

namespace checks {

/// A problem on a simple chordal graph, with n random pairs that one MCS respects.
inline problem<support::Graph> plain_problem(support::Graph const& g, support::Random& random) {
    auto const ordering = support::random_mcs(g, random);
    auto const hub = *std::max_element(ordering.begin(), ordering.end(),
                                       [&](auto u, auto v) { return degree(u, g) < degree(v, g); });
    return {g, ordering, support::random_pairs_of(ordering, ordering.size(), random), hub,
            [](support::Vertex v) { return v; }};
}

} // namespace checks

#endif
