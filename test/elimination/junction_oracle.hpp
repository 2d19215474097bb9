#ifndef BOOST_PSOP_TEST_ELIMINATION_JUNCTION_ORACLE_HPP
#define BOOST_PSOP_TEST_ELIMINATION_JUNCTION_ORACLE_HPP

// Columns, cliques and tables, from their definitions.

#include "support/toolbox_inputs.hpp"

#include <algorithm>
#include <cstdint>
#include <set>
#include <vector>

namespace support {

using VertexSet = std::set<Vertex>;

/// Each vertex, with the neighbours that it has when its turn comes.
inline std::vector<VertexSet> columns_of(Graph const& g, Vertices const& ordering) {
    NeighbourSets columns = neighbour_sets(g);
    for (auto v = ordering.rbegin(); v != ordering.rend(); ++v) {
        for (Vertex a : columns[*v]) {
            columns[a].insert(columns[*v].begin(), columns[*v].end());
            columns[a].erase(a);
            columns[a].erase(*v);
        }
        columns[*v].insert(*v);
    }
    return columns;
}

inline bool contains_all(VertexSet const& outer, VertexSet const& inner) {
    return std::includes(outer.begin(), outer.end(), inner.begin(), inner.end());
}

/// The maximal cliques of the filled graph.
inline std::set<VertexSet> filled_cliques_of(Graph const& g, Vertices const& ordering) {
    auto const columns = columns_of(g, ordering);
    std::set<VertexSet> cliques;
    for (VertexSet const& column : columns)
        if (std::none_of(columns.begin(), columns.end(), [&](VertexSet const& other) {
                return other.size() > column.size() && contains_all(other, column);
            }))
            cliques.insert(column);
    return cliques;
}

template <class Number = std::uint64_t, class States = Vertices>
Number tables_of(Graph const& g, Vertices const& ordering, States const& states) {
    Number total = 0;
    for (VertexSet const& clique : filled_cliques_of(g, ordering)) {
        Number table = 1;
        for (Vertex v : clique)
            table *= states[v];
        total += table;
    }
    return total;
}

struct ordered_graph {
    Graph g;
    Vertices ordering;
};

/// Every small graph and some larger ones, each with a random ordering.
inline std::vector<ordered_graph> const& ordered_graphs() {
    static auto const all = [] {
        Random random(14);
        std::vector<Graph> graphs = toolbox::small_graphs();
        for (std::size_t i = 0; i < 100; ++i)
            graphs.push_back(toolbox::sparse_random_graph(10 + i / 2, 10 + i, random).graph());
        std::vector<ordered_graph> made;
        made.reserve(graphs.size());
        for (Graph const& g : graphs)
            made.push_back({g, random_permutation(num_vertices(g), random)});
        return made;
    }();
    return all;
}

/// The hub of a star, eliminated first, joins all its leaves: too many edges to list.
inline ordered_graph star_eliminated_from_its_hub(std::size_t n) {
    Vertices ordering = identity(n);
    std::reverse(ordering.begin(), ordering.end());
    return {star(n).graph(), ordering};
}

} // namespace support

#endif
