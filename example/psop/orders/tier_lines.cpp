// Tiers as people type them: `a: 1`, `1: a b`, `Tier 1: a, b`, or just `a b`.

#include "orders/rank_list.hpp"
#include "orders/vertex_table.hpp"
#include "tables/typed_row.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

constexpr std::string_view rank_colons = ":=";

template <class Visit>
void for_each_typed_row(source const& file, table_options const& options, Visit visit) {
    row current;
    for (auto rows = typed_rows(file, options); rows.next(current);)
        visit(current);
}

/// The number of `3`, `Tier 3`, `tier3` or `Tier-3`. Only `Tier -3` is negative.
std::optional<std::string> tier_number(phrase const& head) {
    auto const text = head.text();
    auto start = std::min(text.find_first_of("0123456789+-."), text.size());
    if (start > 0 && start < text.size() && contains("-.", text[start]) &&
        (is_lower(text[start - 1]) || is_upper(text[start - 1])))
        ++start;
    auto const number = trim(std::string_view(text).substr(start));
    if ((start > 0 && rank_title_grade(text.substr(0, start)) == 0) || !is_number(number))
        return std::nullopt;
    return std::string(number);
}

// A decimal comma has split the number in two.
std::string listed_rank(listing const& found) {
    std::string text;
    for (auto const& item : found.items)
        text += (text.empty() ? "" : ",") + item.text();
    return text;
}

void add_tier(rank_list& ranks, std::vector<phrase> const& items, std::string const& rank,
              row const& current) {
    for (auto const& item : items)
        for (vertex const v : vertices_in(item, ranks.names(), ranks.file(), current.line))
            ranks.add(v, rank, current);
}

} // namespace

bool has_rank_listings(source const& file, table_options const& options) {
    held_notes const dropped(file);
    bool has_rows = false;
    row current;
    try {
        for (auto rows = typed_rows(file, options); rows.next(current); has_rows = true)
            if (!split_listing(current, rank_colons))
                return false;
    } catch (error const&) {
        return false;
    }
    return has_rows;
}

void read_rank_listings(rank_list& ranks, table_options const& options) {
    auto const& file = ranks.file();
    auto const& names = ranks.names();
    std::size_t rows = 0, vertex_first = 0, rank_first = 0, differing = 0;
    std::vector<bool> is_head(names.size());
    std::vector<bool> is_item(names.size());
    auto const is_new = [&](std::vector<bool>& seen, phrase const& name) {
        auto const v = names.find(name.text());
        return v && !seen[*v] && (seen[*v] = true);
    };
    for_each_typed_row(file, options, [&](row const& current) {
        auto const found = split_listing(current, rank_colons).value_or(listing());
        bool const ends_in_rank = is_number(listed_rank(found));
        bool const has_one_item = found.items.size() == 1;
        bool const ends_in_vertex = has_one_item && names.find(found.items[0].text());
        ++rows;
        if (ends_in_rank && is_new(is_head, found.head))
            ++vertex_first;
        if (tier_number(found.head) &&
            (ends_in_vertex ? is_new(is_item, found.items[0]) : !(has_one_item && ends_in_rank)))
            ++rank_first;
        differing += found.head.text() != listed_rank(found) ? 1U : 0U;
    });
    if (options.columns.empty() && vertex_first == rows && rank_first == rows && differing > 0)
        file.fail(0, "cannot tell on which side of the colons the vertices stand; pass ",
                  options.flag("columns"), " 1,2 for the left, or 2,1 for the right");
    bool const lists_vertices =
        options.columns.empty() ? rank_first > vertex_first : options.columns[0] == "2";
    if (lists_vertices)
        file.note(0, "each line is read as a number and the vertices that have it");
    for_each_typed_row(file, options, [&](row const& current) {
        auto const found = split_listing(current, rank_colons).value_or(listing());
        if (lists_vertices)
            add_tier(ranks, found.items, tier_number(found.head).value_or(found.head.text()),
                     current);
        else
            ranks.add(found.head.text(), listed_rank(found), current);
    });
}

void read_tier_lines(rank_list& ranks, table_options const& options) {
    auto const& file = ranks.file();
    std::size_t rows = 0, numbered = 0, pairs = 0, words = 0;
    bool numbers_are_vertices = true;
    for_each_typed_row(file, options, [&](row const& current) {
        std::vector<std::string> all;
        for (auto const& item : split_items(current))
            for (auto const& word : item.words)
                all.push_back(word.text);
        ++rows;
        words += all.size();
        pairs += all.size() == 2 && is_number(all[1]) ? 1U : 0U;
        if (!all.empty() && is_number(all[0])) {
            ++numbered;
            numbers_are_vertices = numbers_are_vertices && ranks.names().find(all[0]);
        }
    });
    bool const has_ranks =
        numbered == rows && (!numbers_are_vertices || words == ranks.names().size() + rows);
    // Among numbers, a faulty `vertex rank` list would fit too, unless each vertex comes once.
    if (pairs == rows ||
        (numbered == rows && numbers_are_vertices && !has_ranks && words != ranks.names().size()))
        file.fail(0, "the lines are not tiers");
    file.note(0, has_ranks ? "each line is read as a number and the vertices that have it"
                           : "each line is read as one tier; they are ranked 1, 2, 3 and so on");
    std::size_t place = 0;
    for_each_typed_row(file, options, [&](row const& current) {
        auto items = split_items(current);
        std::string rank = std::to_string(++place);
        if (has_ranks) {
            auto& opening = items.front().words;
            rank = opening.front().text;
            opening.erase(opening.begin());
        }
        add_tier(ranks, items, rank, current);
    });
}

} // namespace psop
