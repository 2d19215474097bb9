#pragma once

#include "tables/table.hpp"
#include "tables/typed_row.hpp"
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

    bool is_same_vertex(cell const& one, cell const& other) const {
        return names_.find(one.text) == names_.find(other.text);
    }

    /// Fails, naming the nearest vertex, when the cell holds none.
    vertex vertex_at(row const& current, std::size_t column) const;
    vertex vertex_named(std::string_view name, row const& current) const;

private:
    vertex_names const& names_;
};

/// The vertex that the words name together, or else one for each word. Fails if neither holds.
std::vector<vertex> vertices_in(phrase const& words, vertex_names const& names, source const& file,
                                std::size_t line);

/// As detect_row_syntax, with the kind of file taken from its extension.
row_syntax detect_vertex_syntax(source const& file, table_options const& options, bool chains);

} // namespace psop
