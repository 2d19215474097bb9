#include "text/vertex_names.hpp"

#include "text/error.hpp"
#include "text/quoting.hpp"
#include "text/scatter.hpp"
#include "text/text.hpp"
#include "text/unicode.hpp"

#include <cmath>
#include <cstdlib>
#include <functional>
#include <numeric>

namespace psop {
namespace {

constexpr std::size_t longest_exact_code = 7;

// A short name is its own code, so finding it touches one cache line.
std::uint64_t code_of(std::string_view name) {
    if (name.size() > longest_exact_code)
        return std::hash<std::string_view>()(name) | std::uint64_t{1} << 63U;
    std::uint64_t code = 1;
    for (char const c : name)
        code = code << 8U | static_cast<unsigned char>(c);
    return code;
}

/// The value of a name that is a number from 1 up of a few digits, and otherwise SIZE_MAX.
std::size_t short_number(std::string_view name) {
    constexpr std::size_t most_digits = 8;
    if (name.empty() || name.size() > most_digits || name.front() == '0')
        return SIZE_MAX;
    std::size_t number = 0;
    for (char const c : name) {
        if (!is_digit(c))
            return SIZE_MAX;
        number = number * 10 + static_cast<std::size_t>(c - '0');
    }
    return number;
}

// Levenshtein's distance, or `bound` as soon as it cannot be less.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t bound) {
    std::vector<std::size_t> costs(b.size() + 1);
    std::iota(costs.begin(), costs.end(), std::size_t{0});
    for (char const c : a) {
        std::size_t diagonal = costs[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            std::size_t const replaced = diagonal + (c == b[j - 1] ? 0U : 1U);
            diagonal = costs[j];
            costs[j] = std::min({replaced, costs[j] + 1, costs[j - 1] + 1});
        }
        if (*std::min_element(costs.begin(), costs.end()) >= bound)
            return bound;
    }
    return costs.back();
}

// Both ends of a long name, which bounds the cost of comparing it.
std::string comparable(std::string_view name) {
    constexpr std::size_t half = 40;
    if (name.size() <= 2 * half)
        return lowercase(name);
    return lowercase(name.substr(0, half)) + lowercase(name.substr(name.size() - half));
}

std::string plainer_spelling(std::string_view name) {
    if (parse_count(name))
        return std::string(name);
    if (auto whole = as_whole_number(name))
        return std::move(*whole);
    auto plain = all_ascii(name) ? lowercase(name) : without_typography(name);
    if (plain.size() > 1 && plain.back() == '.')
        plain.pop_back();
    return plain;
}

} // namespace

std::optional<std::string> as_whole_number(std::string_view name) {
    if (!is_number(name))
        return std::nullopt;
    auto const point = name.find_first_of(".eE");
    if (point == std::string_view::npos || contains(name, ','))
        return std::nullopt;
    // Kept as text where that is possible, since a long number would be rounded.
    if (point > 0 && is_digit(name[point - 1]) && name[point] == '.' &&
        name.find_first_not_of('0', point + 1) == std::string_view::npos)
        return std::string(name.substr(0, point));
    double const value = number_value(name);
    if (std::abs(value) > 1e15 || value != std::floor(value))
        return std::nullopt;
    return std::to_string(static_cast<long long>(value));
}

std::optional<std::vector<vertex>> numbers_from(vertex_names const& names, vertex first) {
    std::vector<vertex> numbers;
    for (vertex v = 0; v < names.size(); ++v) {
        auto const name = names[v];
        auto const number = parse_count(name);
        if (!number || *number < first || *number - first >= names.size() ||
            (name.front() == '0' && name.size() > 1))
            return std::nullopt;
        numbers.push_back(static_cast<vertex>(*number - first));
    }
    return numbers;
}

vertex_names vertex_names::numbered(vertex count, vertex first_number) {
    vertex_names names;
    names.size_ = count;
    names.first_number_ = first_number;
    return names;
}

std::string vertex_names::operator[](vertex v) const {
    if (first_number_)
        return std::to_string(v + *first_number_);
    return std::string(key(v));
}

std::string_view vertex_names::key(vertex v) const {
    return std::string_view(keys_).substr(key_starts_[v], key_starts_[v + 1] - key_starts_[v]);
}

std::size_t vertex_names::slot_for(std::string_view wanted, std::uint64_t code) const {
    std::size_t const mask = slots_.size() - 1;
    for (std::size_t i = scatter(code) & mask;; i = (i + 1) & mask) {
        slot const& entry = slots_[i];
        if (entry.id == vacant || (entry.code == code && (wanted.size() <= longest_exact_code ||
                                                          key(entry.id) == wanted)))
            return i;
    }
}

// The names all differ, so none has to be read.
void vertex_names::double_slots() {
    for (slot const& old : std::exchange(slots_, std::vector<slot>(2 * slots_.size()))) {
        if (old.id == vacant)
            continue;
        std::size_t i = scatter(old.code);
        while (slots_[i & (slots_.size() - 1)].id != vacant)
            ++i;
        slots_[i & (slots_.size() - 1)] = old;
    }
}

