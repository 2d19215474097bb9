// Whether the ends lie in other columns than the first two. Ends share their names: a vertex that
// is on the left in one row is on the right in another. Row numbers, relations and weights do not.

#include "formats/edge_header.hpp"
#include "formats/readings.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <cmath>

namespace psop {
namespace {

/// The distinct cells of one column.
struct column_words {
    std::vector<bool> holds;
    std::size_t distinct = 0;
    bool is_numeric = true;
    bool is_whole = true; ///< Whole numbers.
    bool counts_rows = true;

    std::size_t shared_with(column_words const& other) const {
        std::size_t count = 0;
        for (std::size_t word = 0; word < holds.size(); ++word)
            count += holds[word] && other.holds[word] ? 1U : 0U;
        return count;
    }
};

/// The rows of three cells or more, from `top` down.
class wide_rows {
public:
    wide_rows(table_sample const& sample, std::size_t top) : sample_(sample), top_(top) {
        for (std::size_t i = top; i < sample.rows(); ++i) {
            if (sample.width(i) > 2)
                rows_.push_back(i);
            narrow_ += sample.span(i) == 2 ? 1U : 0U;
            widest_ = std::max(widest_, sample.width(i));
        }
    }

    std::size_t size() const { return rows_.size(); }
    std::size_t narrow() const { return narrow_; }
    std::size_t widest() const { return widest_; }
    std::size_t line() const { return sample_.line(rows_.front()); }

    column_words column(std::size_t j) const {
        column_words words{std::vector<bool>(sample_.words())};
        double const start = sample_.number(top_, j).value_or(-1);
        words.counts_rows = start == 0 || start == 1;
        for (std::size_t const i : rows_) {
            auto const number = sample_.number(i, j);
            words.counts_rows =
                words.counts_rows && number == start + static_cast<double>(i - top_);
            if (sample_.is_missing(i, j))
                continue;
            words.distinct += words.holds[sample_.at(i, j)] ? 0U : 1U;
            words.holds[sample_.at(i, j)] = true;
            words.is_numeric = words.is_numeric && number;
            words.is_whole = words.is_whole && number && *number == std::floor(*number);
        }
        return words;
    }

    /// The loops and repeated rows that columns `j` and `j + 1` would make as ends.
    std::size_t faults(std::size_t j) const {
        std::vector<vertex_pair> pairs;
        for (std::size_t const i : rows_)
            if (sample_.at(i, j) != sample_.at(i, j + 1))
                pairs.emplace_back(sample_.at(i, j), sample_.at(i, j + 1));
        std::sort(pairs.begin(), pairs.end());
        return size() -
               static_cast<std::size_t>(std::unique(pairs.begin(), pairs.end()) - pairs.begin());
    }

    /// Whether columns `j` and `j + 1` walk along a path or a cycle: 1 2, 2 3, 3 4.
    bool is_walk(std::size_t j) const {
        return std::all_of(
                   rows_.begin(), rows_.end() - 1,
                   [&](std::size_t i) { return sample_.at(i, j + 1) == sample_.at(i + 1, j); }) ||
               std::all_of(rows_.begin() + 1, rows_.end(), [&](std::size_t i) {
                   return sample_.at(i, j + 1) == sample_.at(i - 1, j);
               });
    }

