#pragma once

// The readings that a table allows. Each is weighed in a file of its own, and readings.cpp chooses.

#include "formats/graph_file.hpp"
#include "formats/table_sample.hpp"

#include <functional>
#include <optional>
#include <string>

namespace psop {

enum class evidence { faint, mixed, clear };

/// The case for reading a file as something other than a plain edge list.
struct claim {
    evidence strength;
    std::size_t line;                   ///< Where the evidence shows.
    std::string reading;                ///< "an adjacency matrix". Empty if it needs no note.
    std::string way_out;                ///< What gets that reading: "pass --format matrix"
    std::function<graph_file()> read{}; ///< Null if psop has no such reading.
};

/// What a weigher sees. It outlives the claims.
struct table_case {
    table const& rows;
    table_sample const& sample;
    graph_options const& options;
};

// These look at lines, since their files have no columns. `is_named`: --format or the extension
// names the reading, so a file that does not fit it is an error.
std::optional<claim> weigh_colon_lists(source const& file, graph_options const& options,
                                       bool is_named);
std::optional<claim> weigh_lgl(source const& file, graph_options const& options);
std::optional<claim> weigh_tgf(source const& file, graph_options const& options);
std::optional<claim> weigh_typed_edges(source const& file, graph_options const& options);

std::optional<claim> weigh_matrix(table_case const& given);
std::optional<claim> weigh_row_names(table_case const& given);
std::optional<claim> weigh_counts(table_case const& given);
std::optional<claim> weigh_adjacency_lists(table_case const& given);
std::optional<claim> weigh_interactions(table_case const& given);
std::optional<claim> weigh_other_columns(table_case const& given);
std::optional<claim> weigh_unread_cells(table_case const& given);

graph_file read_typed_edges(source const& file, graph_options const& options, bool with_dashes);
graph_file read_matrix(table_case const& given);
graph_file read_counted_edges(table_case const& given);
graph_file read_adjacency_lists(table_case const& given);
graph_file read_interactions(table_case const& given); ///< SIF: `subject relation object...`

/// An edge a row, between the columns of `layout`.
graph_file read_edge_rows(table const& rows, table_layout const& layout,
                          graph_options const& options);

/// Whether the text is two columns of names, which no evidence disputes and no note qualifies.
bool is_plain_edge_list(source const& file);

} // namespace psop
