#include "tables/marks.hpp"

#include "text/text.hpp"
#include "text/unicode.hpp"

namespace psop {
namespace {

/// The ASCII for a character that may be part of a mark, or nothing.
std::string_view stroke_of(std::int32_t code) {
    switch (code) {
    case '-':
    case U'–':
    case U'—':
    case U'−':
    case U'─':
        return "-";
    case '=':
        return "=";
    case '<':
    case U'≺':
        return "<";
    case '>':
    case U'≻':
        return ">";
    case U'→':
    case U'⟶':
    case U'⇒':
    case U'⟹':
    case U'↦':
    case U'➔':
    case U'➜':
    case U'➝':
        return "->";
    case U'←':
    case U'⟵':
    case U'⇐':
        return "<-";
    case U'↔':
    case U'⟷':
    case U'⇔':
        return "<->";
    default:
        return {};
    }
}

/// Moves the strokes at the start of `text` to the result. A head ends them: `1->-2`.
std::string take_strokes(std::string_view& text) {
    std::string strokes;
    while (!text.empty() && !ends_with(strokes, ">")) {
        auto const c = first_character(text);
        if (stroke_of(c.code).empty())
            break;
        strokes += stroke_of(c.code);
        text.remove_prefix(c.bytes);
    }
    return strokes;
}

std::optional<link> link_of_strokes(std::string_view strokes) {
    if (strokes == "<" || strokes == ">")
        return strokes == "<" ? link::before : link::after;
    bool const left = starts_with(strokes, "<");
    bool const right = ends_with(strokes, ">");
    strokes.remove_prefix(left ? 1 : 0);
    strokes.remove_suffix(right ? 1 : 0);
    if (strokes.empty() || strokes.find_first_not_of(right ? "-=" : "-") != std::string_view::npos)
        return std::nullopt;
    if (left || right)
        return !left ? link::forward : right ? link::both_ways : link::backward;
    return strokes.size() == 1 ? link::dash : link::undirected;
}

} // namespace

std::optional<link> link_of(std::string_view word) {
    if (word.empty() || (is_ascii(word.front()) && !contains("-=<>o~|", word.front())))
        return std::nullopt;
    if (is_one_of(word, "o-> <-o o-o o--> <--o o--o o-- --o"))
        return link::circled;
    if (word == "~" || word == "|")
        return link::dash;
    auto const strokes = take_strokes(word);
    return word.empty() ? link_of_strokes(strokes) : std::nullopt;
}

std::optional<found_mark> find_mark(std::string_view word, bool with_dashes) {
    for (auto rest = word; !rest.empty();) {
        std::size_t const offset = word.size() - rest.size();
        auto const strokes = take_strokes(rest);
        auto const kind = link_of_strokes(strokes);
        if (kind && (kind != link::dash || with_dashes))
            return found_mark{offset, word.size() - rest.size() - offset, *kind};
        if (strokes.empty())
            rest.remove_prefix(first_character(rest).bytes);
    }
    return std::nullopt;
}

} // namespace psop
