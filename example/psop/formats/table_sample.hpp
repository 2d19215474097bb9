#pragma once

#include "tables/table.hpp"
#include "text/vertex_names.hpp"

#include <optional>
#include <vector>

namespace psop {

/// A table's rows with each distinct cell numbered, so that columns are quick to compare. It holds
/// the whole table while that may be a matrix or adjacency lists, and otherwise its opening rows.
/// NetworkX's dictionary at the end of a row is left out.
class table_sample {
public:
    using word = vertex;
    static constexpr word empty = 0;

    table_sample(table const& rows, bool needs_all);

    bool is_whole() const { return is_whole_; }
    std::size_t rows() const { return rows_.size(); }
    std::size_t words() const { return numbers_.size(); }
    std::size_t line(std::size_t row) const { return rows_[row].line; }

    /// Without the empty cells at the end, and with them.
    std::size_t width(std::size_t row) const { return rows_[row].width; }
    std::size_t span(std::size_t row) const { return rows_[row].span; }

    word at(std::size_t row, std::size_t column) const {
        return column < width(row) ? cells_[rows_[row].start + column] : empty;
    }
    std::string text(std::size_t row, std::size_t column) const { return texts_[at(row, column)]; }
    std::optional<double> number(std::size_t row, std::size_t column) const {
        return numbers_[at(row, column)];
    }

    /// Whether the cell is empty, or holds a word such as NA.
    bool is_missing(std::size_t row, std::size_t column) const { return missing_[at(row, column)]; }

private:
    struct row_place {
        std::size_t line, start, width, span;
    };

    void add(row const& current);

    vertex_names texts_;
    std::vector<std::optional<double>> numbers_;
    std::vector<bool> missing_;
    std::vector<word> cells_;
    std::vector<row_place> rows_;
    bool is_whole_ = true;
};

} // namespace psop
