// A signature in the text decides the format, then the extension, then the shape of the lines.

#include "formats/format_table.hpp"
#include "formats/own_output.hpp"
#include "formats/readers.hpp"
#include "tables/row_reader.hpp"
#include "text/line_reader.hpp"

namespace psop {
namespace {

bool has_problem_line(source const& file) {
    line_reader lines(file);
    if (!lines.next_content("c%#") || lines.word() != "p")
        return false;
    auto const kind = lines.word();
    if (!parse_count(lines.word()))
        return false;
    if (!is_number(kind))
        return parse_count(lines.word()).has_value();
    // `p 4 4` may be a weighted edge too, but `e 1 2` does not follow that again and again.
    std::size_t edges = 0;
    for (; lines.next_content("c%#"); ++edges)
        if (!is_one_of(lines.word(), "e a n") || !parse_count(lines.word()))
            return false;
    return edges > 0;
}

// Version 0.1 put its marker above any list that opens as DOT, and above most that open as GML,
// Pajek or JSON.
bool is_own_list_like(format kind, source const& file) {
    return kind != format::dot && has_own_form(file) &&
           (!is_among(kind, format::gml, format::pajek, format::json) ||
            could_be_unmarked_output(file));
}

std::optional<format> format_by_signature(source const& file, std::string_view first_line) {
    auto const start = lowercase(first_line.substr(0, 20));
    auto const begins = [&](auto... prefixes) { return (starts_with(start, prefixes) || ...); };
    if (begins("%%matrixmarket", "%matrixmarket"))
        return format::matrix_market;
    if (begins(">>graph6<<", ">>sparse6<<", ">>digraph6<<"))
        return format::graph6;
    if (begins("<?xml", "<graphml", "<!--", "<!doctype", "<html", "<gexf", "<graph ", "<gxl"))
        return format::graphml;
    if (has_problem_line(file))
        return format::dimacs;
    for (auto const& entry : format_table())
        if (entry.has_signature != nullptr && entry.has_signature(file) &&
            !is_own_list_like(entry.kind, file))
            return entry.kind;
    return std::nullopt;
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
    held_notes const dropped(file);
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

// METIS has a line for each vertex, and no number above their count.
bool is_edge_list_named_metis(source const& file) {
    line_reader lines(file);
    if (!lines.next_content("%#"))
        return false;
    auto const vertices = parse_count(lines.word());
    auto const width = [](std::string_view rest) {
        std::size_t count = 1;
        while (!take_word(rest).empty())
            ++count;
        return count;
    };
    std::size_t const columns = width(lines.rest());
    std::uint64_t rows = 0;
    bool has_stray_name = false;
    for (; lines.next_content("%#"); ++rows) {
        for (auto rest = lines.rest(); !rest.empty();) {
            auto const number = parse_count(take_word(rest));
            has_stray_name =
                has_stray_name || !number || number == 0U || (number > vertices && columns == 2);
        }
        lines.word();
        if (vertices && (width(lines.rest()) != columns || columns < 2 || columns > 3))
            return false;
    }
    return vertices ? rows != *vertices && (has_stray_name || rows > *vertices + 1) &&
                          !reads_as_metis(file)
                    : rows > 0;
}

// Version 0.1 wrote no bare edge list under the extensions of these.
bool is_released_format(format kind) {
    return is_among(kind, format::dimacs, format::pace, format::matrix_market, format::metis,
                    format::graph6, format::dot, format::graphml);
}

// People give an edge list any extension, so one that names a format yields to the text.
bool belies_extension(source const& file, format kind) {
    if (kind == format::metis)
        return is_edge_list_named_metis(file);
    if (kind == format::pajek)
        return true; // It has shown no signature.
    bool const always_decides = is_released_format(kind);
    // Version 0.1 did not look past `.gz`, and wrote plain text under such a name.
    if (is_open_table(kind) ||
        (always_decides && (format_by_extension(file.name()) ||
                            (kind == format::graph6 && all_lines_are_graph6(file)))))
        return false;
    return has_own_form(file) || could_be_unmarked_output(file) ||
           (!always_decides && kind != format::adjacency_list && !file.text().empty() &&
            !contains(file.text(), '#') && has_only_pairs(file));
}

} // namespace

format detect_format(source const& file) {
    line_reader lines(file);
    lines.next_content("");
    if (lines.rest() == plain_list_marker)
        return format::edges;
    if (auto const kind = format_by_signature(file, lines.rest()))
        return *kind;
    auto const named = format_by_extension(file);
    bool const is_belied = named && belies_extension(file, *named);
    if (!named || is_belied ||
        !(is_released_format(*named) || is_among(*named, format::adjacency_list, format::sif)))
        refuse_foreign_format(file);
    if (is_belied) {
        file.note(0, concat("read as a table, since it is not what ", file.extension(),
                            " stands for; --format says otherwise"));
        return format::edges;
    }
    if (named)
        return *named;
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
