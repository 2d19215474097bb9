#pragma once

#include "tables/row_reader.hpp"
#include "tables/table_options.hpp"

namespace psop {

/// How the rows of a file are split: as the options say, as Excel's `sep=` line says, or as most of
/// its lines suggest. Any separator but `implied`, that of the file's format, is noted.
row_syntax detect_row_syntax(source const& file, table_options const& options, char implied,
                             bool chains);

/// A comma for .csv, a tab for .tsv and .tab, and otherwise blanks.
char separator_by_extension(source const& file);

/// "commas", "tabs" and so on.
std::string separator_name(char separator);

} // namespace psop
