// How fast psop turns the bytes of a file, already in memory, into a simple graph.

#include "formats/graph_file.hpp"

#include <benchmark/benchmark.h>

#include <random>

namespace {

using psop::format;

constexpr unsigned edges_per_vertex = 4;

std::vector<psop::vertex_pair> random_edges(psop::vertex n) {
    std::mt19937 random(1);
    std::uniform_int_distribution<psop::vertex> any_vertex(0, n - 1);
    std::vector<psop::vertex_pair> edges(std::size_t{n} * edges_per_vertex);
    for (auto& [u, v] : edges) {
        u = any_vertex(random);
        v = any_vertex(random);
    }
    psop::simplify(edges, n);
    std::shuffle(edges.begin(), edges.end(), random);
    return edges;
}

std::string edge_lines(std::vector<psop::vertex_pair> const& edges, char const* before,
                       char const* between, char const* after) {
    std::string text;
    for (auto const& [u, v] : edges)
        text += before + std::to_string(u + 1) + between + std::to_string(v + 1) + after;
    return text;
}

std::string metis_lines(psop::vertex n, std::vector<psop::vertex_pair> const& edges) {
    std::vector<std::string> lines(n);
    for (auto const& [u, v] : edges) {
        lines[u] += std::to_string(v + 1) + ' ';
        lines[v] += std::to_string(u + 1) + ' ';
    }
    std::string text;
    for (auto const& line : lines)
        text += line + '\n';
    return text;
}

std::string graph6_line(psop::vertex n, std::vector<psop::vertex_pair> const& edges) {
    std::string text(4 + (std::size_t{n} * (n - 1) / 2 + 5) / 6, '?');
    text[0] = '~';
    for (unsigned i = 0; i < 3; ++i)
        text[3 - i] = static_cast<char>('?' + (n >> 6 * i & 63U));
    for (auto const& [u, v] : edges) {
        std::size_t const bit = std::size_t{v} * (v - 1) / 2 + u;
        text[4 + bit / 6] = static_cast<char>(text[4 + bit / 6] + (32 >> bit % 6));
    }
    return text + '\n';
}

std::string graphml_document(psop::vertex n, std::vector<psop::vertex_pair> const& edges) {
    std::string text = "<graphml><graph>\n";
    for (psop::vertex v = 1; v <= n; ++v)
        text += "<node id='" + std::to_string(v) + "'/>\n";
    return text + edge_lines(edges, "<edge source='", "' target='", "'/>\n") + "</graph></graphml>";
}

std::string file_text(format kind, psop::vertex n, std::vector<psop::vertex_pair> const& edges) {
    std::string const counts = psop::concat(n, ' ', edges.size(), '\n');
    switch (kind) {
    case format::pace:
        return "p tw " + counts + edge_lines(edges, "", " ", "\n");
    case format::dimacs:
        return "p edge " + counts + edge_lines(edges, "e ", " ", "\n");
    case format::matrix_market:
        return psop::concat("%%MatrixMarket matrix coordinate real general\n", n, ' ', counts) +
               edge_lines(edges, "", " ", " -1.25\n");
    case format::metis:
        return counts + metis_lines(n, edges);
    case format::graph6:
        return graph6_line(n, edges);
    case format::csv:
        return "Source,Target\n" + edge_lines(edges, "station ", ",station ", "\n");
    case format::dot:
        return "graph {\n" + edge_lines(edges, "", " -- ", ";\n") + "}\n";
    case format::graphml:
        return graphml_document(n, edges);
    default:
        return edge_lines(edges, "", " ", "\n");
    }
}

void reading(benchmark::State& state, format kind, psop::vertex n) {
    auto const edges = random_edges(n);
    std::string const text = file_text(kind, n, edges);
    psop::graph_options options;
    options.forced_format = kind;
    psop::reporter silent;
    while (state.KeepRunning())
        if (psop::read_graph({"input", text, silent}, options).edges.size() != edges.size())
            state.SkipWithError("the file was misread");
    auto const megabytes = static_cast<double>(text.size()) / 1e6;
    state.counters["MB"] = megabytes;
    state.counters["MB/s"] = {megabytes, benchmark::Counter::kIsIterationInvariantRate};
}

BENCHMARK_CAPTURE(reading, pace, format::pace, 1'000'000);
BENCHMARK_CAPTURE(reading, dimacs, format::dimacs, 1'000'000);
BENCHMARK_CAPTURE(reading, matrix_market, format::matrix_market, 1'000'000);
BENCHMARK_CAPTURE(reading, metis, format::metis, 1'000'000);
BENCHMARK_CAPTURE(reading, graph6, format::graph6, 20'000);
BENCHMARK_CAPTURE(reading, edge_list, format::edges, 1'000'000);
BENCHMARK_CAPTURE(reading, csv, format::csv, 250'000);
BENCHMARK_CAPTURE(reading, dot, format::dot, 50'000);
BENCHMARK_CAPTURE(reading, graphml, format::graphml, 50'000);

} // namespace

BENCHMARK_MAIN();
