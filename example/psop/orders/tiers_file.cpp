#include "orders/vertex_files.hpp"
#include "orders/vertex_table.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <cerrno>
#include <cstdlib>

namespace psop {
namespace {

table_layout find_tiers_layout(vertex_table const& rows) {
    auto layout = rows.find_layout(find_tier_columns);
    if (layout.header || rows.options().header || rows.head().size() < 2)
        return layout;
    // Whatever its words, a row with neither a vertex nor a rank cannot be data.
    auto const [name, rank] = layout.columns;
    auto const& head = rows.head();
    std::size_t wordy = 0;
    while (wordy < head.size() && !rows.is_vertex(head[wordy][name]) &&
           !is_number(head[wordy][rank].text))
        ++wordy;
    if (wordy == 0 || wordy == head.size())
        return layout;
    return rows.with_header(wordy - 1, layout.columns);
}

long double rank_at(vertex_table const& rows, row const& current, std::size_t column) {
    auto const& file = rows.file();
    auto const& text = current[column].text;
    if (text.empty())
        file.fail(current.line, cited(current.raw), " has no rank; write 'vertex rank'");
    auto const rank = parse_rank(text);
    if (!rank)
        file.fail(current.line, "the rank ", cited(text),
                  " is not a number such as 3, -1 or 2.5 of at most 18 digits");
    return *rank;
}

/// 1.200 may be a decimal or twelve hundred. It matters beside whole numbers, and any other decimal
/// settles it.
class thousands_watch {
public:
    void see(std::string_view rank, std::size_t line) {
        rank.remove_prefix(contains("+-", rank.front()) ? 1 : 0);
        auto const point = rank.find('.');
        if (point == std::string_view::npos)
            has_whole_ = true;
        else if (point == 0 || point > 3 || rank.size() != point + 4 || rank.front() == '0')
            has_decimal_ = true;
        else if (doubtful_line_ == 0)
            doubtful_line_ = line;
    }

    void check(source const& file) const {
        if (doubtful_line_ != 0 && has_whole_ && !has_decimal_)
            file.fail(doubtful_line_, "cannot tell whether the point in this rank marks thousands "
                                      "or decimals; remove it, or add a 0 after the decimals");
    }

private:
    std::size_t doubtful_line_ = 0;
    bool has_whole_ = false;
    bool has_decimal_ = false;
};

void fill_missing_ranks(source const& file, vertex_names const& names,
                        std::vector<std::size_t> const& lines, std::vector<long double>& ranks,
                        std::optional<long double> default_rank) {
    for (vertex v = 0; v < names.size(); ++v) {
        if (lines[v] != 0)
            continue;
        if (!default_rank) {
            auto const others = std::count(lines.begin(), lines.end(), 0U) - 1;
            file.fail(0, "vertex ", cited(names[v]),
                      others == 0 ? " has" : concat(" and ", others, " more have"),
                      " no tier; list every vertex, or pass --default-tier N");
        }
        ranks[v] = *default_rank;
    }
}

} // namespace

std::optional<long double> parse_rank(std::string const& text) {
    if (!is_number(text) || contains(text, ','))
        return std::nullopt;
    // Integers longer than this could round to one value, and so to one tier.
    auto const whole_part = std::string_view(text).substr(0, text.find_first_of(".eE"));
    if (std::count_if(whole_part.begin(), whole_part.end(), is_digit) > 18)
        return std::nullopt;
    errno = 0;
    long double const value = std::strtold(text.c_str(), nullptr);
    return errno == 0 ? std::optional(value) : std::nullopt;
}

std::vector<std::uint32_t> read_tiers(source const& file, vertex_names const& names,
                                      table_options const& options,
                                      std::optional<long double> default_rank) {
    vertex_table const rows(file, names, options, detect_vertex_syntax(file, options, false));
    auto const layout = find_tiers_layout(rows);
    std::vector<long double> ranks(names.size());
    std::vector<std::size_t> lines(names.size());
    thousands_watch points;
    rows.for_each_row(layout, [&](row const& current) {
        vertex const v = rows.vertex_at(current, layout.columns[0]);
        long double const rank = rank_at(rows, current, layout.columns[1]);
        if (lines[v] != 0 && ranks[v] != rank)
            file.fail(current.line, "vertex ", cited(names[v]), " has another rank on line ",
                      lines[v]);
        if (current.width() > 2 && !layout.header && options.columns.empty())
            file.note(current.line, "columns after the second are ignored");
        points.see(current[layout.columns[1]].text, current.line);
        ranks[v] = rank;
        lines[v] = current.line;
    });
    points.check(file);
    fill_missing_ranks(file, names, lines, ranks, default_rank);

    auto distinct = ranks;
    std::sort(distinct.begin(), distinct.end());
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    std::vector<std::uint32_t> tiers;
    tiers.reserve(ranks.size());
    for (long double const rank : ranks)
        tiers.push_back(static_cast<std::uint32_t>(
            std::lower_bound(distinct.begin(), distinct.end(), rank) - distinct.begin()));
    return tiers;
}

} // namespace psop
