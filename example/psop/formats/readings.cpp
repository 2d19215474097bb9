// What a table means. This is the one place that decides it:
//   1. An option or an extension that names a reading settles it.
//   2. Otherwise the readings are weighed, the most particular first, until one finds evidence.
//   3. Clear evidence: that reading is taken, with a note. Mixed evidence: psop stops and asks.
//   4. No evidence: the plain edge list stands, and fails on any row that it cannot account for.
//      It stands too, with a note, against faint evidence, and if psop may have written it.

#include "formats/readings.hpp"

#include "formats/edge_header.hpp"
#include "formats/own_output.hpp"
#include "formats/readers.hpp"
#include "tables/separator.hpp"
#include "text/line_reader.hpp"

namespace psop {
namespace {

std::optional<claim> weigh_lines(source const& file, graph_options const& options, format kind) {
    if (options.table.separator.value_or(blanks) != blanks)
        return std::nullopt;
    held_notes const dropped(file);
    try {
        if (kind == format::typed)
            return weigh_typed_edges(file, options);
        if (kind == format::edges)
            for (auto const weigh : {weigh_tgf, weigh_lgl})
                if (auto found = weigh(file, options))
                    return found;
        if (auto found = weigh_colon_lists(file, options, kind == format::adjacency_list))
            return found;
        return kind == format::adjacency_list ? std::nullopt : weigh_typed_edges(file, options);
    } catch (error const&) {
        return std::nullopt; // Its quotes are a spreadsheet's.
    }
}

std::optional<claim> weigh_table(table_case const& given) {
    if (given.sample.rows() == 0)
        return std::nullopt;
    // --format edges leaves open only where the edges begin, and which columns hold their ends.
    if (given.options.forced_format == format::edges) {
        if (auto counts = weigh_counts(given)) {
            if (counts->strength == evidence::mixed)
                counts->strength = evidence::faint;
            return counts;
        }
        auto const rows_named = weigh_row_names(given);
        return rows_named ? rows_named : weigh_other_columns(given);
    }
    for (auto const weigh : {weigh_matrix, weigh_row_names, weigh_counts, weigh_interactions,
                             weigh_adjacency_lists, weigh_other_columns, weigh_unread_cells})
        if (auto found = weigh(given))
            return found;
    return std::nullopt;
}

std::string cited_line(source const& file, std::size_t line) {
    line_reader lines(file);
    while (lines.number() < line && lines.next()) {
    }
    return cited(lines.rest());
}

// Nobody triangulates a graph whose only vertices are `1-2` and `2-3`, but people type such edges.
bool prevails(claim const& found, source const& file) {
    bool const is_own = found.strength == evidence::mixed || has_own_form(file);
    if (found.strength != evidence::faint && !(is_own && could_be_unmarked_output(file)))
        return true;
    file.note(found.line, concat("read as a plain edge list, though it may be ",
                                 found.reading.empty() ? "edges joined by marks" : found.reading,
                                 ". If it is, ", found.way_out));
    return false;
}

graph_file follow(claim const& found, source const& file) {
    constexpr char const* plain = "--columns 1,2 reads a plain edge list";
    if (found.strength == evidence::mixed || !found.read)
        file.fail(found.line, cited_line(file, found.line),
                  found.strength == evidence::mixed ? " may be " : " looks like ", "part of ",
                  found.reading, ". If it is, ", found.way_out, "; if not, ", plain);
    if (!found.reading.empty())
        file.note(0, concat("read as ", found.reading, "; ", plain));
    return found.read();
}

row_syntax table_syntax(source const& file, graph_options const& options, format kind) {
    char const implied = kind == format::csv     ? ','
                         : kind == format::tsv   ? '\t'
                         : kind == format::edges ? blanks
                                                 : separator_by_extension(file);
    // Cytoscape's rule: once a file has a tab, its names may hold spaces.
    if (kind == format::sif && !options.table.separator && contains(file.text(), '\t'))
        return {'\t', false, options.table.skip};
    {
        held_notes notes(file);
        auto const syntax = detect_row_syntax(file, options.table, implied, false);
        bool const has_barred_names = syntax.separator == '|' && !options.table.separator &&
                                      has_own_form(file) && could_be_unmarked_output(file);
        if (!has_barred_names) {
            notes.release();
            return syntax;
        }
    }
    file.note(0, "bars are taken to be part of the names; --separator '|' says otherwise");
    return {blanks, false, options.table.skip};
}

using table_reader = graph_file (*)(table_case const&);

table_reader named_reading(format kind) {
    switch (kind) {
    case format::matrix:
        return read_matrix;
    case format::counted:
        return read_counted_edges;
    case format::adjacency_list:
        return read_adjacency_lists;
    case format::sif:
        return read_interactions;
    default:
        return nullptr;
    }
}

} // namespace

graph_file read_table(source const& file, graph_options const& options, format kind) {
    auto const named = options.table.columns.empty() ? named_reading(kind) : nullptr;
    bool const is_open = options.table.columns.empty() && !is_marked_plain(file);
    if (is_open && (named == nullptr || kind == format::adjacency_list))
        if (auto const found = weigh_lines(file, options, kind)) {
            if (named != nullptr)
                return found->read();
            if (kind == format::typed || prevails(*found, file))
                return follow(*found, file);
        }

    table const rows(file, options.table, table_syntax(file, options, kind));
    if (is_open || named != nullptr) {
        table_sample const sample(rows, named != nullptr);
        table_case const given{rows, sample, options};
        if (named != nullptr)
            return named(given);
        if (auto const found = weigh_table(given); found && prevails(*found, file))
            return follow(*found, file);
    }
    return read_edge_rows(rows, find_edge_layout(rows), options);
}

bool is_plain_edge_list(source const& file) {
    held_notes const notes(file);
    graph_options const options;
    try {
        if (detect_format(file) != format::edges || weigh_lines(file, options, format::edges))
            return false;
        table const rows(file, options.table, table_syntax(file, options, format::edges));
        table_sample const sample(rows, false);
        return !weigh_table({rows, sample, options}) && !find_edge_layout(rows).header &&
               notes.empty();
    } catch (error const&) {
        return false;
    }
}

} // namespace psop
