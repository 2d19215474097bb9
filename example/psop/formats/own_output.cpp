#include "formats/own_output.hpp"

#include "formats/edge_header.hpp"
#include "formats/graph_file.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <queue>

namespace psop {
namespace {

/// The edges as listed, if the text is pairs and then isolated vertices, spelled as psop would.
std::optional<graph_file> read_own_spelling(source const& file) {
    held_notes const dropped(file);
    graph_file graph;
    bool edges_ended = false;
    std::size_t bytes = 0;
    std::string written;
    row current;
    try {
        for (row_reader rows(file, {blanks}); rows.next(current);) {
            written.clear();
            for (auto const& name : current.cells)
                append_cell(written.append(written.empty() ? "" : " "), name.text);
            if (current.width() > (edges_ended ? 1U : 2U) || written != current.raw)
                return std::nullopt;
            bytes += written.size() + 1;
            edges_ended = current.width() == 1;
            vertex const known = graph.names.size();
            vertex const u = graph.names.intern(current[0].text);
            if (!edges_ended)
                graph.edges.emplace_back(u, graph.names.intern(current[1].text));
            else if (u < known)
                return std::nullopt;
        }
    } catch (error const&) {
        return std::nullopt;
    }
    return bytes == file.text().size() ? std::optional(std::move(graph)) : std::nullopt;
}

/// Whether some numbering of the vertices has each edge's lower end first, and the edges sorted.
bool is_in_own_order(graph_file const& graph) {
    std::vector<vertex_pair> rising = graph.edges;
    for (std::size_t i = 1; i < graph.edges.size(); ++i) {
        vertex_pair const before = graph.edges[i - 1];
        auto const [u, v] = graph.edges[i];
        rising.push_back(before.first == u ? vertex_pair(before.second, v)
                                           : vertex_pair(before.first, u));
    }
    auto const is_stuck = leads_to_cycle(rising, graph.names.size());
    return std::find(is_stuck.begin(), is_stuck.end(), true) == is_stuck.end();
}

/// Tarjan and Yannakakis's test. The readers do not depend on the library, which has another.
bool is_triangulated(graph_file const& graph) {
    std::vector<std::vector<vertex>> neighbours(graph.names.size()), earlier(graph.names.size());
    for (auto const& [u, v] : graph.edges) {
        neighbours[u].push_back(v);
        neighbours[v].push_back(u);
    }
    std::priority_queue<std::pair<std::size_t, vertex>> waiting;
    for (vertex v = 0; v < graph.names.size(); ++v) {
        std::sort(neighbours[v].begin(), neighbours[v].end());
        waiting.emplace(0, v);
    }
    std::vector<bool> is_visited(graph.names.size());
    while (!waiting.empty()) {
        vertex const v = waiting.top().second;
        waiting.pop();
        if (is_visited[v])
            continue;
        is_visited[v] = true;
        for (vertex const u : earlier[v])
            if (vertex const last = earlier[v].back();
                u != last && !std::binary_search(neighbours[u].begin(), neighbours[u].end(), last))
                return false;
        for (vertex const w : neighbours[v])
            if (!is_visited[w]) {
                earlier[w].push_back(v);
                waiting.emplace(earlier[w].size(), w);
            }
    }
    return true;
}

// Version 0.1 knew these for Pajek, GML and JSON, unless the extension named a table.
bool had_foreign_opening(source const& file) {
    auto const first =
        lowercase(file.text().substr(0, std::min<std::size_t>(file.text().find('\n'), 40)));
    auto const begins = [&](auto... prefixes) { return (starts_with(first, prefixes) || ...); };
    return !is_open_table(format_by_extension(file).value_or(format::json)) &&
           (begins("*vertices", "*network", "graph [", "creator \"", "[{", "[[") ||
            is_one_of(first, "{ ["));
}

} // namespace

bool has_own_form(source const& file) {
    auto const graph = read_own_spelling(file);
    return graph && !graph->edges.empty() && is_in_own_order(*graph);
}

bool could_be_unmarked_output(source const& file) {
    auto const graph = read_own_spelling(file);
    table_options const options;
    return graph && is_in_own_order(*graph) && !had_foreign_opening(file) &&
           opens_with_plain_data(table(file, options, {blanks})) && is_triangulated(*graph);
}

} // namespace psop
