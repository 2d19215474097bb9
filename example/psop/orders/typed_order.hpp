#pragma once

// Orders as people type them: `a->b->c;`, `a → b, c → d`, `a, b < c`.

#include "orders/vertex_files.hpp"

namespace psop {

/// Whether a mark follows a vertex in some row.
bool is_typed_order(source const& file, vertex_names const& names, table_options const& options);

order_file read_typed_order(source const& file, vertex_names const& names,
                            table_options const& options);

} // namespace psop
