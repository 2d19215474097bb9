// The smallest connected graph on which two searches have different end vertices.

#include <boost_psop/psop_exact.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <cstdio>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using boost_psop::search_kind;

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

bool can_end(Graph const& g, search_kind kind, std::size_t v) {
    auto const outcome = boost_psop::psop_exact(
        g, kind, boost_psop::with_last(boost_psop::no_constraints, v), 1000000);
    if (outcome == boost_psop::search_outcome::out_of_budget)
        throw std::runtime_error("the budget is too small");
    return outcome == boost_psop::search_outcome::yes;
}

struct named_search {
    search_kind kind;
    char const* name;
};

void hunt(named_search a, named_search b) {
    std::cout << a.name << " and " << b.name << ": ";
    for (std::size_t n = 1; n <= 7; ++n)
        for (std::string const& code : list_graphs(n)) {
            Graph const g = decode(code, n);
            for (std::size_t v = 0; v < n; ++v)
                if (bool const by_a = can_end(g, a.kind, v); by_a != can_end(g, b.kind, v)) {
                    std::cout << "only " << (by_a ? a : b).name << " ends in " << v << " of";
                    for (auto const edge : boost::make_iterator_range(edges(g)))
                        std::cout << ' ' << source(edge, g) << '-' << target(edge, g);
                    std::cout << '\n';
                    return;
                }
        }
    std::cout << "alike up to 7 vertices\n";
}

int main() {
    named_search const lex_bfs{search_kind::lex_bfs, "LexBFS"};
    named_search const lex_dfs{search_kind::lex_dfs, "LexDFS"};
    named_search const mcs{search_kind::mcs, "MCS"};
    hunt({search_kind::bfs, "BFS"}, {search_kind::dfs, "DFS"});
    hunt(lex_bfs, lex_dfs);
    hunt(lex_bfs, mcs);
    hunt(mcs, {search_kind::mns, "MNS"});
}
