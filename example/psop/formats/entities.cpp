#include "formats/entities.hpp"

#include "text/text.hpp"
#include "text/unicode.hpp"

namespace psop {
namespace {

std::string entity_text(std::string_view name) {
    for (std::string_view const known : {"&amp", "\"quot", "'apos", "<lt", ">gt"})
        if (known.substr(1) == name)
            return {known.front()};
    if (!starts_with(name, "#"))
        return {};
    bool const is_hex = starts_with(name, "#x");
    name.remove_prefix(is_hex ? 2 : 1);
    std::uint64_t code = 0;
    auto const* const end = name.data() + name.size();
    return std::from_chars(name.data(), end, code, is_hex ? 16 : 10).ptr == end && code != 0
               ? utf8_of(code)
               : "";
}

} // namespace

std::string without_entities(std::string_view text) {
    constexpr std::size_t longest = 12;
    std::string plain;
    while (!text.empty()) {
        auto const end = text.front() == '&' ? text.substr(0, longest).find(';') : text.npos;
        auto const meaning = end == text.npos ? "" : entity_text(text.substr(1, end - 1));
        plain += meaning.empty() ? text.substr(0, 1) : std::string_view(meaning);
        text.remove_prefix(meaning.empty() ? 1 : end + 1);
    }
    return plain;
}

} // namespace psop
