// How a source's bytes become UTF-8.

#include "text/quoting.hpp"
#include "text/source.hpp"
#include "text/text.hpp"
#include "text/unpacking.hpp"

#include <unicode/ucnv.h>

#include <algorithm>
#include <array>

namespace psop {
namespace {

using namespace std::string_view_literals;

struct signature {
    std::string_view bytes;
    char const* meaning;
};

constexpr std::array<signature, 12> containers{
    {{"\x1f\x8b"sv, "gzip data that is truncated or damaged; zcat may say more"},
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

} // namespace

void source::decode(std::string const& encoding, std::string const& option) {
    if (auto bytes = unpacked(text_, *this))
        text_ = std::move(*bytes);
    if (text_.size() >= 512 && text_.compare(257, 5, "ustar") == 0 && contains(text_, '\0'))
        fail(0, "the file is a tar archive; unpack it");
    // A list of names may begin with a signature that is all text, but it holds no NUL.
    auto const is_text = [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); };
    for (auto const& container : containers)
        if (starts_with(text_, container.bytes) &&
            (!std::all_of(container.bytes.begin(), container.bytes.end(), is_text) ||
             contains(text_, '\0')))
            fail(0, "the file is ", container.meaning);
    declares_encoding_ = encoding.empty() && starts_with(text_, "<?xml");
    if (declares_encoding_ || (encoding.empty() && all_ascii(text_)))
        return;

    UErrorCode status = U_ZERO_ERROR;
    std::string const bytes = std::exchange(text_, {});
    char const* const marked = ucnv_detectUnicodeSignature(
        bytes.data(), static_cast<std::int32_t>(std::min<std::size_t>(bytes.size(), 4)), nullptr,
        &status);
    std::string const name = !encoding.empty() ? encoding : marked != nullptr ? marked : "UTF-8";
    icu::LocalUConverterPointer const from(ucnv_open(name.c_str(), &status));
    icu::LocalUConverterPointer const to(ucnv_open("UTF-8", &status));
    if (U_FAILURE(status) != 0)
        fail(0, "the encoding ", cited(name), " is unknown; ", option,
             " takes names such as windows-1252");
    ucnv_setToUCallBack(from.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);

    // ICU takes less than 2 GiB in one call.
    constexpr std::size_t most_at_once = std::size_t{1} << 20U;
    std::array<char, 16384> block{};
    std::array<UChar, 1024> pivot{};
    UChar *pivot_read = pivot.data(), *pivot_written = pivot.data();
    text_.reserve(bytes.size());
    for (char const* in = bytes.data();;) {
        auto const left = static_cast<std::size_t>(bytes.data() + bytes.size() - in);
        bool const is_last = left <= most_at_once;
        char* out = block.data();
        status = U_ZERO_ERROR;
        ucnv_convertEx(to.getAlias(), from.getAlias(), &out, out + block.size(), &in,
                       in + std::min(left, most_at_once), pivot.data(), &pivot_read, &pivot_written,
                       pivot.data() + pivot.size(), 0, static_cast<UBool>(is_last), &status);
        text_.append(block.data(), out);
        if (status == U_BUFFER_OVERFLOW_ERROR)
            continue;
        if (U_FAILURE(status) != 0)
            fail(line_at(text_.size()), "the text is not ", printable(name),
                 status == U_TRUNCATED_CHAR_FOUND ? ", or is cut in the middle of a character" : "",
                 "; name its encoding, as in ", option, " windows-1252");
        if (is_last)
            break;
    }
    if (constexpr std::string_view mark = "\xef\xbb\xbf"; starts_with(text_, mark))
        text_.erase(0, mark.size());
}

} // namespace psop
