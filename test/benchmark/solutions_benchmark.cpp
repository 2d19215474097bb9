// The solution space against one psop_mcs, and each search against one breadth_first_search.

#include "benchmark/families.hpp"
#include "benchmark/library/timing.hpp"

#include <boost_psop/generate_random_chordal_graph.hpp>
#include <boost_psop/graph_search.hpp>
#include <boost_psop/is_search_ordering.hpp>
#include <boost_psop/lex_bfs.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_all.hpp>
#include <boost_psop/psop_mcs_ends.hpp>
#include <boost_psop/psop_mcs_least.hpp>

#include <boost/graph/breadth_first_search.hpp>

#include <cstdio>
#include <string>

namespace {

using namespace bench;
using boost_psop::search_kind;

/// The first time in milliseconds, and the others as multiples of it.
void print_ratios(char const* name, std::vector<subject> const& subjects, std::size_t rounds) {
    auto const times = milliseconds(subjects, rounds);
    std::printf("| %s | %.1f ms |", name, times[0]);
    for (std::size_t i = 1; i < times.size(); ++i)
        std::printf(" %.1f× |", times[i] / times[0]);
    std::puts("");
}

void print_solution_table(std::size_t n) {
    std::puts("| Graph | `psop_mcs` | ends | least | first of all | first 1,000 of all "
              "|\n|---|--:|--:|--:|--:|--:|");
    for (family const& kind : families) {
        workload const w(kind, n);
        Random random(3);
        Vertices const priority = random_permutation(n, random);
        Vertices out(n);
        auto const list = [&](std::size_t count) {
            expect(boost_psop::psop_mcs_all(w.g, w.before,
                                            [&](Vertices const&) { return --count > 0; }) > 0);
        };
        print_ratios(
            kind.name,
            {[&] { expect(boost_psop::psop_mcs(w.g, w.before, out.begin())); },
             [&] { expect(boost_psop::psop_mcs_ends(w.g, w.before, out.begin())); },
             [&] {
                 expect(boost_psop::psop_mcs_least(w.g, w.before, priority.data(), out.begin()));
             },
             [&] { list(1); }, [&] { list(1000); }},
            7);
    }
}

void print_search_table(std::size_t n) {
    std::puts("\n| Graph | BGL's BFS | `lex_bfs` | generic | BFS | DFS | LexBFS | LexDFS | MCS | "
              "LexBFS checked |\n"
              "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (family const& kind : families) {
        workload const w(kind, n);
        Vertices out(n);
        Vertices lexical(n);
        std::vector<subject> subjects{[&] {
                                          std::vector<boost::default_color_type> colour(n);
                                          boost::breadth_first_search(
                                              w.g, 0, boost::color_map(colour.data()));
                                      },
                                      [&] { boost_psop::lex_bfs(w.g, lexical.begin()); }};
        for (search_kind search : {search_kind::generic, search_kind::bfs, search_kind::dfs,
                                   search_kind::lex_bfs, search_kind::lex_dfs, search_kind::mcs})
            subjects.emplace_back([&, search] {
                boost_psop::graph_search(w.g, search, w.hidden.data(), out.begin());
            });
        subjects.emplace_back(
            [&] { expect(boost_psop::is_search_ordering(w.g, search_kind::lex_bfs, lexical)); });
        print_ratios(kind.name, subjects, 3);
    }
}

void print_generator_table(std::size_t n) {
    std::puts("\n| Edges | Adding them to a graph | Generating it |\n|---|--:|--:|");
    for (std::size_t m : {n, 8 * n}) {
        auto const generate = [&] {
            Graph g;
            Random random(1);
            boost_psop::generate_random_chordal_graph(g, n, m, random);
            return g;
        };
        Pairs const edges = edges_of(generate());
        print_ratios(std::to_string(m).c_str(), {[&] { make_graph(n, edges); }, generate}, 3);
    }
}

} // namespace

/// Takes the number of vertices.
int main(int argc, char** argv) {
    std::size_t const n = argc > 1 ? std::stoul(argv[1]) : 100000;
    print_solution_table(n);
    print_search_table(n);
    print_generator_table(n);
}
