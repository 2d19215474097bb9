// The solver against its checkers: the subset oracle, is_mcs_ordering, and the definition of a
// hole.

#include "checks/solver_checks.hpp"
#include "support/clique_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/is_mcs_ordering.hpp>
#include <boost_psop/order_from_ranks.hpp>

#include <fuzzer/FuzzedDataProvider.h>

#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace {

using namespace support;

void require(bool holds, std::string const& fault) {
    if (!holds) {
        std::cerr << fault << '\n';
        std::abort();
    }
}

Pairs take_pairs(FuzzedDataProvider& data, std::size_t most, std::size_t n) {
    Pairs pairs(data.ConsumeIntegralInRange<std::size_t>(0, most));
    for (auto& [u, v] : pairs) {
        u = data.ConsumeIntegralInRange<Vertex>(0, n - 1);
        v = data.ConsumeIntegralInRange<Vertex>(0, n - 1);
    }
    return pairs;
}

/// Chordal by construction, until a few arbitrary edges are added.
Graph take_graph(FuzzedDataProvider& data) {
    edge_list list;
    std::vector<Mask> cliques{0};
    for (auto n = data.ConsumeIntegralInRange<std::size_t>(1, 12); n > 0; --n) {
        Mask const earlier = cliques[data.ConsumeIntegralInRange<std::size_t>(0, list.n)];
        Mask const joined = earlier & ~Mask{data.ConsumeIntegral<std::uint16_t>()};
        cliques.push_back(joined | bit(list.add(vertices_of(joined))));
    }
    for (Pair extra : take_pairs(data, 2, list.n))
        list.edges.push_back(extra);
    return list.graph();
}

template <class Before>
void check(Graph const& g, Before const& before, Pairs const& written_out) {
    std::string const instance = describe(g, written_out);
    try {
        boost_psop::mcs_solver const solver(g);
        std::string const fault = checks::check_solver(g, solver, before, written_out).fault;
        require(fault.empty(), fault);
        Vertices ordering;
        require(!solver.solve(before, std::back_inserter(ordering)) ||
                    boost_psop::is_mcs_ordering(g, ordering),
                "the checker refuses " + instance);
    } catch (boost_psop::not_chordal const& error) {
        require(lists_hole(g, error.hole()), "no hole in " + instance);
    } catch (boost_psop::cyclic_order const& error) {
        Vertices const& cycle = error.cycle();
        for (std::size_t i = 0; i < cycle.size(); ++i)
            require(std::count(written_out.begin(), written_out.end(),
                               Pair{cycle[i], cycle[(i + 1) % cycle.size()]}) > 0,
                    "no cycle in " + instance);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(std::uint8_t const* bytes, std::size_t size) {
    FuzzedDataProvider data(bytes, size);
    Graph const g = take_graph(data);
    Pairs const pairs = take_pairs(data, 24, num_vertices(g));
    check(g, pairs, pairs);
    std::vector<int> ranks(num_vertices(g));
    for (int& rank : ranks)
        rank = data.ConsumeIntegralInRange(0, 5);
    check(g, boost_psop::order_from_ranks(ranks.data(), pairs), with_pairs_of_ranks(pairs, ranks));
    return 0;
}
