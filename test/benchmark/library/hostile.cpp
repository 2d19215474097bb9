// Every public algorithm on the shapes that expose a hidden quadratic step.

#include "../families.hpp"
#include "checks/plain_problem.hpp"
#include "timing.hpp"

#include <array>
#include <cmath>

namespace bench {
namespace {

struct hostile_family {
    char const* name;
    /// The number of edges grows as the scale does.
    std::function<edge_list(std::size_t scale, Random&)> make;
    bool orients_every_edge = false;
};

/// For a count of vertices whose square is the count of edges.
std::size_t side(double first, std::size_t scale) {
    return static_cast<std::size_t>(first * std::sqrt(static_cast<double>(scale)));
}

edge_list fan(std::size_t scale, Random&) {
    edge_list list = path(25000 * scale);
    list.add(identity(list.n));
    return list;
}

edge_list hairy_clique(std::size_t scale, Random& random) {
    std::size_t const size = side(300, scale);
    edge_list list = complete(size);
    while (list.n < 12500 * scale) {
        Vertex const u = below(random, size);
        list.add({u, (u + 1 + below(random, size - 1)) % size});
    }
    return list;
}

edge_list short_paths(std::size_t scale, Random&) {
    edge_list list;
    while (list.n < 25000 * scale)
        list.add({list.add({list.add({})})});
    return list;
}

edge_list dense_threshold(std::size_t scale, Random&) {
    return threshold_graph(side(700, scale), side(350, scale));
}

/// One family at one scale. It cannot move, since its calls refer to its problem and its graph.
struct hostile_case {
    hostile_case(hostile_family const& kind, std::size_t scale)
        : g(shuffled(kind.make(scale, random), random).graph()),
          given(checks::plain_problem(g, random)), calls(checks::every_algorithm(given)) {
        if (kind.orients_every_edge)
            given.before = oriented_edges(g, given.ordering, 100, random);
    }

    hostile_case(hostile_case const&) = delete;

    Random random{1};
    Graph g;
    checks::problem<Graph> given;
    std::vector<checks::algorithm_call> calls;
};

} // namespace

void print_hostile_table() {
    std::string header = "| Algorithm |";
    std::string rule = "|---|";
    std::vector<std::string> rows;
    for (hostile_family const& kind : {hostile_family{"Hub", fan},
                                       {"Huge clique", hairy_clique},
                                       {"Deep", dense_threshold},
                                       {"Components", short_paths},
                                       {"All edges as pairs", dense_threshold, true}}) {
        header.append(" ").append(kind.name).append(" |");
        rule += "--:|";
        hostile_case const small(kind, 1);
        hostile_case const large(kind, 10);
        bool const has_small_clique_graph =
            boost_psop::clique_graph_size(large.g).edges <= num_vertices(large.g);
        std::size_t row = 0;
        for (std::size_t i = 0; i < large.calls.size(); ++i) {
            checks::cost const needs = large.calls[i].needs;
            if (needs == checks::cost::polynomial)
                continue;
            if (rows.size() == row)
                rows.push_back("| " + large.calls[i].name + " |");
            std::array<char, 64> cell{" – |"};
            if (needs == checks::cost::near_linear || has_small_clique_graph) {
                auto const ms = milliseconds({small.calls[i].run, large.calls[i].run}, 3);
                std::snprintf(cell.data(), cell.size(), " %.0f (%.1f×) |", ms[1], ms[1] / ms[0]);
            }
            rows[row++] += cell.data();
        }
    }
    std::printf("%s\n%s\n", header.c_str(), rule.c_str());
    for (std::string const& row : rows)
        std::puts(row.c_str());
}

} // namespace bench
