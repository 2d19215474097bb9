// The formats that spell the names of their vertices.

#include "output/graph_writers.hpp"
#include "output/writing.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"
#include "text/unicode.hpp"

namespace psop {
namespace {

/// A format that lists its vertices and then its edges. In the patterns, $ stands for the next
/// name, and @ and ^ for the next number from 0 and from 1.
struct listing_syntax {
    std::string opening;
    std::string_view vertex_line;
    std::string_view middle;
    std::string_view edge_line;
    std::string_view closing;
    std::string_view escaped; ///< The characters that need `escape`.
    std::string (*escape)(std::int32_t code);
    std::string_view between_lines = "\n";
    bool only_ascii = false;
};

std::string as_entity(std::int32_t code) {
    return "&#" + std::to_string(code) + ';';
}

std::string with_backslash(std::int32_t code) {
    return {'\\', static_cast<char>(code)};
}

std::optional<listing_syntax> listing_syntax_of(format kind, vertex count) {
    switch (kind) {
    case format::dot:
        return listing_syntax{"graph {\n", R"(  "$";)",   "", R"(  "$" -- "$";)", "}\n",
                              "\"",        with_backslash};
    case format::graphml:
        return listing_syntax{"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                              "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
                              "<graph edgedefault=\"undirected\">\n",
                              R"(  <node id="$"/>)",
                              "",
                              R"(  <edge source="$" target="$"/>)",
                              "</graph>\n</graphml>\n",
                              "&<>\"",
                              as_entity};
    case format::gml:
        return listing_syntax{"graph [\n", R"(  node [ id @ label "$" ])",
                              "",          "  edge [ source @ target @ ]",
                              "]\n",       "&\"",
                              as_entity,   "\n",
                              true};
    case format::pajek:
        return listing_syntax{
            concat("*Vertices ", count, '\n'), R"(^ "$")", "*Edges\n", "^ ^", "", "", nullptr};
    case format::json:
        return listing_syntax{
            "{\"directed\": false, \"multigraph\": false, \"graph\": {}, \"nodes\": [\n",
            R"(  {"id": "$"})",
            "], \"links\": [\n",
            R"(  {"source": "$", "target": "$"})",
            "]}\n",
            "\\\"",
            with_backslash,
            ",\n"};
    default:
        return std::nullopt;
    }
}

std::optional<std::string> spelling_in(format kind, listing_syntax const& syntax,
                                       std::string_view name) {
    if ((kind == format::dot && (ends_with(name, "\\") || name.find("\\\"") != name.npos)) ||
        (kind == format::pajek && (name.empty() || contains(name, '"') || contains(name, '\\'))))
        return std::nullopt;
    std::string spelling;
    while (!name.empty()) {
        auto const c = first_character(name);
        if (c.code < ' ' || c.code == 0xfffe || c.code == 0xffff)
            return std::nullopt;
        if (contains(syntax.escaped, name.front()) || (syntax.only_ascii && c.bytes > 1))
            spelling += syntax.escape(c.code);
        else
            spelling += name.substr(0, c.bytes);
        name.remove_prefix(c.bytes);
    }
    return spelling;
}

std::string listing_text(listing_syntax const& syntax, std::vector<std::string> const& spellings,
                         std::vector<vertex_pair> const& edges) {
    std::string out = syntax.opening;
    auto const append = [&](std::string_view pattern, vertex_pair ends, bool is_last) {
        for (char const c : pattern) {
            if (!contains("$@^", c)) {
                out += c;
                continue;
            }
            vertex const v = std::exchange(ends.first, ends.second);
            out += c == '$' ? spellings[v] : std::to_string(c == '@' ? v : v + 1);
        }
        out += is_last ? "\n" : syntax.between_lines;
    };
    for (vertex v = 0; v < spellings.size(); ++v)
        append(syntax.vertex_line, {v, v}, v + 1 == spellings.size());
    out += syntax.middle;
    for (auto const& edge : edges)
        append(syntax.edge_line, edge, &edge == &edges.back());
    out += syntax.closing;
    return out;
}

// A name that could pass for a missing value, a title or a number spelled twice is safer in a plain
// edge list, so the table is read back before it is trusted.
std::optional<std::string> spreadsheet_text(format kind, vertex_names const& names,
                                            std::vector<vertex_pair> const& edges) {
    std::string const separator = kind == format::csv ? "," : "\t";
    std::string out = "source" + separator + "target\n";
    for (auto const& [u, v] : edges)
        out += row_text(names, {u, v}, separator) + '\n';
    for (vertex const v : isolated_vertices(names.size(), edges))
        out += cell_text(names, v) + separator + '\n';
    try {
        reporter silent;
        auto const copy = read_graph({kind == format::csv ? "g.csv" : "g.tsv", out, silent});
        for (vertex v = 0; v < names.size(); ++v)
            if (!copy.names.find(names[v]))
                return std::nullopt;
        if (copy.names.size() == names.size() && copy.edges.size() == edges.size())
            return out;
        return std::nullopt;
    } catch (error const&) {
        return std::nullopt;
    }
}

} // namespace

std::optional<std::string> named_text(format kind, vertex_names const& names,
                                      std::vector<vertex_pair> const& edges) {
    if (kind == format::csv || kind == format::tsv)
        return spreadsheet_text(kind, names, edges);
    auto const syntax = listing_syntax_of(kind, names.size());
    if (!syntax)
        return std::nullopt;
    std::vector<std::string> spellings;
    spellings.reserve(names.size());
    for (vertex v = 0; v < names.size(); ++v) {
        auto spelling = spelling_in(kind, *syntax, names[v]);
        if (!spelling)
            return std::nullopt;
        spellings.push_back(std::move(*spelling));
    }
    return listing_text(*syntax, spellings, edges);
}

} // namespace psop