vertex vertex_names::intern_spelling(std::string_view wanted) {
    std::uint64_t const code = code_of(wanted);
    slot& entry = slots_[slot_for(wanted, code)];
    if (entry.id != vacant)
        return entry.id;
    if (!all_ascii(wanted))
        if (auto other = composed(wanted); other != wanted)
            by_composed_.emplace(std::move(other), size_);
    keys_ += wanted;
    key_starts_.push_back(keys_.size());
    entry = {code, size_++};
    if (size_ > slots_.size() / 2)
        double_slots();
    return size_ - 1;
}

void vertex_names::prefetch(std::string_view name) const {
    if (std::size_t const number = short_number(name); number < by_number_.size())
        __builtin_prefetch(&by_number_[number]);
    else
        __builtin_prefetch(&slots_[scatter(code_of(name)) & (slots_.size() - 1)]);
}

vertex vertex_names::intern(std::string_view name) {
    std::size_t const number = short_number(name);
    if (number >= by_number_.size()) {
        if (number >= 8 * slots_.size())
            return intern_spelling(name);
        by_number_.resize(number + 1, vacant);
    }
    if (by_number_[number] == vacant)
        by_number_[number] = intern_spelling(name);
    return by_number_[number];
}

vertex vertex_names::spelled(std::string_view name) const {
    return slots_[slot_for(name, code_of(name))].id;
}

vertex vertex_names::intern_equivalent(std::string_view name) {
    auto const known = all_ascii(name) ? std::nullopt : find(name);
    return known ? *known : intern(name);
}

// NOLINTNEXTLINE(misc-no-recursion): aliases have no aliases
std::optional<vertex> vertex_names::find(std::string_view name) const {
    if (first_number_) {
        auto const number = parse_count(name);
        if (number && *number >= *first_number_ && *number - *first_number_ < size_)
            return static_cast<vertex>(*number - *first_number_);
    } else if (vertex const v = spelled(name); v != vacant) {
        return v;
    } else {
        std::string const wanted = all_ascii(name) ? std::string(name) : composed(name);
        if (vertex const equivalent = spelled(wanted); equivalent != vacant)
            return equivalent;
        if (auto const found = by_composed_.find(wanted); found != by_composed_.end())
            return found->second;
    }
    auto const alias = aliases_ ? aliases_->find(name) : std::nullopt;
    return !alias || aliased_[*alias] == vacant ? std::nullopt : std::optional(aliased_[*alias]);
}

void vertex_names::add_aliases(std::vector<std::string> const& others) {
    vertex_names aliases;
    for (vertex v = 0; v < others.size(); ++v) {
        if (others[v].empty())
            continue;
        if (vertex const alias = aliases.intern(others[v]); alias < aliased_.size())
            aliased_[alias] = vacant;
        else
            aliased_.push_back(v);
    }
    aliases_ = std::make_shared<vertex_names const>(std::move(aliases));
}

vertex vertex_names::nearest(std::string_view name) const {
    std::string const wanted = comparable(composed(name));
    vertex best = 0;
    std::size_t least = SIZE_MAX;
    for (vertex v = 0; v < size_ && least > 0; ++v) {
        std::size_t const distance = edit_distance(wanted, comparable(key(v)), least);
        if (distance < least) {
            least = distance;
            best = v;
        }
    }
    return best;
}

std::string vertex_names::unknown_message(std::string_view name) const {
    std::string const start = "unknown vertex " + cited(name);
    if (size_ == 0)
        return start + "; the graph has no vertices";
    if (aliases_ && aliases_->find(name))
        return concat(cited(name), " is the label of several vertices; use an id");
    if (!first_number_)
        return concat(start, "; the nearest known one is ", cited((*this)[nearest(name)]));
    std::string const range =
        concat("; the vertices are numbered ", (*this)[0], " to ", (*this)[size_ - 1]);
    auto const digits = name.substr(std::min(name.find_first_of("0123456789"), name.size()));
    auto const number = parse_count(digits.substr(0, digits.find_first_not_of("0123456789")));
    if (!number)
        return start + range;
    auto const closest = std::clamp<std::uint64_t>(name.front() == '-' ? 0 : *number,
                                                   *first_number_, *first_number_ + size_ - 1);
    return concat(start, "; the nearest known one is '", closest, "'", range);
}

std::optional<vertex_pair> vertex_names::lookalikes() const {
    if (first_number_)
        return std::nullopt;
    vertex_names plain_names;
    std::vector<vertex> owners;
    for (vertex v = 0; v < size_; ++v) {
        auto const plain = plainer_spelling(key(v));
        if (plain == key(v))
            continue;
        if (auto const twin = find(plain); twin && *twin != v)
            return vertex_pair(*twin, v);
        if (vertex const seen = plain_names.intern(plain); seen < owners.size())
            return vertex_pair(owners[seen], v);
        owners.push_back(v);
    }
    return std::nullopt;
}

} // namespace psop
