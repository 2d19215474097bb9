#include "orders/rank_list.hpp"

#include "text/quoting.hpp"
#include "text/text.hpp"

#include <cerrno>
#include <cstdlib>

namespace psop {

void rank_list::add(std::string const& name, std::string rank, row const& current) {
    auto const v = names_->find(name);
    if (!v)
        file_->fail(current.line, names_->unknown_message(name));
    add(*v, std::move(rank), current);
}

void rank_list::add(vertex v, std::string rank, row const& current) {
    if (rank.empty())
        file_->fail(current.line, cited(current.raw), " has no ", noun_, "; write 'vertex ", noun_,
                    "'");
    if (is_number(rank))
        std::replace(rank.begin(), rank.end(), ',', '.');
    auto const value = parse_rank(rank);
    if (!value)
        file_->fail(current.line, "the ", noun_, ' ', cited(rank),
                    " is not a number such as 3, -1 or 2.5 of at most 18 digits");
    if (origins_[v].line != 0 && origins_[v].rank != *value)
        file_->fail(current.line, "vertex ", cited((*names_)[v]), " has another ", noun_,
                    " on line ", origins_[v].line);
    watch_thousands(rank, current.line);
    origins_[v] = {*value, current.line};
}

// 1.200 may be a decimal or twelve hundred. That is in doubt beside whole numbers from 10 up, until
// an eighth or any other decimal settles it.
void rank_list::watch_thousands(std::string_view rank, std::size_t line) {
    rank.remove_prefix(contains("+-", rank.front()) ? 1 : 0);
    auto const point = rank.find('.');
    if (point == std::string_view::npos)
        has_long_whole_ = has_long_whole_ || rank.size() > 1;
    else if (point == 0 || point > 3 || rank.size() != point + 4 || rank.front() == '0' ||
             is_one_of(rank.substr(point), ".125 .375 .625 .875"))
        has_decimal_ = true;
    else if (doubtful_line_ == 0)
        doubtful_line_ = line;
}

std::vector<tier_origin> rank_list::finish(std::optional<long double> default_rank) {
    if (doubtful_line_ != 0 && has_long_whole_ && !has_decimal_)
        file_->fail(doubtful_line_, "cannot tell whether the point or comma in this ", noun_,
                    " marks thousands or decimals; remove it, or add a 0 after the decimals");
    auto const missing = static_cast<std::size_t>(std::count_if(
        origins_.begin(), origins_.end(), [](auto const& origin) { return origin.line == 0; }));
    for (vertex v = 0; v < origins_.size(); ++v) {
        if (origins_[v].line != 0)
            continue;
        if (!default_rank)
            file_->fail(0, "vertex ", cited((*names_)[v]),
                        missing == 1 ? " has" : concat(" and ", missing - 1, " more have"),
                        " no tier; list every vertex, or pass --default-tier N");
        origins_[v].rank = *default_rank;
    }
    if (missing == origins_.size())
        file_->note(0, "the file names no vertices");
    return std::move(origins_);
}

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

} // namespace psop
