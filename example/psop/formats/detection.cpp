// A signature in the text decides the format, then the extension, then the shape of the lines.

#include "formats/format_table.hpp"
#include "formats/readers.hpp"
#include "tables/row_reader.hpp"
#include "text/line_reader.hpp"

#include <array>
#include <filesystem>

namespace psop {
namespace {

bool has_problem_line(source const& file) {
    line_reader lines(file);
    if (!lines.next_content("c%#") || lines.word() != "p")
        return false;
    auto const kind = lines.word();
    return !is_number(kind) && parse_count(lines.word()) && parse_count(lines.word());
}

std::string_view skip_dot_comments(std::string_view text) {
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
        bool const block = starts_with(text, "/*");
        if (!block && !starts_with(text, "//") && !starts_with(text, "#"))
            return text;
        std::string_view const end = block ? "*/" : "\n";
        auto const at = text.find(end, 1);
        text = at == std::string_view::npos ? "" : text.substr(at + end.size());
    }
}

// [strict] (graph | digraph) [ID] {
bool opens_dot_graph(std::string_view text) {
    auto const next_token = [&] {
        text = skip_dot_comments(text);
        std::size_t const end =
            starts_with(text, "\"") ? text.find('"', 1) + 1 : text.find_first_of(" \t\n{\"/");
        auto const token = text.substr(0, std::max<std::size_t>(end, 1));
        text.remove_prefix(token.size());
        return lowercase(token.substr(0, 8));
    };
    auto keyword = next_token();
    if (keyword == "strict")
        keyword = next_token();
    if (!is_one_of(keyword, "graph digraph"))
        return false;
    auto const name = next_token();
    return name == "{" || next_token() == "{";
}

std::optional<format> format_by_signature(source const& file, std::string_view first_line) {
    auto const start = lowercase(first_line.substr(0, 20));
    auto const begins = [&](auto... prefixes) { return (starts_with(start, prefixes) || ...); };
    if (begins("%%matrixmarket", "%matrixmarket"))
        return format::matrix_market;
    if (begins(">>graph6<<", ">>sparse6<<", ">>digraph6<<"))
        return format::graph6;
    if (begins("<?xml", "<graphml", "<!--", "<!doctype", "<html", "<gexf"))
        return format::graphml;
    if (has_problem_line(file))
        return format::dimacs;
    if (opens_dot_graph(file.text()))
        return format::dot;
    for (auto const& entry : format_table())
        if (entry.has_signature != nullptr && entry.has_signature(file))
            return entry.kind;
    return std::nullopt;
}

// Almost any text passes for an edge list, so other well-known formats are turned away by name.
void refuse_foreign_format(source const& file) {
    line_reader lines(file);
    lines.next_content("#%");
    auto const first = lowercase(lines.rest().substr(0, 40));
    lines.next_content("#%");
    auto const second = lines.rest();
    char const* name = nullptr;
    if (starts_with(first, "*vertices") || starts_with(first, "*network"))
        name = "Pajek";
    else if (starts_with(first, "graph [") || (first == "graph" && second == "[") ||
             starts_with(first, "creator \""))
        name = "GML";
    else if (is_one_of(first, "{ [") || starts_with(first, "{\"") || starts_with(first, "[{") ||
             starts_with(first, "[["))
        name = "JSON";
    else if (starts_with(first, "version https://git-lfs"))
        name = "a Git LFS pointer";
    if (name != nullptr)
        file.fail(0, "this looks like ", name,
                  ", which psop does not read; if it is an edge list, pass --format edges");
}

bool all_lines_are_graph6(source const& file) {
    line_reader lines(file);
    std::size_t count = 0;
    for (; count < 100 && lines.next_content(""); ++count)
        if (!is_graph6_line(lines.rest()))
            return false;
    return count > 0;
}

// An edge list almost never passes METIS's checks of counts and symmetry by chance.
bool reads_as_metis(source const& file) {
    line_reader lines(file);
    if (!lines.next_content("%"))
        return false;
    auto const text = file.text();
    auto const vertices = parse_count(lines.word()).value_or(0);
    auto const line_ends = static_cast<std::uint64_t>(std::count(text.begin(), text.end(), '\n'));
    if (vertices < 2 || vertices > line_ends)
        return false;
    try {
        read_metis(file, {});
        return true;
    } catch (error const&) {
        return false;
    }
}

bool has_only_pairs(source const& file) {
    for (line_reader lines(file); lines.next_content("%");) {
        lines.word();
        if (lines.word().empty() || !lines.at_line_end())
            return false;
    }
    return true;
}

} // namespace

format detect_format(source const& file) {
    line_reader lines(file);
    lines.next_content("");
    if (lines.rest() == plain_list_marker)
        return format::edges;
    if (auto const kind = format_by_signature(file, lines.rest()))
        return *kind;
    if (auto const kind = format_by_extension(file.name()))
        return *kind;
    refuse_foreign_format(file);
    if (all_lines_are_graph6(file)) {
        file.note(0, "read as graph6 or sparse6; --format edges reads it as a list of names");
        return format::graph6;
    }
    if (reads_as_metis(file)) {
        if (has_only_pairs(file))
            file.fail(0, "this is both an edge list and a METIS file; pass --format edges or "
                         "--format metis");
        file.note(0, "read as METIS; --format edges reads it as an edge list");
        return format::metis;
    }
    return format::edges;
}

} // namespace psop
