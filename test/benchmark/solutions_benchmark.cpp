// The solution space against one psop_mcs, and each search against one breadth_first_search.

#include "benchmark/families.hpp"
#include "benchmark/library/timing.hpp"

#include <boost_psop/generate_random_chordal_graph.hpp>
#include <boost_psop/graph_search.hpp>
#include <boost_psop/is_search_ordering.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_all.hpp>
#include <boost_psop/psop_mcs_ends.hpp>
#include <boost_psop/psop_mcs_least.hpp>

#include <boost/graph/breadth_first_search.hpp>

#include <cstdio>
#include <string>
#include <utility>
#include <vector>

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

/// Each cell is a search under random priorities, and the check of its ordering.
void print_search_table(std::size_t n) {
    std::vector<std::pair<search_kind, char const*>> const searches{
        {search_kind::generic, "Generic"}, {search_kind::bfs, "BFS"},
        {search_kind::dfs, "DFS"},         {search_kind::lex_bfs, "LexBFS"},
        {search_kind::lex_dfs, "LexDFS"},  {search_kind::mcs, "MCS"},
        {search_kind::mns, "MNS"}};
    std::printf("| Graph | BGL's BFS |");
    for (auto const& search : searches)
        std::printf(" %s |", search.second);
    std::puts("\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (family const& kind : families) {
        workload const w(kind, n);
        Random random(3);
        Vertices const priority = random_permutation(n, random);
        Vertices out(n);
        std::vector<subject> subjects;
        subjects.emplace_back([&] {
            std::vector<boost::default_color_type> colour(n);
            boost::breadth_first_search(w.g, 0, boost::color_map(colour.data()));
        });
        for (auto const& search : searches) {
            subjects.emplace_back(
                [&] { boost_psop::graph_search(w.g, search.first, priority.data(), out.begin()); });
            subjects.emplace_back(
                [&] { expect(boost_psop::is_search_ordering(w.g, search.first, out)); });
        }
        auto const times = milliseconds(subjects, 3);
        std::printf("| %s | %.1f ms |", kind.name, times[0]);
        for (std::size_t i = 1; i < times.size(); i += 2)
            std::printf(" %.1f×, %.1f× |", times[i] / times[0], times[i + 1] / times[0]);
        std::puts("");
        std::fflush(stdout);
    }
}

void print_generator_table(std::size_t n) {
    std::puts("| Edges | Adding them to a graph | Generating it |\n|---|--:|--:|");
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

int main(int argc, char** argv) {
    std::string const table = argc > 1 ? argv[1] : "";
    std::size_t const n = argc > 2 ? std::stoul(argv[2]) : 100000;
    if (table == "space") {
        print_solution_table(n);
    } else if (table == "searches") {
        print_search_table(n);
    } else if (table == "generator") {
        print_generator_table(n);
    } else {
        std::fputs("Usage: solutions_benchmark space|searches|generator [VERTICES]\n", stderr);
        return 2;
    }
}
