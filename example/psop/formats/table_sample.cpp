#include "formats/table_sample.hpp"

#include "text/text.hpp"

namespace psop {

table_sample::table_sample(table const& rows, bool needs_all)
    : numbers_{std::nullopt}, missing_{true} {
    constexpr std::size_t enough_rows = 20'000;
    texts_.intern("");
    std::vector<bool> is_head;
    bool heads_repeat = false;
    std::size_t widest = 0;
    row current;
    for (row_reader reader(rows.file(), rows.syntax()); reader.next(current);) {
        add(current);
        std::size_t const last = rows_.size() - 1;
        is_head.resize(words());
        heads_repeat = heads_repeat || is_head[at(last, 0)];
        is_head[at(last, 0)] = true;
        widest = std::max(widest, width(last));
        if (!needs_all && last > std::max(enough_rows, 2 * widest) &&
            (heads_repeat || widest < 3)) {
            is_whole_ = false;
            return;
        }
    }
}

void table_sample::add(row const& current) {
    std::size_t const start = cells_.size();
    std::size_t span = current.separators + 1;
    for (auto const& value : current.cells) {
        if (cells_.size() > start + 1 && starts_with(value.text, "{")) {
            span = cells_.size() - start;
            break;
        }
        cells_.push_back(texts_.intern(value.text));
        if (cells_.back() < words())
            continue;
        numbers_.push_back(is_number(value.text) ? std::optional(number_value(value.text))
                                                 : std::nullopt);
        missing_.push_back(!numbers_.back() && is_one_of(value.text, missing_words));
    }
    rows_.push_back({current.line, start, cells_.size() - start, span});
}

} // namespace psop
