#include "output/writing.hpp"

#include "formats/readings.hpp"
#include "text/quoting.hpp"

namespace psop {
namespace {

bool reads_as_plain_list(std::string const& text, std::string const& file_name) {
    reporter silent;
    try {
        return is_plain_edge_list({file_name, text, silent});
    } catch (error const&) {
        return false;
    }
}

void append_pair(std::string& out, vertex_names const& names, vertex_pair pair,
                 std::string_view between) {
    append_cell(out, names[pair.first]);
    out += between;
    append_cell(out, names[pair.second]);
    out += '\n';
}

} // namespace

std::string cell_text(vertex_names const& names, vertex v) {
    return row_text(names, {v});
}

std::string row_text(vertex_names const& names, std::vector<vertex> const& vertices,
                     std::string_view between) {
    std::string out;
    for (vertex const v : vertices) {
        if (!out.empty())
            out += between;
        append_cell(out, names[v]);
    }
    return out;
}

std::string ordering_text(vertex_names const& names, std::vector<vertex> const& vertices) {
    std::string out;
    for (vertex const v : vertices)
        append_line(out, names[v]);
    return out;
}

std::string order_text(vertex_names const& names, std::vector<vertex_pair> const& pairs) {
    std::string out;
    for (auto const& pair : pairs)
        append_pair(out, names, pair, " < ");
    return out;
}

std::string edge_list_text(vertex_names const& names, std::vector<vertex_pair> const& edges,
                           std::string const& file_name) {
    std::string out;
    std::vector<bool> has_edge(names.size());
    for (auto const& edge : edges) {
        append_pair(out, names, edge, " ");
        has_edge[edge.first] = has_edge[edge.second] = true;
    }
    for (vertex v = 0; v < names.size(); ++v)
        if (!has_edge[v])
            out += cell_text(names, v) + '\n';
    if (!reads_as_plain_list(out, file_name))
        out.insert(0, concat(plain_list_marker, '\n'));
    return out;
}

} // namespace psop