    /// Whether the rows are `child parent weight`: each parent has come before, and the last two
    /// columns are not sorted edges that use most numbers from 0 up.
    bool is_weighted_tree() const {
        auto const rises = [&](std::size_t from, std::size_t to) {
            return std::all_of(rows_.begin(), rows_.end(), [&](std::size_t i) {
                return sample_.number(i, from) < sample_.number(i, to);
            });
        };
        if (!rises(1, 0))
            return false;
        auto const second = column(1), third = column(2);
        auto const used =
            static_cast<double>(second.distinct + third.distinct - second.shared_with(third));
        bool const has_gaps = std::any_of(rows_.begin(), rows_.end(), [&](std::size_t i) {
            return sample_.number(i, 2) > 1.25 * used;
        });
        bool const is_sorted =
            std::is_sorted(rows_.begin(), rows_.end(), [&](std::size_t i, std::size_t j) {
                return std::pair(sample_.number(i, 1), sample_.number(i, 2)) <
                       std::pair(sample_.number(j, 1), sample_.number(j, 2));
            });
        return has_gaps || !is_sorted || !rises(1, 2);
    }

private:
    table_sample const& sample_;
    std::size_t top_;
    std::vector<std::size_t> rows_;
    std::size_t narrow_ = 0, widest_ = 0;
};

/// Whether both columns hold numbers, or both words.
bool are_alike(column_words const& one, column_words const& other) {
    return one.is_numeric == other.is_numeric && one.is_whole == other.is_whole;
}

/// For the second and third columns, after row numbers, a weight or a time.
std::optional<evidence> evidence_of_leading_column(wide_rows const& body, bool is_titled) {
    auto const first = body.column(0), second = body.column(1), third = body.column(2);
    std::size_t const shared = second.shared_with(third);
    bool const first_stands_apart = first.shared_with(second) == 0;
    if (!are_alike(second, third) || (third.is_numeric && !third.is_whole) ||
        (body.size() < (body.widest() > 3 && second.is_numeric ? 3U : 2U) && !is_titled))
        return std::nullopt;
    if (!second.is_numeric) {
        if (first.is_numeric && first_stands_apart && shared > 0 && first.shared_with(third) == 0)
            return evidence::clear;
        return first.counts_rows || is_titled || (first_stands_apart && shared > 0)
                   ? std::optional(evidence::mixed)
                   : std::nullopt;
    }
    if (body.faults(1) > body.faults(0) && !(is_titled && shared > 0))
        return std::nullopt;
    if (!is_titled && body.is_weighted_tree())
        return std::nullopt;
    if (first.counts_rows || is_titled) {
        if (first_stands_apart && shared > 0 && (is_titled || body.size() > 2))
            return evidence::clear;
        bool const is_star = first_stands_apart && body.size() > 2 &&
                             third.distinct == body.size() && second.distinct == 1;
        bool const may_be_ends = shared > 0 || body.faults(0) > 0 || is_titled || is_star;
        return may_be_ends && (is_titled || !body.is_walk(0) || body.is_walk(1))
                   ? std::optional(evidence::mixed)
                   : std::nullopt;
    }
    bool const may_be_keys = !first.is_whole || first.distinct == body.size();
    return first_stands_apart && may_be_keys && body.size() > 2 &&
                   2 * shared >= std::max(second.distinct, third.distinct)
               ? std::optional(evidence::mixed)
               : std::nullopt;
}

/// For the first and third columns, around a relation.
std::optional<evidence> evidence_of_middle_column(wide_rows const& body) {
    auto const first = body.column(0), middle = body.column(1), third = body.column(2);
    if (body.size() < 2 || !are_alike(first, third) || (third.is_numeric && !third.is_whole) ||
        middle.shared_with(first) > 0)
        return std::nullopt;
    std::size_t const shared = first.shared_with(third);
    if (are_alike(first, middle) && middle.is_numeric)
        return std::nullopt;
    if (third.is_numeric && !middle.is_numeric && middle.distinct > 1) // user, item, rating
        return middle.distinct < third.distinct && 2 * shared >= third.distinct
                   ? std::optional(evidence::mixed)
                   : std::nullopt;
    if (shared == 0 || middle.shared_with(third) > 0)
        return middle.distinct < third.distinct || (middle.distinct == 1 && !third.is_numeric)
                   ? std::optional(evidence::mixed)
                   : std::nullopt;
    // In `Ann Lee Bo Ray` the second and fourth columns share names too.
    bool const has_more_words =
        body.widest() > 3 && !body.column(3).is_numeric && body.column(3).distinct > 1;
    return has_more_words || middle.distinct == body.size() ? evidence::mixed : evidence::clear;
}

claim claim_columns(table_case const& given, evidence strength, column_pair ends, std::size_t line,
                    std::optional<table_layout> const& layout) {
    auto const numbers = concat(ends[0] + 1, ',', ends[1] + 1);
    return {strength, line,
            concat("an edge list whose ends are in columns ", ends[0] + 1, " and ", ends[1] + 1),
            concat("pass --columns ", numbers, layout ? " --header yes" : ""),
            [&given, ends, layout] {
                if (layout)
                    return read_edge_rows(given.rows, {layout->header, ends}, given.options);
                table_options picked = given.options.table;
                picked.columns = {std::to_string(ends[0] + 1), std::to_string(ends[1] + 1)};
                table const rows(given.rows.file(), picked, given.rows.syntax());
                return read_edge_rows(rows, find_edge_layout(rows), given.options);
            }};
}

// R's write.table and a printed data frame leave out the title of the row names.
std::optional<claim> weigh_short_header(table_case const& given, std::size_t top) {
    auto const& sample = given.sample;
    row titles = given.rows.head()[top];
    std::vector<bool> is_row_name(sample.words());
    for (std::size_t i = top + 1; i < sample.rows(); ++i) {
        if (sample.span(i) != titles.separators + 2 || is_row_name[sample.at(i, 0)])
            return std::nullopt;
        is_row_name[sample.at(i, 0)] = true;
    }
    wide_rows const body(sample, top + 1);
    auto const ends = find_end_columns(titles);
    if (body.size() == 0 || titles.width() < 2 ||
        (!ends && !are_paired_titles(titles[0].text, titles[1].text) && !titles[0].quoted))
        return std::nullopt;
    bool const is_quoted = titles[0].quoted && given.rows.head()[top + 1][0].quoted;
    bool const is_numbered = body.column(0).is_whole;
    if (!is_quoted && !is_numbered)
        return std::nullopt;
    // The other reading is a weight that has no title.
    auto const strength = is_quoted || !body.column(1).is_numeric
                              ? evidence::clear
                              : evidence_of_leading_column(body, true);
    if (!strength ||
        (!ends && !is_quoted && is_number(titles[0].text) && !body.column(0).counts_rows))
        return std::nullopt;
    titles.cells.insert(titles.cells.begin(), cell());
    ++titles.separators;
    auto const [u, v] = ends.value_or(column_pair{0, 1});
    bool const counts_from_top = body.column(0).counts_rows && !body.is_walk(0);
    return claim_columns(given, counts_from_top ? evidence::clear : *strength, {u + 1, v + 1},
                         titles.line, table_layout{titles});
}

std::optional<claim> weigh_titles(table_case const& given, std::size_t top) {
    auto const& titles = given.rows.head()[top];
    std::size_t skipped = 0;
    while (skipped + 2 < titles.width() &&
           (is_index_title(titles[skipped].text) || is_attribute_title(titles[skipped].text)))
        ++skipped;
    if (skipped == 0 || are_paired_titles(titles[0].text, titles[1].text))
        return std::nullopt;
    wide_rows const body(given.sample, top + 1);
    for (std::size_t j = 0; j < 3 && !titles[0].empty(); ++j)
        if (body.column(j).holds[given.sample.at(top, 0)])
            return std::nullopt; // A vertex called `id`.
    column_pair const ends{skipped, skipped + 1};
    std::optional<evidence> strength = evidence::clear;
    if (!titles[0].empty() && !are_paired_titles(titles[ends[0]].text, titles[ends[1]].text) &&
        body.size() > 0) {
        // The ids of `id,parent,weight` are ends.
        strength = skipped == 1 ? evidence_of_leading_column(body, true) : evidence::mixed;
        if (!strength && body.column(0).shared_with(body.column(1)) == 0)
            strength = evidence::mixed;
    } else if (titles[0].empty() && body.size() > 0 && !body.column(0).is_whole &&
               body.column(0).shared_with(body.column(1)) > 0) {
        strength = evidence::mixed; // pandas has put one end in the index.
    }
    if (!strength)
        return std::nullopt;
    return claim_columns(given, *strength, ends, titles.line, table_layout{titles});
}

std::optional<std::size_t> row_of_end_titles(table const& rows) {
    auto const& head = rows.head();
    auto const titled = std::find_if(head.begin(), head.end(),
                                     [](row const& titles) { return find_end_columns(titles); });
    if (titled == head.end() || has_names_in_series(rows, *titled))
        return std::nullopt;
    return static_cast<std::size_t>(titled - head.begin());
}

} // namespace

std::optional<claim> weigh_row_names(table_case const& given) {
    auto const& head = given.rows.head();
    // R quotes the names of the rows, and no other number.
    if (std::all_of(head.begin(), head.end(), [](row const& current) {
            return current.width() > 2 && current[0].quoted && parse_count(current[0].text) &&
                   !current[1].quoted && is_number(current[1].text);
        }))
        return claim_columns(given, evidence::clear, {1, 2}, head.front().line, std::nullopt);
    std::size_t const top = row_of_end_titles(given.rows).value_or(0);
    if (has_arrow(head[top]) || !given.options.table.header.value_or(true))
        return std::nullopt;
    return weigh_short_header(given, top);
}

std::optional<claim> weigh_other_columns(table_case const& given) {
    auto const& sample = given.sample;
    auto const& head = given.rows.head();
    auto const header = given.options.table.header;
    auto const titled = row_of_end_titles(given.rows);
    std::size_t top = titled.value_or(0);
    while (top + 1 < head.size() && head[top].width() == 1 && head[top + 1].width() > 2 &&
           given.rows.separator() != blanks)
        ++top;
    if (has_arrow(head[top]))
        return std::nullopt;
    if (header.value_or(true)) {
        if (titled)
            return std::nullopt;
        if (auto found = weigh_titles(given, top))
            return found;
    }
    bool const words_over_numbers =
        top + 1 < sample.rows() && ((!sample.number(top, 0) && sample.number(top + 1, 0)) ||
                                    (!sample.number(top, 2) && sample.number(top + 1, 2)));
    bool const has_header = header.value_or(words_over_numbers);
    if (has_header && are_paired_titles(head[top][0].text, head[top][1].text))
        return std::nullopt;
    wide_rows const body(sample, has_header ? top + 1 : top);
    if (body.size() == 0 || body.narrow() > 0)
        return std::nullopt;
    auto const layout = has_header ? std::optional(table_layout{head[top]}) : std::nullopt;
    if (auto const strength = evidence_of_middle_column(body))
        return claim_columns(given, *strength, {0, 2}, body.line(), layout);
    // A title that is not one of row numbers speaks for the first column.
    auto const strength = evidence_of_leading_column(body, false);
    if (!strength || (has_header && strength == evidence::mixed && body.column(1).is_numeric &&
                      is_attribute_title(head[top][2].text)))
        return std::nullopt;
    return claim_columns(given, *strength, {1, 2}, body.line(), layout);
}

} // namespace psop
