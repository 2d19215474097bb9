// graph6, sparse6 and digraph6, by Brendan McKay's description of the formats of nauty.

#include "formats/readers.hpp"
#include "text/line_reader.hpp"

namespace psop {
namespace {

/// The bits of a run of characters from '?' to '~', six to a character, highest first.
class sextet_bits {
public:
    explicit sextet_bits(std::string_view characters) : characters_(characters) {}

    std::uint64_t left() const { return 6 * characters_.size() - taken_; }

    std::uint64_t take(std::uint64_t count) {
        std::uint64_t value = 0;
        for (; count > 0; --count, ++taken_) {
            auto const sextet = static_cast<unsigned>(characters_[taken_ / 6] - '?');
            value = value << 1U | (sextet >> (5 - taken_ % 6) & 1U);
        }
        return value;
    }

private:
    std::string_view characters_;
    std::uint64_t taken_ = 0;
};

struct encoded_graph {
    bool sparse = false;
    bool directed = false;
    std::uint64_t vertices = 0;
    sextet_bits bits{{}};
    std::string fault; ///< Empty when the line is well formed.
};

encoded_graph open_encoded(std::string_view line) {
    encoded_graph graph;
    auto const faulty = [&](auto const&... cause) {
        graph.fault = concat(cause...);
        return graph;
    };
    if (starts_with(line, ";"))
        return faulty("incremental sparse6 is not read; expand it with nauty's copyg");
    graph.sparse = starts_with(line, ":");
    graph.directed = starts_with(line, "&");
    line.remove_prefix(graph.sparse || graph.directed ? 1 : 0);
    for (char const& c : line)
        if (c < '?' || c > '~')
            return faulty(cited({&c, 1}), " is not a character of graph6 or sparse6");

    std::size_t const escapes = starts_with(line, "~~") ? 2 : starts_with(line, "~") ? 1 : 0;
    std::uint64_t const size_bits = escapes == 0 ? 6 : 18 * escapes;
    graph.bits = sextet_bits(line.substr(escapes));
    if (graph.bits.left() < size_bits)
        return faulty("the line is truncated in its number of vertices");
    std::uint64_t const n = graph.vertices = graph.bits.take(size_bits);
    if (n > max_vertices)
        return faulty("the number of vertices is ", n, ", above the limit of ", max_vertices);
    std::uint64_t const needed = ((graph.directed ? n * n : n * (n - 1) / 2) + 5) / 6;
    std::uint64_t const found = graph.bits.left() / 6;
    if (!graph.sparse && found != needed)
        return faulty(n, " vertices need ", needed, " characters of edges but the line holds ",
                      found, found < needed ? ": it is truncated" : "");
    return graph;
}

void decode_matrix(encoded_graph& encoded, graph_file& graph) {
    vertex const n = graph.names.size();
    for (vertex v = 0; v < n; ++v)
        for (vertex u = 0; u < (encoded.directed ? n : v); ++u)
            if (encoded.bits.take(1) == 1)
                (encoded.directed ? graph.details.arcs : graph.edges).emplace_back(v, u);
}

/// False when the line stops in the middle of an edge.
bool decode_sparse(encoded_graph& encoded, graph_file& graph) {
    std::uint64_t const n = encoded.vertices;
    std::uint64_t width = 0;
    while (std::uint64_t{1} << width < n)
        ++width;
    auto& bits = encoded.bits;
    for (std::uint64_t v = 0; bits.left() > width;) {
        v += bits.take(1);
        std::uint64_t const x = bits.take(width);
        if (x > v)
            v = x;
        else if (v < n)
            graph.edges.emplace_back(static_cast<vertex>(x), static_cast<vertex>(v));
    }
    // Padding is all ones, after at most one zero.
    bits.take(std::min<std::uint64_t>(bits.left(), 1));
    while (bits.left() > 0)
        if (bits.take(1) == 0)
            return false;
    return true;
}

std::string_view without_graph6_header(std::string_view line) {
    for (std::string_view const header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"})
        if (starts_with(line, header))
            return line.substr(header.size());
    return line;
}

} // namespace

bool is_graph6_line(std::string_view line) {
    return open_encoded(line).fault.empty();
}

graph_file read_graph6(source const& file, graph_options const& options) {
    graph_file graph;
    std::size_t count = 0;
    for (line_reader lines(file); lines.next();) {
        auto const line = without_graph6_header(lines.rest());
        if (line.empty() || ++count != options.graph_number)
            continue;
        auto encoded = open_encoded(line);
        if (!encoded.fault.empty())
            lines.fail(encoded.fault);
        graph.names = vertex_names::numbered(static_cast<vertex>(encoded.vertices), 0);
        if (!encoded.sparse)
            decode_matrix(encoded, graph);
        else if (!decode_sparse(encoded, graph))
            lines.fail("the line is truncated in the middle of an edge");
        else if (ends_with(file.text(), line) && !contains(file.text(), '\n'))
            file.note(1, "sparse6 has no edge count and this line has no line end; check that it "
                         "is whole");
        check_limits(graph, file, lines.number());
    }
    announce_choice(file, options, count);
    return graph;
}

} // namespace psop
