#include "formats/graph_file.hpp"

#include "formats/readers.hpp"
#include "text/limits.hpp"
#include "text/quoting.hpp"

#include <algorithm>
#include <numeric>

namespace psop {
namespace {

graph_file read_as(format kind, source const& file, graph_options const& options) {
    if (kind == format::graph6)
        return read_graph6(file, options);
    if (kind == format::dot)
        return read_dot(file, options);
    if (kind == format::graphml)
        return read_graphml(file, options);
    announce_choice(file, options, 1);
    if (kind == format::dimacs || kind == format::pace)
        return read_dimacs(file, options);
    if (kind == format::matrix_market)
        return read_matrix_market(file, options);
    if (kind == format::metis)
        return read_metis(file, options);
    return read_edge_list(file, options, kind);
}

} // namespace

std::map<std::string, format> const& format_names() {
    static std::map<std::string, format> const names{
        {"edges", format::edges},   {"csv", format::csv},        {"tsv", format::tsv},
        {"dimacs", format::dimacs}, {"pace", format::pace},      {"mtx", format::matrix_market},
        {"metis", format::metis},   {"graph6", format::graph6},  {"sparse6", format::graph6},
        {"dot", format::dot},       {"graphml", format::graphml}};
    return names;
}

graph_file read_graph(source const& file, graph_options const& options) {
    format const kind = options.forced_format ? *options.forced_format : detect_format(file);
    graph_file graph = read_as(kind, file, options);
    simplify(graph.edges, graph.names.size());
    if (auto const twins = graph.names.lookalikes())
        file.note(0, concat(cited(graph.names[twins->first]), " and ",
                            cited(graph.names[twins->second]),
                            " look alike but are spelled differently, so they are two vertices"));
    return graph;
}

void simplify(std::vector<vertex_pair>& edges, vertex vertex_count) {
    std::vector<std::size_t> ends(std::size_t{vertex_count} + 1);
    for (auto const& [u, v] : edges)
        ++ends[std::min(u, v) + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<vertex> higher(edges.size());
    for (auto const& [u, v] : edges)
        higher[ends[std::min(u, v)]++] = std::max(u, v);

    edges.clear();
    vertex* first = higher.data();
    for (vertex u = 0; u < vertex_count; ++u) {
        vertex* const last = higher.data() + ends[u];
        std::sort(first, last);
        for (vertex previous = u; first != last; previous = *first++)
            if (*first != previous)
                edges.emplace_back(u, *first);
    }
}

void announce_choice(source const& file, graph_options const& options, std::size_t count) {
    if (count == 0)
        file.fail(0, "the file holds no graph");
    if (options.graph_number > count)
        file.fail(0, "--graph ", options.graph_number, " is past the end: the file holds ", count,
                  count == 1 ? " graph" : " graphs");
    if (count > 1)
        file.note(0, concat("the file holds ", count, " graphs; reading graph ",
                            options.graph_number, " (--graph K picks another)"));
}

void check_count(source const& file, graph_options const& options, std::size_t line,
                 std::uint64_t promised, std::uint64_t found, char const* things) {
    if (found == promised)
        return;
    auto const mismatch =
        concat("the header promises ", promised, ' ', things, " but the file holds ", found);
    if (options.ignore_counts)
        return file.note(0, mismatch);
    file.fail(line, mismatch, found < promised ? ": it is truncated" : "",
              found * 2 == promised ? ", or the header counts each edge twice" : "",
              ". If the header is at fault, pass --ignore-counts");
}

void reserve_edges(graph_file& graph, source const& file, std::uint64_t promised) {
    graph.edges.reserve(std::min<std::uint64_t>(promised, file.text().size() / 2));
}

void check_limits(graph_file const& graph, source const& file, std::size_t line) {
    if (graph.names.size() > max_vertices)
        file.fail(line, "more vertices than the limit of ", max_vertices);
    if (graph.edges.size() > max_edges)
        file.fail(line, "more edges than the limit of ", max_edges);
}

} // namespace psop
