#include "text/unicode.hpp"

#include <utf8proc.h>

#include <array>
#include <cstdlib>
#include <memory>
#include <new>

namespace psop {
namespace {

utf8proc_uint8_t const* utf8_bytes(std::string_view text) {
    return reinterpret_cast<utf8proc_uint8_t const*>(text.data());
}

// Putting a run of accents in order takes quadratic time, and no script needs a long one.
bool has_long_run_of_accents(std::string_view text) {
    constexpr int longest_run = 30;
    for (int run = 0; !text.empty();) {
        auto const c = first_character(text);
        auto const category = c.code < 0 ? UTF8PROC_CATEGORY_CN : utf8proc_category(c.code);
        run = category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ? run + 1 : 0;
        if (run > longest_run)
            return true;
        text.remove_prefix(c.bytes);
    }
    return false;
}

} // namespace

character first_character(std::string_view text) {
    utf8proc_int32_t code = -1;
    auto const bytes =
        utf8proc_iterate(utf8_bytes(text), static_cast<utf8proc_ssize_t>(text.size()), &code);
    return bytes > 0 ? character{code, static_cast<std::size_t>(bytes)} : character{-1, 1};
}

bool is_invisible(character c) {
    if (c.code < 0x7f)
        return c.code < ' ';
    auto const category = utf8proc_category(c.code);
    return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_ZL ||
           category == UTF8PROC_CATEGORY_ZP || c.code == 0xa0 || c.code == 0xfeff;
}

std::string composed(std::string_view text) {
    if (has_long_run_of_accents(text))
        return std::string(text);
    utf8proc_uint8_t* result = nullptr;
    auto const size =
        utf8proc_map(utf8_bytes(text), static_cast<utf8proc_ssize_t>(text.size()), &result,
                     static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
    std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> const owner(result, &std::free);
    if (size == UTF8PROC_ERROR_NOMEM)
        throw std::bad_alloc();
    if (size < 0)
        return std::string(text);
    return {reinterpret_cast<char const*>(result), static_cast<std::size_t>(size)};
}

std::string utf8_of(std::uint64_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    if (code > 0x10ffff || !utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code)))
        return {};
    auto const size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    return {bytes.begin(), bytes.begin() + size};
}

std::string case_folded(std::string_view text) {
    std::string folded;
    while (!text.empty()) {
        auto const c = first_character(text);
        folded += c.code < 0 ? std::string(1, text.front())
                             : utf8_of(static_cast<std::uint64_t>(utf8proc_tolower(c.code)));
        text.remove_prefix(c.bytes);
    }
    return folded;
}

std::string with_plain_punctuation(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        auto const c = first_character(text);
        auto const category = c.code < 0x80 ? UTF8PROC_CATEGORY_CN : utf8proc_category(c.code);
        if (category == UTF8PROC_CATEGORY_ZS)
            plain += ' ';
        else if (category == UTF8PROC_CATEGORY_PD)
            plain += '-';
        else if (c.code == 0x2018 || c.code == 0x2019)
            plain += '\'';
        else if (c.code >= 0xff01 && c.code <= 0xff5e) // The full-width forms of ASCII.
            plain += static_cast<char>(c.code - 0xff01 + '!');
        else if (category != UTF8PROC_CATEGORY_CF)
            plain += text.substr(0, c.bytes);
        text.remove_prefix(c.bytes);
    }
    return plain;
}

} // namespace psop
