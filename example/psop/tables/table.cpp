#include "tables/table.hpp"

#include "tables/marks.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {

table::table(source const& file, table_options const& options, row_syntax syntax)
    : file_(file), options_(options), syntax_(syntax) {
    constexpr std::size_t head_rows = 40;
    row current;
    for (row_reader rows(file, syntax); head_.size() < head_rows && rows.next(current);)
        head_.push_back(current);
}

std::optional<column_pair> table::stated_columns(row const& header) const {
    if (options_.columns.empty())
        return std::nullopt;
    column_pair columns{};
    for (std::size_t i = 0; i < columns.size(); ++i) {
        auto const& wanted = i == 0 ? options_.columns.front() : options_.columns.back();
        if (auto const number = parse_count(wanted)) {
            columns[i] = *number - 1;
            continue;
        }
        auto const found = std::find_if(header.cells.begin(), header.cells.end(), [&](auto& title) {
            return lowercase(trim(title.text)) == lowercase(trim(wanted));
        });
        if (found == header.cells.end())
            return std::nullopt;
        columns[i] = static_cast<std::size_t>(found - header.cells.begin());
    }
    return columns;
}

std::optional<table_layout> table::stated_layout(column_finder find) const {
    if (!options_.columns.empty() && !stated_columns(row())) {
        for (auto const& candidate : head_)
            if (auto const columns = stated_columns(candidate))
                return table_layout{candidate, *columns};
        file_.fail(0, "no header has the titles that ", options_.flag("columns"), " names");
    }
    if (head_.empty() || !options_.header.value_or(!is_marked_plain(file_)))
        return without_header();
    if (!options_.header)
        return std::nullopt;
    auto const& header = head_.front();
    return table_layout{header,
                        stated_columns(header).value_or(find(header).value_or(column_pair{0, 1}))};
}

table_layout table::with_header(std::size_t index, std::optional<column_pair> columns) const {
    auto const& header = head_[index];
    table_layout layout{header,
                        stated_columns(header).value_or(columns.value_or(column_pair{0, 1}))};
    auto const [first, second] = layout.columns;
    file_.note(header.line,
               concat("read as a header", index > 0 ? ", and the rows above as its title" : "",
                      "; using ", cited(header[first].text),
                      first == second ? "" : " and " + cited(header[second].text), " (",
                      options_.flag("header"), " no reads it as data)"));
    return layout;
}

table_layout table::without_header() const {
    return {std::nullopt, stated_columns(row()).value_or(column_pair{0, 1})};
}

bool table::is_data(row const& current, row const& header, column_pair columns) const {
    if (current.line <= header.line)
        return false;
    if (current.raw == header.raw) {
        file_.note(current.line, "skipped a repeat of the header");
        return false;
    }
    auto const is_filler = [&](std::size_t column) {
        return !current[column].quoted &&
               current[column].text.find_first_not_of("-=:") == std::string::npos;
    };
    if (!current.is_chain && is_filler(columns[0]) && is_filler(columns[1])) {
        file_.note(current.line, "skipped a row that names no vertex");
        return false;
    }
    if (current.width() > std::max<std::size_t>(header.separators + 1, 2) && !current.is_chain &&
        !has_arrow(current) && options_.columns.empty())
        file_.fail(current.line, current.width(), " columns under a header of ", header.width(),
                   "; quote a name that holds the separator, or pick columns with ",
                   options_.flag("columns"));
    return true;
}

bool has_arrow(row const& current) {
    return current.width() >= 3 && !current[1].quoted && link_of(current[1].text);
}

} // namespace psop
