// An edge list under a line that counts its vertices and edges: `n m`, `n n m`, `n`, or `n` and `m`
// on a line each.

#include "formats/edge_header.hpp"
#include "formats/readers.hpp"
#include "formats/readings.hpp"
#include "text/limits.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

struct stated_counts {
    std::uint64_t vertices;
    std::optional<std::uint64_t> edges;
    std::size_t rows = 1; ///< That the counts take up.
};

std::optional<stated_counts> counts_at_top(std::vector<row> const& head) {
    auto const vertices = head.empty() ? std::nullopt : parse_count(head[0][0].text);
    if (!vertices || *vertices > max_vertices)
        return std::nullopt;
    auto const& first = head[0];
    if (first.width() == 1) {
        if (head.size() > 1 && head[1].width() == 1 && parse_count(head[1][0].text))
            return stated_counts{*vertices, parse_count(head[1][0].text), 2};
        return stated_counts{*vertices, std::nullopt};
    }
    auto const edges = parse_count(first.cells.back().text);
    if (!edges || first.width() > 3 || (first.width() == 3 && first[1].text != first[0].text))
        return std::nullopt;
    return stated_counts{*vertices, edges};
}

/// The rows below the counts.
struct counted_body {
    std::uint64_t rows = 0;
    vertex_names names;
    bool is_numbered = true;
    bool has_lone_names = false;
    std::uint64_t lowest = UINT64_MAX, highest = 0;
    std::size_t narrowest = SIZE_MAX;
};

/// Nothing once the body has more vertices, or higher ones, than the counts allow.
std::optional<counted_body> survey_body(table const& rows, stated_counts const& counts) {
    counted_body body;
    std::size_t passed = 0;
    row current;
    for (row_reader reader(rows.file(), rows.syntax()); reader.next(current);) {
        if (passed++ < counts.rows)
            continue;
        body.has_lone_names = body.has_lone_names || current.width() < 2;
        body.narrowest = std::min(body.narrowest, current.width());
        ++body.rows;
        for (std::size_t column = 0; column < std::min<std::size_t>(current.width(), 2); ++column) {
            body.names.intern(current[column].text);
            auto const number = parse_count(current[column].text);
            body.is_numbered = body.is_numbered && number;
            body.lowest = std::min(body.lowest, number.value_or(UINT64_MAX));
            body.highest = std::max(body.highest, number.value_or(0));
        }
        if (body.names.size() > counts.vertices || body.highest > counts.vertices)
            return std::nullopt;
    }
    return body;
}

std::optional<evidence> evidence_of(table_case const& given, stated_counts const& counts,
                                    counted_body const& body) {
    auto const& first = given.rows.head().front();
    bool const has_all = body.names.size() == counts.vertices;
    bool const n_is_vertex = body.names.find(first[0].text).has_value();
    if (!counts.edges) {
        if (n_is_vertex && has_all)
            return std::nullopt; // Both readings give one graph.
        if (!body.is_numbered)
            return has_all ? std::optional(evidence::mixed) : std::nullopt;
        return 2 * std::uint64_t{body.names.size()} >= counts.vertices ||
                       body.rows == counts.vertices
                   ? std::optional(evidence::mixed)
                   : std::nullopt;
    }
    std::uint64_t const m = *counts.edges;
    // As an edge, the counts of a file that is cut short would name a vertex far above the rest.
    if (body.rows != m && (body.rows != 2 * m || m < 2))
        return has_all && m > counts.vertices + 1 && first.width() == 2
                   ? std::optional(evidence::mixed)
                   : std::nullopt;
    if (first.width() != 2 || body.narrowest > 2)
        return evidence::clear;
    bool const is_no_edge =
        !body.is_numbered || m > counts.vertices || (body.lowest == 0 && !n_is_vertex);
    // A small tree may well open with the edge between its two highest vertices.
    bool const may_be_chance = body.is_numbered && m < std::min<std::uint64_t>(counts.vertices, 20);
    if (is_no_edge && !may_be_chance && body.rows == m && (has_all || m > counts.vertices + 1))
        return evidence::clear;
    return is_no_edge || body.rows == m ? std::optional(evidence::mixed) : std::nullopt;
}

} // namespace

std::optional<claim> weigh_counts(table_case const& given) {
    auto const counts = counts_at_top(given.rows.head());
    if (!counts || given.options.table.header || given.rows.head().size() <= counts->rows)
        return std::nullopt;
    auto const body = survey_body(given.rows, *counts);
    if (!body || body->has_lone_names)
        return std::nullopt;
    auto const strength = evidence_of(given, *counts, *body);
    if (!strength)
        return std::nullopt;
    return claim{*strength, given.rows.head().front().line,
                 "an edge list that opens with its counts", "pass --format counted",
                 [&given] { return read_counted_edges(given); }};
}

graph_file read_counted_edges(table_case const& given) {
    auto const& file = given.rows.file();
    auto const& head = given.rows.head();
    std::size_t const line = head.empty() ? 0 : head.front().line;
    auto const counts = counts_at_top(head);
    if (!counts)
        file.fail(line, "expected 'VERTICES EDGES', with no more vertices than the limit of ",
                  max_vertices);
    auto const body = survey_body(given.rows, *counts);
    if (!body || (body->lowest == 0 && body->highest == counts->vertices))
        file.fail(line, "the edges name more vertices, or higher ones, than the ", counts->vertices,
                  " counted here; --skip ", head[counts->rows - 1].line, " passes over the counts");
    if (counts->edges && body->rows != 2 * *counts->edges)
        check_count(file, given.options, line, *counts->edges, body->rows, "edges");

    table_options below = given.options.table;
    below.header = false;
    row_syntax syntax = given.rows.syntax();
    syntax.skip = head[counts->rows - 1].line;
    table const rows(file, below, syntax);
    graph_file graph = read_edge_rows(rows, rows.without_header(), given.options);
    if (graph.names.size() == counts->vertices)
        return graph;
    std::uint64_t const first = body->lowest == 0 ? 0 : 1;
    if (!body->is_numbered)
        file.fail(line, "of the ", counts->vertices, " vertices counted here, only ",
                  graph.names.size(), " are named; --skip ", syntax.skip,
                  " passes over the counts");
    if (first == 1 && body->highest < counts->vertices)
        file.note(line, "the vertices are taken to be numbered from 1");
    for (std::uint64_t v = 0; v < counts->vertices; ++v)
        graph.names.intern(std::to_string(first + v));
    if (graph.names.size() != counts->vertices)
        file.fail(line, "some vertex numbers begin with 0; --skip ", syntax.skip,
                  " passes over the counts");
    return graph;
}

} // namespace psop
