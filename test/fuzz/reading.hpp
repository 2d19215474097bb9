#pragma once

#include "formats/graph_file.hpp"
#include "output/writing.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace fuzz {

inline void require(bool holds, char const* what) {
    if (holds)
        return;
    std::fprintf(stderr, "broken: %s\n", what);
    std::abort();
}

inline psop::source as_file(std::string bytes) {
    static psop::reporter silent;
    return {"input", std::move(bytes), silent};
}

/// The graph is simple and sorted, and its edge list reads back as the same graph.
inline void check_graph(psop::graph_file const& graph) {
    auto const& edges = graph.edges;
    require(std::adjacent_find(edges.begin(), edges.end(), std::greater_equal<>()) == edges.end(),
            "edges are sorted and distinct");
    for (auto const& [u, v] : edges)
        require(u < v && v < graph.names.size(), "edges join two vertices");
    if (graph.names.size() + edges.size() > 200)
        return;

    psop::graph_file copy;
    try {
        copy = psop::read_graph(as_file(psop::edge_list_text(graph.names, edges, "input")));
    } catch (psop::error const& fault) {
        require(false, fault.what());
    }
    require(copy.names.size() == graph.names.size(), "the vertices read back");
    for (auto& [u, v] : copy.edges) {
        u = graph.names.find(copy.names[u]).value();
        v = graph.names.find(copy.names[v]).value();
    }
    psop::simplify(copy.edges, graph.names.size());
    require(copy.edges == edges, "the edges read back");
}

/// Reads the bytes in one format, or in the detected one. Only psop::error may come of it.
inline void read_graph(std::uint8_t const* data, std::size_t size,
                       std::optional<psop::format> kind) {
    psop::graph_options options;
    options.forced_format = kind;
    // The size picks the other options, which leaves the samples usable as they are.
    options.arrows = size % 4 == 0 ? psop::directions::as_marked : psop::directions::dropped;
    if (size % 3 == 0)
        options.names = "label";
    psop::graph_file graph;
    try {
        graph = psop::read_graph(as_file({reinterpret_cast<char const*>(data), size}), options);
    } catch (psop::error const&) {
        return;
    }
    check_graph(graph);
}

} // namespace fuzz
