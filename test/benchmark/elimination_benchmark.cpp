// constrained_elimination beside SuiteSparse's AMD and CAMD, as a Markdown table.
// Usage: elimination_benchmark [folder of graph files]

#include "formats/graph_file.hpp"

#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/elimination_fill.hpp>
#include <boost_psop/order_from_ranks.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <suitesparse/amd.h>
#include <suitesparse/camd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Ordering = std::vector<std::size_t>;

struct input {
    std::string name;
    std::size_t n = 0;
    std::vector<psop::vertex_pair> edges; ///< Sorted, each with its lower end first.
};

input read_input(std::string const& folder, std::string const& name) {
    psop::reporter silent;
    psop::source const file(name, psop::read_bytes(folder + '/' + name), silent);
    auto read = psop::read_graph(file);
    return {'`' + name + '`', read.names.size(), std::move(read.edges)};
}

input make_mesh(psop::vertex side, int dimensions) {
    psop::vertex n = 1;
    for (int d = 0; d < dimensions; ++d)
        n *= side;
    input mesh{std::to_string(dimensions) + "-D mesh, side " + std::to_string(side), n, {}};
    for (psop::vertex v = 0; v < n; ++v)
        for (psop::vertex stride = 1; stride < n; stride *= side)
            if (v / stride % side + 1 < side)
                mesh.edges.emplace_back(v, v + stride);
    return mesh;
}

/// Sorted compressed columns, which SuiteSparse takes without a copy.
struct sparse_pattern {
    std::vector<int> starts{0};
    std::vector<int> rows;

    explicit sparse_pattern(Graph const& g) {
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            for (std::size_t w : boost::make_iterator_range(adjacent_vertices(v, g)))
                rows.push_back(static_cast<int>(w));
            starts.push_back(static_cast<int>(rows.size()));
        }
    }
};

/// Tiers of equal size: runs of vertex numbers, as the blocks of a matrix are, or at random.
std::vector<int> make_tiers(std::size_t n, std::size_t count, bool is_scattered) {
    std::vector<int> tier(n);
    for (std::size_t v = 0; v < n; ++v)
        tier[v] = static_cast<int>(v * count / n);
    std::mt19937_64 random(1);
    for (std::size_t i = n; is_scattered && i > 1; --i)
        std::swap(tier[i - 1], tier[random() % i]);
    return tier;
}

template <class Function>
double least_milliseconds(Function function) {
    using clock = std::chrono::steady_clock;
    using milliseconds = std::chrono::duration<double, std::milli>;
    auto const deadline = clock::now() + std::chrono::milliseconds(40);
    milliseconds least = milliseconds::max();
    for (int runs = 0; runs < 3 || clock::now() < deadline; ++runs) {
        auto const start = clock::now();
        function();
        least = std::min<milliseconds>(least, clock::now() - start);
    }
    return least.count();
}

struct result {
    double milliseconds;
    double fill;
};

result run_ours(Graph const& g, std::vector<int> const& tier, std::size_t tiers) {
    Ordering ordering(num_vertices(g));
    double const time = least_milliseconds([&] {
        if (tiers == 1)
            boost_psop::constrained_elimination(g, std::vector<psop::vertex_pair>{},
                                                ordering.begin());
        else
            boost_psop::constrained_elimination(g, boost_psop::order_from_ranks(tier.data()),
                                                ordering.begin());
    });
    if (!std::is_sorted(ordering.begin(), ordering.end(),
                        [&](std::size_t u, std::size_t v) { return tier[u] < tier[v]; }))
        throw std::runtime_error("the ordering breaks the tiers");
    return {time, static_cast<double>(boost_psop::elimination_fill(g, ordering).edges)};
}

result run_theirs(Graph const& g, std::vector<int> const& tier, std::size_t tiers) {
    sparse_pattern const pattern(g);
    int const n = static_cast<int>(tier.size());
    // SuiteSparse speaks of the elimination order, which is the reverse of ours.
    std::vector<int> constraint(tier.size());
    std::transform(tier.begin(), tier.end(), constraint.begin(),
                   [&](int t) { return static_cast<int>(tiers) - 1 - t; });
    std::vector<int> eliminated(tier.size());
    double const time = least_milliseconds([&] {
        int const status = tiers == 1
                               ? amd_order(n, pattern.starts.data(), pattern.rows.data(),
                                           eliminated.data(), nullptr, nullptr)
                               : camd_order(n, pattern.starts.data(), pattern.rows.data(),
                                            eliminated.data(), nullptr, nullptr, constraint.data());
        if (status != AMD_OK)
            throw std::runtime_error("SuiteSparse returned " + std::to_string(status));
    });
    Ordering const ordering(eliminated.rbegin(), eliminated.rend());
    return {time, static_cast<double>(boost_psop::elimination_fill(g, ordering).edges)};
}

void print_row(std::string const& name, Graph const& g, std::size_t tiers, bool is_scattered) {
    auto const tier = make_tiers(num_vertices(g), tiers, is_scattered);
    result const ours = run_ours(g, tier, tiers);
    result const theirs = run_theirs(g, tier, tiers);
    std::string const kind =
        tiers == 1 ? "none" : std::to_string(tiers) + (is_scattered ? " random" : " blocks");
    std::printf("| %s | %s | %.0f | %.0f | %.2f | %.2f | %.2f | %.2f |\n", name.c_str(),
                kind.c_str(), ours.fill, theirs.fill,
                ours.fill == theirs.fill ? 1.0 : ours.fill / theirs.fill, ours.milliseconds,
                theirs.milliseconds, ours.milliseconds / theirs.milliseconds);
}

void print_rows(input const& given) {
    Graph const g(given.edges.begin(), given.edges.end(), given.n);
    print_row(given.name, g, 1, false);
    for (std::size_t const tiers : {2U, 10U})
        for (bool const is_scattered : {false, true})
            print_row(given.name, g, tiers, is_scattered);
}

} // namespace

int main(int argc, char** argv) try {
    std::string const folder = argc > 1 ? argv[1] : BOOST_PSOP_SHARED_DIR "/data";
    std::puts(
        "| Graph | Tiers | Fill | AMD or CAMD fill | Ratio | Time, ms | AMD or CAMD, ms | Ratio |\n"
        "|---|---|--:|--:|--:|--:|--:|--:|");
    for (char const* name : {"west0067.mtx", "olm1000.mtx", "bcsstk13.mtx", "bcspwr10.mtx",
                             "test.mgraph", "4elt.graph", "wiki-Vote.txt"}) {
        if (std::filesystem::exists(folder + '/' + name))
            print_rows(read_input(folder, name));
        else
            std::fprintf(stderr, "left out, as it is not in %s: %s\n", folder.c_str(), name);
    }
    print_rows(make_mesh(300, 2));
    print_rows(make_mesh(30, 3));
} catch (std::exception const& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
