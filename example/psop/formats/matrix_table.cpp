// A table as an adjacency matrix, with or without names along its top and its side.

#include "formats/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "formats/readings.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <cmath>
#include <set>

namespace psop {
namespace {

/// Where the square of entries lies.
struct matrix_frame {
    std::size_t top;  ///< Its first row.
    std::size_t left; ///< 1 if the rows have names.
    std::size_t size;
    std::optional<std::size_t> first_title; ///< In the row above, if that is a header.
};

class matrix_view {
public:
    matrix_view(table_sample const& sample, matrix_frame frame) : sample_(sample), frame_(frame) {}

    std::size_t size() const { return frame_.size; }
    bool has_row_names() const { return frame_.left > 0; }
    bool has_titles() const { return frame_.first_title.has_value(); }
    std::size_t line(std::size_t i) const { return sample_.line(frame_.top + i); }
    std::size_t first_line() const { return sample_.line(frame_.top - (has_titles() ? 1 : 0)); }
    std::string row_name(std::size_t i) const { return sample_.text(frame_.top + i, 0); }
    std::string title(std::size_t j) const {
        return sample_.text(frame_.top - 1, frame_.first_title.value_or(0) + j);
    }
    std::string text(std::size_t i, std::size_t j) const {
        return sample_.text(frame_.top + i, frame_.left + j);
    }

    /// Nothing for a word that is no entry.
    std::optional<double> entry(std::size_t i, std::size_t j) const {
        if (auto const number = sample_.number(frame_.top + i, frame_.left + j))
            return number;
        if (sample_.is_missing(frame_.top + i, frame_.left + j))
            return 0;
        auto const word = lowercase(text(i, j));
        if (is_one_of(word, "true x yes"))
            return 1;
        return is_one_of(word, "false no . - inf") ? std::optional(0.0) : std::nullopt;
    }

    bool is_number_at(std::size_t i, std::size_t j) const {
        return sample_.number(frame_.top + i, frame_.left + j).has_value();
    }

    /// Whether each row has a cell for each column, which bounds all loops by the file's size.
    bool fits() const {
        for (std::size_t i = 0; i < size(); ++i)
            if (sample_.width(frame_.top + i) > frame_.left + size() ||
                sample_.span(frame_.top + i) < frame_.left + size())
                return false;
        return true;
    }

    /// For each column the row of the same name, if the names are the same on both sides.
    std::optional<std::vector<vertex>> matching_rows() const {
        vertex_names names;
        for (std::size_t i = 0; i < size(); ++i)
            names.intern(row_name(i));
        std::vector<vertex> rows;
        std::vector<bool> is_taken(size());
        for (std::size_t j = 0; j < size() && names.size() == size(); ++j) {
            auto const i = names.find(title(j));
            if (!i || is_taken[*i])
                return std::nullopt;
            is_taken[*i] = true;
            rows.push_back(*i);
        }
        return rows.empty() ? std::nullopt : std::optional(rows);
    }

    /// Whether the titles are V1, V2... or 0, 1... or what R makes of the rows' names.
    bool has_made_up_titles() const {
        auto const letters = [](std::string text) {
            text.erase(
                std::remove_if(text.begin(), text.end(),
                               [](char c) { return !is_digit(c) && !is_lower(c) && !is_upper(c); }),
                text.end());
            return text;
        };
        for (std::size_t j = 0; j < size(); ++j) {
            auto const name = letters(title(j));
            if (!is_one_of(name, concat(j, ' ', j + 1, " V", j + 1, " X", j + 1)) &&
                name != letters(row_name(j)) && name != 'X' + letters(row_name(j)))
                return false;
        }
        return true;
    }

    bool has_distinct_names() const {
        vertex_names rows, titles;
        for (vertex v = 0; v < size(); ++v)
            if ((has_row_names() && rows.intern(row_name(v)) != v) ||
                (has_titles() && titles.intern(title(v)) != v))
                return false;
        return true;
    }

    /// Then the header may as well be a row of data.
    bool has_number_in_corner() const {
        return frame_.first_title == 1U && sample_.number(frame_.top - 1, 0);
    }

