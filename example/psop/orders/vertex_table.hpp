#pragma once

#include "tables/table.hpp"
#include "text/vertex_names.hpp"

namespace psop {

/// A table whose names must be vertices of a graph, which is what tells its header from its data.
class vertex_table : public table {
public:
    vertex_table(source const& file, vertex_names const& names, table_options const& options,
                 row_syntax syntax)
        : table(file, options, syntax), names_(names) {}

    /// A header is a row with known titles, none of them a vertex, and with no data above it.
    table_layout find_layout(column_finder find) const;

    bool is_vertex(cell const& name) const { return !name.empty() && names_.find(name.text); }

    /// Fails, naming the nearest vertex, when the cell holds none.
    vertex vertex_at(row const& current, std::size_t column) const;
    vertex vertex_named(std::string_view name, row const& current) const;

private:
    vertex_names const& names_;
};

/// As detect_row_syntax, with the kind of file taken from its extension.
row_syntax detect_vertex_syntax(source const& file, table_options const& options, bool chains);

} // namespace psop
