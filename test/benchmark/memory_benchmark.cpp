// The most bytes that psop_mcs holds at once, as tables of the manual.
// Usage: memory_benchmark families|huge

#include "families.hpp"
#include "support/allocation_hooks.hpp"
#include "support/mcs_oracle.hpp"

#include <boost_psop/is_mcs_ordering.hpp>
#include <boost_psop/maximum_cardinality_search.hpp>
#include <boost_psop/psop_mcs.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <chrono>
#include <cstdio>
#include <stdexcept>
#include <string>

namespace {

using namespace bench;

struct usage {
    double megabytes;
    double budget; ///< 16 B an edge, 300 B a vertex and 64 B a pair.
    double seconds;
};

template <class AnyGraph>
usage measure(AnyGraph const& g, std::size_t edge_count, Pairs const& before) {
    Vertices out(num_vertices(g));
    std::size_t const live = allocations.peak_bytes = allocations.live_bytes;
    auto const start = std::chrono::steady_clock::now();
    bool const found = boost_psop::psop_mcs(g, before, out.data());
    std::chrono::duration<double> const time = std::chrono::steady_clock::now() - start;
    std::size_t const peak = allocations.peak_bytes - live;
    if (!found || !boost_psop::is_mcs_ordering(g, out) || !extends(out, out.size(), before))
        throw std::logic_error("a benchmark got a wrong answer");
    return {static_cast<double>(peak) / 1e6,
            static_cast<double>(16 * edge_count + 300 * out.size() + 64 * before.size()) / 1e6,
            time.count()};
}

void print_families() {
    auto const measure_at = [](family const& kind, std::size_t n) {
        workload const work(kind, n);
        return measure(work.g, num_edges(work.g), work.before);
    };
    std::puts("| Graph | Peak, MB | Budget, MB | Share | Growth from a tenth of n "
              "|\n|---|--:|--:|--:|--:|");
    for (family const& kind : families) {
        usage const large = measure_at(kind, 1000000);
        std::printf("| %s | %.0f | %.0f | %.2f | %.1f× |\n", kind.name, large.megabytes,
                    large.budget, large.megabytes / large.budget,
                    large.megabytes / measure_at(kind, 100000).megabytes);
    }
    Random random(1);
    workload const dense(threshold_graph(4000, 2000));
    usage const oriented =
        measure(dense.g, num_edges(dense.g), oriented_edges(dense.g, dense.hidden, 100, random));
    std::printf("| all edges as pairs | %.0f | %.0f | %.2f | – |\n", oriented.megabytes,
                oriented.budget, oriented.megabytes / oriented.budget);
}

void print_huge() {
    constexpr std::size_t n = 10000000;
    Random random(1);
    Pairs edges = shuffled(random_k_tree(n, 8, random), random).edges;
    std::size_t const m = edges.size();
    edges.reserve(2 * m);
    for (std::size_t i = 0; i < m; ++i)
        edges.emplace_back(edges[i].second, edges[i].first);
    boost::compressed_sparse_row_graph<> const g(boost::edges_are_unsorted_multi_pass,
                                                 edges.begin(), edges.end(), n);
    edges = Pairs();
    Vertices hidden(n);
    boost_psop::maximum_cardinality_search(g, n / 2, hidden.data());
    usage const used = measure(g, m, random_pairs_of(hidden, n, random));
    std::printf("| n | m | Pairs | Time, s | Peak, MB | Budget, MB |\n|--:|--:|--:|--:|--:|--:|\n| "
                "%zu | %zu | %zu | %.1f | %.0f | %.0f |\n",
                n, m, n, used.seconds, used.megabytes, used.budget);
}

} // namespace

int main(int argc, char** argv) {
    std::string const table = argc == 2 ? argv[1] : "";
    if (table != "families" && table != "huge") {
        std::fputs("Name one table: families huge\n", stderr);
        return 2;
    }
    (table == "huge" ? print_huge : print_families)();
}
