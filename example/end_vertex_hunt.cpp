// For each two searches, the smallest connected graph on which they have different end vertices.

#include <boost_psop/psop_exact.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <bitset>
#include <cstdio>
#include <iostream>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using boost_psop::search_kind;

constexpr std::size_t most_vertices = 7;

// The connected graphs on n vertices, in graph6. Debian calls nauty's geng nauty-geng.
std::vector<std::string> list_graphs(std::size_t n) {
    std::string const command =
        "\"$(command -v nauty-geng || echo geng)\" -qc " + std::to_string(n);
    std::FILE* const geng = popen(command.c_str(), "r");
    std::vector<std::string> codes;
    for (std::array<char, 64> code{};
         geng != nullptr && std::fscanf(geng, "%63s", code.data()) == 1;)
        codes.emplace_back(code.data());
    if (geng == nullptr || pclose(geng) != 0)
        throw std::runtime_error("this example needs nauty's geng");
    return codes;
}

Graph decode(std::string const& code, std::size_t n) {
    Graph g(n);
    for (std::size_t v = 1, bit = 0; v < n; ++v)
        for (std::size_t u = 0; u < v; ++u, ++bit)
            if ((code[1 + bit / 6] - 63) >> (5 - bit % 6) & 1)
                add_edge(u, v, g);
    return g;
}

using VertexSet = std::bitset<most_vertices>;

VertexSet end_vertices(Graph const& g, search_kind kind) {
    VertexSet found;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        auto const outcome = boost_psop::psop_exact(
            g, kind, boost_psop::with_last(boost_psop::no_constraints, v), 1000000);
        if (outcome == boost_psop::search_outcome::out_of_budget)
            throw std::runtime_error("the budget is too small");
        found[v] = outcome == boost_psop::search_outcome::yes;
    }
    return found;
}

// In the order of search_kind.
constexpr std::array names{"generic", "BFS", "DFS", "LexBFS", "LexDFS", "MCS", "MNS"};

void report(Graph const& g, std::size_t a, std::size_t b, VertexSet by_a, VertexSet by_b) {
    std::size_t v = 0;
    while (by_a[v] == by_b[v])
        ++v;
    std::cout << names[by_a[v] ? a : b] << " but not " << names[by_a[v] ? b : a] << " ends in " << v
              << " of";
    for (auto const edge : boost::make_iterator_range(edges(g)))
        std::cout << ' ' << source(edge, g) << '-' << target(edge, g);
    std::cout << '\n';
}

int main() {
    std::set<std::pair<std::size_t, std::size_t>> alike;
    for (std::size_t b = 0; b < names.size(); ++b)
        for (std::size_t a = 0; a < b; ++a)
            alike.emplace(a, b);

    for (std::size_t n = 1; n <= most_vertices && !alike.empty(); ++n)
        for (std::string const& code : list_graphs(n)) {
            Graph const g = decode(code, n);
            std::array<VertexSet, names.size()> ends;
            for (std::size_t kind = 0; kind < names.size() && !alike.empty(); ++kind)
                ends[kind] = end_vertices(g, static_cast<search_kind>(kind));
            for (auto const& [a, b] : std::vector(alike.begin(), alike.end()))
                if (ends[a] != ends[b]) {
                    report(g, a, b, ends[a], ends[b]);
                    alike.erase({a, b});
                }
        }
    for (auto const& [a, b] : alike)
        std::cout << names[a] << " and " << names[b] << " agree on all of these\n";
}
