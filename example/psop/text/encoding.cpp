// How a source's bytes become UTF-8.

#include "text/quoting.hpp"
#include "text/source.hpp"
#include "text/text.hpp"
#include "text/unicode.hpp"
#include "text/unpacking.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <memory>
#include <type_traits>

namespace psop {
namespace {

using namespace std::string_view_literals;

struct signature {
    std::string_view bytes;
    char const* meaning;
};

constexpr auto utf8_mark = "\xef\xbb\xbf"sv;

// UTF-32LE begins as UTF-16LE does, so it comes first.
constexpr std::array<signature, 5> byte_order_marks{{{utf8_mark, "UTF-8"},
                                                     {"\xff\xfe\0\0"sv, "UTF-32LE"},
                                                     {"\0\0\xfe\xff"sv, "UTF-32BE"},
                                                     {"\xff\xfe"sv, "UTF-16LE"},
                                                     {"\xfe\xff"sv, "UTF-16BE"}}};

constexpr std::array<signature, 12> containers{
    {{"\x1f\x8b"sv, "compressed twice; pipe it through zcat"},
     {"\x93NUMPY"sv, "a NumPy array; save it with numpy.savetxt"},
     {"X\n\0\0\0"sv, "an R object; save it with write.csv"},
     {"RDX3\nX\n"sv, "an R workspace; save the table with write.csv"},
     {"PAR1\x15"sv, "a Parquet table; save it as CSV"},
     {"MATLAB 5.0 MAT"sv, "a MATLAB workspace; save the matrix with writematrix"},
     {"\x89HDF"sv, "HDF5; save the table as CSV"},
     {"\x80\x04\x95"sv, "a Python pickle; save the graph as GraphML"},
     {"\x80\x05\x95"sv, "a Python pickle; save the graph as GraphML"},
     {"\x28\xb5\x2f\xfd"sv, "compressed with zstd; pipe it through zstdcat"},
     {"PK\x03\x04"sv, "a ZIP archive or a workbook; unpack it, or save it as CSV"},
     {"\xd0\xcf\x11\xe0"sv, "a workbook; save it as CSV"}}};

// The ASCII characters of UTF-16 leave a zero in every other byte.
std::string unmarked_utf16(std::string_view bytes) {
    bytes = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1U : 0U;
    if (std::max(zeros[0], zeros[1]) <= std::max(bytes.size() / 8, std::size_t{1}) ||
        std::min(zeros[0], zeros[1]) * 4 > std::max(zeros[0], zeros[1]))
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

std::string xml_encoding(std::string_view bytes) {
    if (!starts_with(bytes, "<?xml"))
        return {};
    auto const declaration = bytes.substr(0, bytes.find('>'));
    auto const open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (open == std::string_view::npos)
        return {};
    auto const rest = declaration.substr(open + 1);
    auto const name = rest.substr(0, rest.find_first_of("\"'"));
    // A declaration that can be read as ASCII is not in UTF-16, whatever it claims.
    return starts_with(lowercase(name), "utf") ? std::string() : std::string(name);
}

struct utf8_survey {
    std::size_t valid_bytes = 0;
    bool has_multibyte = false;
};

utf8_survey survey_utf8(std::string_view text) {
    utf8_survey survey;
    std::size_t at = 0;
    while (at < text.size()) {
        if (is_ascii(text[at])) {
            ++at;
            continue;
        }
        auto const c = first_character(text.substr(at));
        if (c.code < 0)
            break;
        survey.has_multibyte = true;
        at += c.bytes;
    }
    survey.valid_bytes = at;
    return survey;
}

} // namespace

void source::decode(std::string encoding, std::string const& option) {
    if (auto bytes = unpacked(text_, *this))
        text_ = std::move(*bytes);
    if (text_.size() >= 512 && text_.compare(257, 5, "ustar") == 0 && contains(text_, '\0'))
        fail(0, "the file is a tar archive; unpack it");
    for (auto const& container : containers)
        if (starts_with(text_, container.bytes))
            fail(0, "the file is ", container.meaning);
    for (auto const& mark : byte_order_marks)
        if (encoding.empty() && starts_with(text_, mark.bytes))
            encoding = mark.meaning;
    if (encoding.empty())
        encoding = unmarked_utf16(text_);
    if (encoding.empty())
        encoding = xml_encoding(text_);

    if (!encoding.empty()) {
        convert_from(encoding, option);
    } else if (auto const survey = survey_utf8(text_);
               survey.valid_bytes < text_.size() && !contains(text_, '\0')) {
        std::size_t const line = line_at(survey.valid_bytes);
        if (survey.has_multibyte)
            fail(line, "the text stops being UTF-8 here: it is cut short or mixes encodings. ",
                 option, " NAME reads it in another");
        convert_from("WINDOWS-1252", option);
        note(line, concat("not UTF-8, so read as Windows-1252; ", option, " NAME picks another"));
    }
    if (starts_with(text_, utf8_mark))
        text_.erase(0, utf8_mark.size());
}

void source::convert_from(std::string const& encoding, std::string const& option) {
    iconv_t opened = ::iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        fail(0, "the encoding ", cited(encoding), " is unknown; ", option,
             " takes the names that `iconv -l` lists");
    std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> const converter(
        opened, &::iconv_close);

    std::string bytes;
    bytes.swap(text_);
    char* in = bytes.data();
    std::size_t in_left = bytes.size();
    std::array<char, 16384> block{};
    for (bool flushed = false; !flushed;) {
        char* out = block.data();
        std::size_t out_left = block.size();
        flushed = in_left == 0; // Some encodings hold back their last character.
        auto const result = ::iconv(opened, flushed ? nullptr : &in, &in_left, &out, &out_left);
        int const cause = result == static_cast<std::size_t>(-1) ? errno : 0;
        text_.append(block.data(), block.size() - out_left);
        if (cause == EINVAL)
            fail(line_at(text_.size()), "the file is truncated in the middle of a character");
        if (cause != 0 && cause != E2BIG)
            fail(line_at(text_.size()), "the text is not ", printable(encoding), "; ", option,
                 " NAME reads it in another encoding");
    }
}

} // namespace psop
