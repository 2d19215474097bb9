// Signs that two columns leave part of a table unread, though no other reading fits it.

#include "formats/readings.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

std::optional<claim> weigh_more_vertices(table_sample const& sample) {
    std::vector<bool> is_end(sample.words()), is_counted(sample.words());
    for (std::size_t i = 0; i < sample.rows(); ++i)
        is_end[sample.at(i, 0)] = is_end[sample.at(i, 1)] = true;
    std::size_t words = 0, vertices = 0, line = 0;
    for (std::size_t i = 0; i < sample.rows(); ++i) {
        auto const word = sample.at(i, 2);
        if (sample.is_missing(i, 2) || sample.number(i, 2) || is_counted[word])
            continue;
        is_counted[word] = true;
        ++words;
        if (is_end[word] && vertices++ == 0)
            line = sample.line(i);
    }
    if (vertices == 0 || 3 * vertices < words)
        return std::nullopt;
    return claim{evidence::mixed, line, "a table with vertices in more than two columns",
                 "quote the names that hold blanks, pick two --columns, or pass --format adjlist"};
}

// PyTorch Geometric's edge_index, or all the edges on one line.
std::optional<claim> weigh_long_rows(table_sample const& sample) {
    std::size_t const width = sample.width(0);
    bool const has_small_ends =
        width == 4 && sample.number(0, 3) < 8.0 && sample.number(sample.rows() - 1, 3) < 8.0;
    if (sample.rows() > 2 || (width < 3 + sample.rows() && !has_small_ends) ||
        sample.width(sample.rows() - 1) != width)
        return std::nullopt;
    for (std::size_t j = 1; j < width; ++j)
        if (sample.number(0, j).has_value() != sample.number(0, 0).has_value() ||
            sample.number(0, j).has_value() != sample.number(sample.rows() - 1, j).has_value())
            return std::nullopt;
    return claim{evidence::mixed, sample.line(0), "a list that runs along its rows",
                 "write one edge a line"};
}

// `a,"b,c"`, where b and c have rows of their own.
std::optional<claim> weigh_lists_in_cells(table_case const& given) {
    auto const& sample = given.sample;
    if (given.rows.separator() == blanks || !sample.is_whole())
        return std::nullopt;
    vertex_names heads;
    for (std::size_t i = 0; i < sample.rows(); ++i)
        if (heads.intern(sample.text(i, 0)) != i)
            return std::nullopt;
    for (std::size_t i = 0; i < sample.rows(); ++i) {
        auto text = sample.text(i, 1);
        if (heads.find(text))
            continue;
        std::replace_if(
            text.begin(), text.end(), [](char c) { return contains(",;|[]'", c); }, ' ');
        std::size_t words = 0, vertices = 0;
        for (auto rest = trim(text); !rest.empty(); ++words)
            vertices += heads.find(take_word(rest)) ? 1U : 0U;
        if (words > 1 && vertices == words)
            return claim{evidence::mixed, sample.line(i),
                         "a table with several neighbours in one cell",
                         "give each a cell or a row of its own"};
    }
    return std::nullopt;
}

// Python prints the edges of a graph as `(0, 1)`, and the vertices of a grid too.
std::optional<claim> weigh_printed_pairs(table_case const& given) {
    auto const& sample = given.sample;
    if (!given.rows.syntax().brackets)
        return std::nullopt;
    auto const& head = given.rows.head();
    if (std::all_of(head.begin(), head.end(), [](row const& current) {
            return current[0].text == ":" ||
                   (current.width() == 2 && starts_with(current[0].text, "(") &&
                    is_number(current[1].text));
        }))
        return claim{evidence::mixed, sample.line(0), "SciPy's printout of a sparse matrix",
                     "save it with scipy.io.mmwrite"};
    std::vector<bool> is_seen(sample.words());
    for (std::size_t i = 0; i < sample.rows(); ++i)
        for (std::size_t j = 0; j < std::min<std::size_t>(sample.width(i), 2); ++j) {
            if (is_seen[sample.at(i, j)] || !starts_with(sample.text(i, j), "(") ||
                (j > 0 && given.rows.separator() == blanks && sample.width(i) == 2))
                return std::nullopt;
            is_seen[sample.at(i, j)] = true;
        }
    return claim{evidence::mixed, sample.line(0), "a list of edges in brackets",
                 "write one 'a b' a line"};
}

// `[1, 2]` or `{1 2}`: a bracket that opens in one cell and closes in another is no part of a name.
std::optional<claim> weigh_bracketed_rows(table const& rows) {
    auto const is_bracketed = [](row const& current) {
        auto const& first = current[0];
        auto const& last = current.cells.back();
        return current.width() > 1 && !first.quoted && !last.quoted && !first.empty() &&
               contains("([{", first.text.front()) && contains(")]}", last.text.back()) &&
               first.text.find_first_of(")]}") == std::string::npos;
    };
    if (!std::all_of(rows.head().begin(), rows.head().end(), is_bracketed))
        return std::nullopt;
    return claim{evidence::mixed, rows.head().front().line, "a list of edges in brackets",
                 "write one 'a b' a line"};
}

std::optional<claim> weigh_rows_of_bits(table_sample const& sample) {
    for (std::size_t i = 0; i < sample.rows(); ++i)
        if (auto const bits = sample.text(i, 0); sample.width(i) > 1 || bits.size() < 3 ||
                                                 bits.size() != sample.rows() ||
                                                 bits.find_first_not_of("01") != bits.npos)
            return std::nullopt;
    return claim{evidence::mixed, sample.line(0), "an adjacency matrix",
                 "put blanks between its digits"};
}

} // namespace

std::optional<claim> weigh_unread_cells(table_case const& given) {
    if (auto found = weigh_rows_of_bits(given.sample))
        return found;
    if (auto found = weigh_lists_in_cells(given))
        return found;
    if (auto found = weigh_printed_pairs(given))
        return found;
    if (auto found = weigh_bracketed_rows(given.rows))
        return found;
    // A header or an arrow accounts for the other columns.
    auto const& head = given.rows.head();
    if (given.options.table.header.value_or(false) ||
        std::any_of(head.begin(), head.end(), [](row const& current) {
            return has_arrow(current) || find_end_columns(current);
        }))
        return std::nullopt;
    if (auto found = weigh_long_rows(given.sample))
        return found;
    return weigh_more_vertices(given.sample);
}

} // namespace psop
