#ifndef BOOST_PSOP_TEST_BENCHMARK_FAMILIES_HPP
#define BOOST_PSOP_TEST_BENCHMARK_FAMILIES_HPP

#include "support/orders.hpp"

#include <cstddef>
#include <functional>
#include <vector>

namespace bench {

using namespace support;

struct family {
    char const* name;
    std::function<edge_list(std::size_t n, Random&)> make;
};

/// The first two are the yardstick graphs. They and the threshold graph have about 8n edges.
inline std::vector<family> const families{
    {"8-tree", [](std::size_t n, Random& random) { return random_k_tree(n, 8, random); }},
    {"interval",
     [](std::size_t n, Random& random) { return random_interval_graph(n, 15, random); }},
    {"tree", random_tree},
    {"path", [](std::size_t n, Random&) { return path(n); }},
    {"star", [](std::size_t n, Random&) { return star(n); }},
    {"threshold", [](std::size_t n, Random&) { return threshold_graph(n, 15); }}};

/// A graph with its vertex numbers shuffled, and n random pairs that one of its MCS orderings
/// respects.
struct workload {
    Graph g;
    Vertices hidden;
    Pairs before;

    explicit workload(edge_list const& list, Random random = Random(2))
        : g(shuffled(list, random).graph()), hidden(random_mcs(g, random)),
          before(random_pairs_of(hidden, list.n, random)) {}

    workload(family const& kind, std::size_t n, Random random = Random(1))
        : workload(kind.make(n, random)) {}
};

} // namespace bench

#endif
