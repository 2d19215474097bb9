#include "formats/readers.hpp"
#include "text/line_reader.hpp"

namespace psop {
namespace {

struct matrix_banner {
    bool dense = false;
    int values = 0; ///< How many numbers make one entry's value.
    std::string symmetry = "general";
};

matrix_banner read_banner(line_reader& lines) {
    auto const keyword = [&](char const* what, std::string_view allowed) {
        auto word = lowercase(lines.word());
        if (!is_one_of(word, allowed))
            lines.fail_expecting(what, word);
        return word;
    };
    if (!lines.next_content(""))
        lines.fail("the file ends before its '%%MatrixMarket' line");
    keyword("'%%MatrixMarket' (--format names another format)", "%%matrixmarket %matrixmarket");
    keyword("'matrix'", "matrix");
    matrix_banner banner;
    banner.dense = keyword("'coordinate' or 'array'", "coordinate array") == "array";
    auto const field = keyword("'real', 'integer', 'complex' or 'pattern'",
                               "real double integer unsigned-integer complex pattern");
    banner.values = field == "pattern" ? 0 : field == "complex" ? 2 : 1;
    if (!lines.at_line_end())
        banner.symmetry = keyword("'general', 'symmetric', 'skew-symmetric' or 'hermitian'",
                                  "general symmetric skew-symmetric hermitian");
    return banner;
}

// Every place of an array is stored, so all that is left to read is whether the file is whole.
void read_array(line_reader& lines, matrix_banner const& banner, graph_file& graph) {
    std::uint64_t const n = graph.names.size();
    std::uint64_t const pairs = n * (n - 1) / 2;
    if (banner.values == 0)
        lines.fail("an array cannot be a pattern");
    if (pairs > max_edges)
        lines.fail("the array has ", pairs, " edges, above the limit of ", max_edges);
    std::uint64_t const entries = banner.symmetry == "general"          ? n * n
                                  : banner.symmetry == "skew-symmetric" ? pairs
                                                                        : pairs + n;
    std::uint64_t const promised = entries * static_cast<std::uint64_t>(banner.values);
    std::uint64_t found = 0;
    while (lines.next_content("%"))
        for (; !lines.at_line_end(); ++found)
            lines.skip_value("a value");
    if (found != promised)
        lines.fail("the array needs ", promised, " numbers but the file holds ", found,
                   found < promised ? ": it is truncated" : "");
    for (vertex u = 0; u < n; ++u)
        for (vertex v = u + 1; v < n; ++v)
            graph.edges.emplace_back(u, v);
}

} // namespace

graph_file read_matrix_market(source const& file, graph_options const& options) {
    line_reader lines(file);
    auto const banner = read_banner(lines);
    if (!lines.next_content("%"))
        lines.fail("the file is truncated before its size line");
    auto const n = static_cast<vertex>(lines.count("the number of rows", max_vertices));
    if (auto const columns = lines.count("the number of columns", max_vertices); columns != n)
        lines.fail("the matrix is ", n, " by ", columns, "; only a square one is a graph");
    graph_file graph{vertex_names::numbered(n, 1), {}};
    if (banner.dense) {
        read_array(lines, banner, graph);
        file.note(0, "an array stores every entry, zeros included, so its graph is complete");
        return graph;
    }

    auto const entries = lines.count("the number of entries", max_edges);
    reserve_edges(graph, file, entries);
    while (lines.next_content("%")) {
        vertex const row = lines.vertex_number(n);
        graph.edges.emplace_back(row, lines.vertex_number(n));
        for (int i = 0; i < banner.values; ++i)
            lines.skip_value("the entry's value");
    }
    check_limits(graph, file, lines.number());
    check_count(file, options, lines.number(), entries, graph.edges.size(), "entries");
    return graph;
}

} // namespace psop
