// The formats that number their vertices.

#include "formats/labels.hpp"
#include "output/graph_writers.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

/// Gives each vertex the number that is its name, if all have one. False if not.
bool number_by_name(vertex_names const& names, vertex first, std::vector<vertex_pair>& edges) {
    auto const numbers = numbers_from(names, first);
    if (!numbers)
        return false;
    for (auto& [u, v] : edges) {
        u = (*numbers)[u];
        v = (*numbers)[v];
    }
    simplify(edges, names.size());
    return true;
}

void append_name_comments(std::string& out, char mark, vertex_names const& names) {
    for (vertex v = 0; v < names.size(); ++v) {
        out += mark;
        out += name_comment;
        out += std::to_string(v + 1) + ' ';
        append_cell(out, names[v]);
        out += '\n';
    }
}

void append_neighbours(std::string& out, vertex count, std::vector<vertex_pair> const& edges) {
    std::vector<std::string> lines(count);
    auto const append = [&](vertex u, vertex v) {
        lines[u] += (lines[u].empty() ? "" : " ") + std::to_string(v + 1);
    };
    for (auto const& [u, v] : edges) {
        append(u, v);
        append(v, u);
    }
    for (auto const& line : lines)
        out += line + '\n';
}

class sextet_writer {
public:
    void put(std::uint64_t value, std::uint64_t bits) {
        while (bits-- > 0) {
            if (spare_ == 0) {
                text_ += '?';
                spare_ = 6;
            }
            --spare_;
            text_.back() =
                static_cast<char>(text_.back() + static_cast<int>((value >> bits & 1U) << spare_));
        }
    }

    std::uint64_t spare() const { return spare_; }
    std::string const& text() const { return text_; }

private:
    std::string text_;
    std::uint64_t spare_ = 0;
};

void put_sparse_edges(sextet_writer& out, std::uint64_t n, std::vector<vertex_pair> const& edges) {
    std::uint64_t width = 0;
    while (std::uint64_t{1} << width < n)
        ++width;
    vertex current = 0;
    for (auto const& [high, low] : edges) {
        out.put(high == current ? 0 : 1, 1);
        if (high > current + 1) {
            out.put(high, width);
            out.put(0, 1);
        }
        out.put(low, width);
        current = high;
    }
    // Padding of ones alone would spell a loop at the last vertex.
    if (n == std::uint64_t{1} << width && current + 2 == n && out.spare() > width)
        out.put(0, 1);
    out.put(UINT64_MAX, out.spare());
}

} // namespace

std::string numbered_text(format kind, vertex_names const& names, std::vector<vertex_pair> edges) {
    bool const is_matrix = kind == format::matrix_market;
    vertex const n = names.size();
    std::string out = is_matrix ? "%%MatrixMarket matrix coordinate pattern symmetric\n" : "";
    if (!number_by_name(names, 1, edges))
        append_name_comments(out, is_matrix || kind == format::metis ? '%' : 'c', names);
    out += kind == format::dimacs ? "p edge " : kind == format::pace ? "p tw " : "";
    out += concat(is_matrix ? concat(n, ' ') : "", n, ' ', edges.size(), '\n');
    if (kind == format::metis) {
        append_neighbours(out, n, edges);
        return out;
    }
    for (auto const& [u, v] : edges) {
        out += kind == format::dimacs ? "e " : "";
        // A symmetric matrix stores its lower triangle.
        out += std::to_string((is_matrix ? v : u) + 1) + ' ';
        out += std::to_string((is_matrix ? u : v) + 1) + '\n';
    }
    return out;
}

std::string graph6_text(vertex_names const& names, std::vector<vertex_pair> edges, bool sparse) {
    number_by_name(names, 0, edges);
    for (auto& [u, v] : edges)
        std::swap(u, v);
    std::sort(edges.begin(), edges.end());
    vertex const n = names.size();
    std::uint64_t const escapes = n < 63 ? 0 : n < 258'048 ? 1 : 2;
    sextet_writer out;
    out.put(UINT64_MAX, 6 * escapes);
    out.put(n, escapes == 0 ? 6 : 18 * escapes);
    if (sparse) {
        put_sparse_edges(out, n, edges);
        return ':' + out.text() + '\n';
    }
    auto next = edges.begin();
    for (vertex high = 0; high < n; ++high)
        for (vertex low = 0; low < high; ++low) {
            bool const is_edge = next != edges.end() && *next == vertex_pair(high, low);
            out.put(is_edge ? 1 : 0, 1);
            next += is_edge ? 1 : 0;
        }
    return out.text() + '\n';
}

} // namespace psop
