#pragma once

#include "tables/table.hpp"

namespace psop {

/// Decides whether an edge list has a header. Any word can be a vertex, so this weighs the titles,
/// whether they come again as names, and whether they stand over numbers. It fails when in doubt.
table_layout find_edge_layout(table const& rows);

/// Whether titles such as node1 and node2 are two of many such names.
bool has_names_in_series(table const& rows, row const& titles);

/// Whether no row passes for titles, and nothing sets the first apart from the others.
bool opens_with_plain_data(table const& rows);

} // namespace psop