    bool has_counting_rows() const {
        for (std::size_t i = 0; i < size(); ++i)
            if (!is_one_of(row_name(i), concat(i, ' ', i + 1)))
                return false;
        return true;
    }

private:
    table_sample const& sample_;
    matrix_frame frame_;
};

/// The frames that fit the number of rows. Short rows above them are a title.
std::vector<matrix_view> square_views(table_case const& given) {
    auto const& sample = given.sample;
    auto const header = given.options.table.header;
    std::vector<matrix_view> views;
    auto const offer = [&](matrix_frame frame) {
        if (matrix_view const view(sample, frame); frame.size > 0 && view.fits())
            views.push_back(view);
    };
    constexpr std::size_t most_title_rows = 5;
    for (std::size_t top = 0; sample.is_whole() && top < std::min(sample.rows(), most_title_rows);
         ++top) {
        std::size_t const below = sample.rows() - top - 1;
        if (header.value_or(true) && sample.width(top) == below + 1)
            offer({top + 1, 1, below, 1});
        if (header.value_or(true) && sample.width(top) == below) {
            offer({top + 1, 1, below, 0});
            offer({top + 1, 0, below, 0});
        }
        if (!header.value_or(false)) {
            offer({top, 0, below + 1, std::nullopt});
            offer({top, 1, below + 1, std::nullopt});
        }
        if (sample.width(top) + 1 >= std::max<std::size_t>(below, 3))
            break;
    }
    return views;
}

struct matrix_traits {
    bool has_only_entries = true;
    bool is_binary = true;
    bool is_symmetric = true;
    bool has_even_diagonal = true;
    bool has_zero_diagonal = true;
};

matrix_traits traits_of(matrix_view const& view) {
    matrix_traits traits;
    for (std::size_t i = 0; i < view.size(); ++i) {
        for (std::size_t j = 0; j < view.size(); ++j) {
            auto const value = view.entry(i, j);
            if (!value)
                return {false};
            traits.is_binary = traits.is_binary && (*value == 0 || std::abs(*value) == 1);
            traits.is_symmetric = traits.is_symmetric && (j >= i || value == view.entry(j, i));
        }
        traits.has_even_diagonal = traits.has_even_diagonal && view.entry(i, i) == view.entry(0, 0);
    }
    traits.has_zero_diagonal = traits.has_even_diagonal && view.entry(0, 0) == 0.0;
    return traits;
}

/// Whether the first two columns are whole numbers that make no loop and no edge twice.
bool opens_like_edges(matrix_view const& view) {
    std::set<std::pair<double, double>> edges;
    for (std::size_t i = 0; i < view.size(); ++i) {
        double const u = view.entry(i, 0).value_or(-1);
        double const v = view.entry(i, 1).value_or(-1);
        if (u == v || std::min(u, v) < 0 || u != std::floor(u) || v != std::floor(v) ||
            !edges.emplace(std::min(u, v), std::max(u, v)).second)
            return false;
    }
    return true;
}

std::optional<evidence> evidence_of(matrix_view const& view) {
    constexpr std::size_t too_wide_for_edges = 6;
    auto const traits = traits_of(view);
    if (!traits.has_only_entries || !view.has_distinct_names())
        return std::nullopt;
    // An empty first cell above a diagonal of numbers is the corner of a header.
    if (view.has_number_in_corner() || (view.size() > 1 && view.text(0, 0).empty() &&
                                        view.is_number_at(1, 1) && !view.has_row_names()))
        return std::nullopt;
    std::size_t const n = view.size();
    bool const has_both_names = view.has_titles() && view.has_row_names();
    if (has_both_names && n > 1 && !view.has_counting_rows() && view.matching_rows())
        return evidence::clear;
    if (n < 3) {
        bool const is_small_graph = n == 2 && traits.is_symmetric && traits.has_zero_diagonal;
        return is_small_graph && has_both_names ? std::optional(evidence::clear) : std::nullopt;
    }
    bool const has_pattern = traits.is_symmetric || traits.has_zero_diagonal;
    if (opens_like_edges(view))
        return traits.has_zero_diagonal || (traits.is_symmetric && n > 3) || n >= too_wide_for_edges
                   ? std::optional(evidence::mixed)
                   : std::nullopt;
    // Beside a column of names, two columns of 0 and 1 may be hubs and weights.
    if (has_pattern || (traits.is_binary && (!view.has_row_names() || has_both_names)))
        return evidence::clear;
    return traits.is_binary || traits.has_even_diagonal || n >= too_wide_for_edges
               ? std::optional(evidence::mixed)
               : std::nullopt;
}

bool has_two_sides(matrix_view const& view) {
    return view.has_titles() && view.has_row_names() && !view.matching_rows() &&
           !view.has_made_up_titles() && !view.has_counting_rows();
}

vertex_names matrix_names(matrix_view const& view, source const& file) {
    auto const n = static_cast<vertex>(view.size());
    if (!view.has_row_names() && !view.has_titles()) {
        file.note(0, "the matrix has no names, so its vertices are numbered from 0");
        return vertex_names::numbered(n, 0);
    }
    bool const by_titles =
        view.has_titles() &&
        (!view.has_row_names() ||
         (view.has_counting_rows() && !view.has_made_up_titles() && !view.matching_rows()));
    vertex_names names;
    for (vertex v = 0; v < n; ++v)
        if (auto const name = by_titles ? view.title(v) : view.row_name(v); names.intern(name) != v)
            file.fail(by_titles ? view.first_line() : view.line(v), "the matrix names ",
                      cited(name), " twice");
    return names;
}

graph_file read_view(matrix_view const& view, table_case const& given) {
    auto const& file = given.rows.file();
    if (has_two_sides(view))
        file.fail(view.first_line(),
                  "the rows and columns of this matrix have different names, such as ",
                  cited(view.row_name(0)), " and ", cited(view.title(0)),
                  ". If they are the same vertices in the same order, pass --skip ",
                  view.first_line(), "; a table of two sides must be saved as an edge list");
    if (view.first_line() > given.sample.line(0))
        file.note(given.sample.line(0), "the rows above the matrix are taken for its title");
    graph_file graph{matrix_names(view, file), {}};
    auto const rows =
        view.has_titles() && view.has_row_names() ? view.matching_rows() : std::nullopt;
    matrix_entries entries(graph, given.options.arrows, false);
    for (vertex i = 0; i < view.size(); ++i)
        for (vertex j = 0; j < view.size(); ++j) {
            auto const value = view.entry(i, j);
            if (!value)
                file.fail(view.line(i), cited(view.text(i, j)), " is not an entry of a matrix");
            if (*value != 0)
                entries.add(i, rows ? (*rows)[j] : j, *value);
            else if (i != j && !view.is_number_at(i, j) &&
                     is_one_of(lowercase(view.text(i, j)), "na nan inf"))
                file.note(view.line(i),
                          "an entry that is missing or infinite is taken for no edge");
        }
    entries.note_asymmetry(file);
    return graph;
}

// Ends are seldom 0 again and again, beside weights that are 0 too.
std::optional<claim> weigh_uneven_matrix(table_sample const& sample) {
    std::size_t const last = sample.rows() - 1;
    if (sample.rows() < 3 || sample.width(last) < 3)
        return std::nullopt;
    std::array<std::size_t, 3> zeros{}, bits{};
    for (std::size_t i = 1; i <= last; ++i)
        for (std::size_t j = 0; j < zeros.size(); ++j) {
            zeros[j] += sample.number(i, j) == 0.0 ? 1U : 0U;
            bits[j] +=
                sample.number(i, j) == 0.0 || sample.number(i, j) == 1.0 || sample.is_missing(i, j)
                    ? 1U
                    : 0U;
        }
    auto const is_entries = [&](std::size_t j) { return bits[j] == last || 2 * zeros[j] > last; };
    if (!is_entries(1) || !is_entries(2) ||
        zeros[0] + zeros[2] < 2 - std::min<std::size_t>(zeros[1], 1) ||
        (!is_entries(0) && (sample.width(last) < 4 || zeros[2] == 0 || !sample.number(last, 3))))
        return std::nullopt;
    return claim{
        evidence::mixed, sample.line(last),
        concat("a matrix that is not square (its last row has ", sample.width(last), " columns)"),
        "check that the file is whole, --skip its title, or save it as an edge list"};
}

} // namespace

std::optional<claim> weigh_matrix(table_case const& given) {
    auto const& head = given.rows.head();
    bool const has_end_titles = std::any_of(
        head.begin(), head.end(), [](row const& titles) { return find_end_columns(titles); });
    std::optional<claim> best;
    for (auto const& view : square_views(given)) {
        // Without this, the numbers along the top and the side would pass for weights.
        if (view.has_number_in_corner() && view.size() > 2 && view.has_counting_rows() &&
            view.matching_rows() && traits_of(view).is_binary)
            return claim{evidence::mixed, view.first_line(),
                         "an adjacency matrix with numbers for names",
                         "pass --format matrix --header yes"};
        // node1 and node2 may be vertices, but only if the rows bear the same names.
        if (has_end_titles &&
            !(view.has_titles() && view.has_row_names() && view.matching_rows()) && view.size() < 6)
            continue;
        auto strength = evidence_of(view);
        if (strength && format_by_extension(given.rows.file()) == format::edges)
            strength = evidence::mixed;
        if (strength && (!best || *strength > best->strength))
            best = {*strength, view.first_line(), "an adjacency matrix", "pass --format matrix",
                    [view, &given] { return read_view(view, given); }};
    }
    return best || has_end_titles ? best : weigh_uneven_matrix(given.sample);
}

graph_file read_matrix(table_case const& given) {
    auto const& sample = given.sample;
    auto const views = square_views(given);
    if (sample.rows() == 0)
        return {};
    if (views.empty())
        given.rows.file().fail(sample.line(sample.rows() - 1), "the matrix is not square: it has ",
                               sample.rows(), " rows, and the last has ",
                               sample.span(sample.rows() - 1), " columns");
    auto const merit = [](matrix_view const& view) {
        auto const traits = traits_of(view);
        bool const is_named = view.has_titles() && view.has_row_names();
        return std::tuple(traits.has_only_entries, !view.has_number_in_corner(), evidence_of(view),
                          is_named && view.matching_rows(), !is_named);
    };
    return read_view(
        *std::max_element(views.begin(), views.end(),
                          [&](auto const& a, auto const& b) { return merit(a) < merit(b); }),
        given);
}

} // namespace psop
