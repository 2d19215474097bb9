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
    for (row_reader rows(file, typed_syntax(options.skip)); rows.next(current);)
        visit(current);
}

/// The number of `3`, `Tier 3` or `tier3`.
std::optional<std::string> tier_number(phrase const& head) {
    auto text = head.text();
    auto const digits = std::min(text.find_first_of("0123456789+-."), text.size());
    if ((digits > 0 && rank_title_grade(text.substr(0, digits)) == 0) ||
        !is_number(text.substr(digits)))
        return std::nullopt;
    return text.substr(digits);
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
    std::size_t rows = 0;
    std::size_t listings = 0;
    try {
        for_each_typed_row(file, options, [&](row const& current) {
            if (listings == rows++ && split_listing(current, rank_colons))
                ++listings;
        });
    } catch (error const&) {
        return false;
    }
    return rows > 0 && listings == rows;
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
        bool const is_single = found.items.size() == 1 && names.find(found.items[0].text());
        ++rows;
        vertex_first += is_number(listed_rank(found)) && is_new(is_head, found.head) ? 1U : 0U;
        rank_first +=
            tier_number(found.head) && (!is_single || is_new(is_item, found.items[0])) &&
                    !(found.items.size() == 1 && !is_single && is_number(listed_rank(found)))
                ? 1U
                : 0U;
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
    // Among numbers, a faulty `vertex rank` list would fit too, unless every vertex comes just
    // once.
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
