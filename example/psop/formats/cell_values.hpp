#pragma once

// What the tools that save tables do to names: they write NA for none, and 2.0 for 2.

#include "formats/graph_file.hpp"
#include "tables/row_reader.hpp"

namespace psop {

/// Whether the cell is empty, or a bare word for a missing value.
bool is_missing(cell const& value, graph_options const& options);

/// Fails if the other names make it likely that the missing value on `line` is a name.
void check_missing_word(graph_file const& graph, source const& file, std::size_t line);

/// Fails if the empty first cells, from `line` on, may stand for the cell above them.
void check_not_filled_down(graph_file const& graph, source const& file, std::size_t line);

/// If all names are numbers, makes one vertex of `2` and `2.0`.
void merge_equal_numbers(graph_file& graph, source const& file);

} // namespace psop
