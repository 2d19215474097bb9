#include "formats/graph_file.hpp"

#include "formats/format_table.hpp"
#include "formats/readers.hpp"
#include "tables/marks.hpp"
#include "text/limits.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <numeric>

namespace psop {
namespace {

constexpr char const* dropped_directions = "the directions of the edges are dropped";

void note_idle_options(format kind, source const& file, graph_options const& options) {
    auto const& table = options.table;
    bool const is_table = is_open_table(kind) || is_among(kind, format::counted, format::typed,
                                                          format::matrix, format::adjacency_list);
    if (!is_table && (table.is_any_given() || options.missing || options.has_numeric_names))
        file.note(0, "this is no table, so --separator, --header, --skip, --columns, --missing and "
                     "--numeric do nothing");
    if (kind == format::typed &&
        (table.separator.value_or(blanks) != blanks || !table.columns.empty()))
        file.note(0, "with --separator or --columns the rows are read as a plain table, so "
                     "--format typed does nothing");
    if (options.names && (is_table || is_among(kind, format::graph6, format::lgl, format::sif,
                                               format::bif, format::uai, format::tetrad)))
        file.note(0, "this format has no labels, so --names does nothing");
}

graph_file read_as(format kind, source const& file, graph_options const& options) {
    auto const& entry = entry_of(kind);
    if (!entry.holds_many_graphs)
        announce_choice(file, options, 1);
    note_idle_options(kind, file, options);
    try {
        return entry.read(file, options);
    } catch (error const& fault) {
        if (options.forced_format || is_open_table(kind) ||
            contains(fault.what(), "--format edges") || contains(file.text(), '<') ||
            !has_two_names_a_line(file))
            throw;
        throw error(concat(fault.what(), ". If this is an edge list, pass --format edges"));
    }
}

void check_arcs(graph_file const& graph, source const& file) {
    for (auto const& [u, v] : graph.details.arcs) {
        if (u == v)
            file.fail(0, "an arc leads from ", cited(graph.names[u]), " to itself");
        if (std::binary_search(graph.edges.begin(), graph.edges.end(),
                               vertex_pair(std::minmax(u, v))))
            file.fail(0, "the edge between ", cited(graph.names[u]), " and ", cited(graph.names[v]),
                      " is given both with a direction and without; remove one");
    }
}

void keep_one_way_arcs(graph_file& graph) {
    auto& arcs = graph.details.arcs;
    std::sort(arcs.begin(), arcs.end());
    arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
    std::vector<vertex_pair> one_way;
    for (auto const& [u, v] : arcs)
        if (!std::binary_search(arcs.begin(), arcs.end(), vertex_pair(v, u)))
            one_way.emplace_back(u, v);
        else if (graph.has_undirected_form && !graph.details.opposite_arcs)
            graph.details.opposite_arcs.emplace(u, v);
    arcs = std::move(one_way);
}

void settle_unstated(graph_file& graph, source const& file, directions arrows) {
    auto pairs = std::exchange(graph.unstated, {});
    if (pairs.empty() && (arrows == directions::directed || arrows == directions::undirected))
        file.note(0, concat("the file settles its own directions, so ",
                            arrows == directions::directed ? "--directed" : "--undirected",
                            " does nothing"));
    if (!pairs.empty() && graph.may_be_directed && arrows == directions::as_marked)
        file.fail(0, "the file does not say whether the edge from ",
                  cited(graph.names[pairs[0].first]), " to ", cited(graph.names[pairs[0].second]),
                  " has that direction; pass --directed or --undirected");
    auto& settled = arrows == directions::directed ? graph.details.arcs : graph.edges;
    if (settled.empty())
        settled = std::move(pairs);
    else
        settled.insert(settled.end(), pairs.begin(), pairs.end());
}

void merge_arcs(graph_file& graph, source const& file, directions arrows) {
    auto& arcs = graph.details.arcs;
    if (arcs.empty())
        return;
    bool const is_network = !graph.details.states.empty();
    if (arrows != directions::dropped) {
        if (is_network)
            graph.edges.clear();
        simplify(graph.edges, graph.names.size());
        check_arcs(graph, file);
    }
    graph.edges.insert(graph.edges.end(), arcs.begin(), arcs.end());
    if (arrows != directions::dropped || is_network)
        return keep_one_way_arcs(graph);
    file.note(0, dropped_directions);
    arcs = std::vector<vertex_pair>();
}

} // namespace

graph_file read_graph(source const& file, graph_options const& options) {
    format const kind = options.forced_format ? *options.forced_format : detect_format(file);
    graph_file graph = read_as(kind, file, options);
    graph.details.kind = kind;
    settle_unstated(graph, file, options.arrows);
    merge_arcs(graph, file, options.arrows);
    simplify(graph.edges, graph.names.size());
    if (graph.names.size() == 0)
        file.note(0, "the file names no vertices, so the graph is empty");
    if (auto const twins = graph.names.lookalikes())
        file.note(0, concat(cited(graph.names[twins->first]), " and ",
                            cited(graph.names[twins->second]),
                            " look alike but are spelled differently, so they are two vertices"));
    return graph;
}

std::optional<vertex_pair> find_undirected_edge(graph_file const& graph) {
    auto const& arcs = graph.details.arcs;
    for (auto const& [u, v] : graph.edges)
        if (!std::binary_search(arcs.begin(), arcs.end(), vertex_pair(u, v)) &&
            !std::binary_search(arcs.begin(), arcs.end(), vertex_pair(v, u)))
            return vertex_pair(u, v);
    return std::nullopt;
}

std::vector<bool> leads_to_cycle(std::vector<vertex_pair> const& arcs, vertex vertex_count) {
    std::vector<std::vector<vertex>> parents(vertex_count);
    std::vector<std::size_t> children_left(vertex_count, 0);
    for (auto const& [parent, child] : arcs) {
        parents[child].push_back(parent);
        ++children_left[parent];
    }
    std::vector<vertex> removed;
    for (vertex v = 0; v < vertex_count; ++v)
        if (children_left[v] == 0)
            removed.push_back(v);
    std::vector<bool> is_left(vertex_count, true);
    for (std::size_t i = 0; i < removed.size(); ++i) {
        is_left[removed[i]] = false;
        for (vertex const parent : parents[removed[i]])
            if (--children_left[parent] == 0)
                removed.push_back(parent);
    }
    return is_left;
}

void simplify(std::vector<vertex_pair>& edges, vertex vertex_count) {
    std::vector<std::size_t> ends(std::size_t{vertex_count} + 1);
    for (auto const& [u, v] : edges)
        ++ends[std::min(u, v) + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<vertex> higher(edges.size());
    auto const lower_end = [&](std::size_t i) {
        auto const [u, v] = edges[std::min(i, edges.size() - 1)];
        return std::min(u, v);
    };
    for (std::size_t i = 0; i < edges.size(); ++i) {
        __builtin_prefetch(&ends[lower_end(i + 2 * prefetch_distance)]);
        __builtin_prefetch(higher.data() + ends[lower_end(i + prefetch_distance)]);
        higher[ends[lower_end(i)]++] = std::max(edges[i].first, edges[i].second);
    }

    edges.clear();
    vertex* first = higher.data();
    for (vertex u = 0; u < vertex_count; ++u) {
        vertex* const last = higher.data() + ends[u];
        boost::sort::pdqsort_branchless(first, last);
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

void add_marked_edge(graph_file& graph, vertex_pair ends, std::string_view mark, source const& file,
                     std::size_t line, directions arrows) {
    auto const kind = link_of(mark).value_or(link::dash);
    if (kind == link::before || kind == link::after)
        file.fail(line, "a line with ", cited(mark),
                  " looks like a line of an order, and the graph is the first argument; if it is "
                  "an edge, pass --columns 1,3");
    if (kind == link::both_ways || kind == link::circled) {
        if (arrows != directions::dropped)
            file.fail(line, cited(mark), " marks ",
                      kind == link::both_ways ? "a bidirected edge"
                                              : "an edge of a partial ancestral graph",
                      ", which a partly directed graph does not have; write 'a -> b' or 'a -- b'");
        file.note(0, dropped_directions);
    }
    if (kind == link::forward)
        graph.details.arcs.push_back(ends);
    else if (kind == link::backward)
        graph.details.arcs.emplace_back(ends.second, ends.first);
    else
        graph.edges.push_back(ends);
}

void reserve_edges(graph_file& graph, source const& file, std::uint64_t promised) {
    graph.edges.reserve(std::min<std::uint64_t>(promised, file.text().size() / 2));
}

void check_limits(graph_file const& graph, source const& file, std::size_t line) {
    if (graph.names.size() > max_vertices)
        file.fail(line, "more vertices than the limit of ", max_vertices);
    if (graph.edges.size() + graph.details.arcs.size() + graph.unstated.size() > max_edges)
        file.fail(line, "more edges than the limit of ", max_edges);
}

} // namespace psop
