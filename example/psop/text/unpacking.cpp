#include "text/unpacking.hpp"

#include "text/limits.hpp"
#include "text/text.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>

#include <vector>

namespace psop {
namespace {

namespace io = boost::iostreams;

struct packed_bytes {
    using char_type = char;
    using category = io::source_tag;

    std::streamsize read(char* out, std::streamsize room) {
        std::size_t const count = unread.copy(out, static_cast<std::size_t>(room));
        unread.remove_prefix(count);
        return count == 0 ? -1 : static_cast<std::streamsize>(count);
    }

    std::string_view unread;
};

template <class Filter>
std::string unpack_with(std::string_view bytes, source const& file, char const* name,
                        char const* tool) {
    std::size_t const limit = std::max(max_unpacked_bytes, bytes.size() * max_unpacking_ratio);
    Filter filter;
    packed_bytes input{bytes};
    std::string text;
    std::vector<char> block(std::size_t{1} << 16U);
    try {
        for (;;) {
            auto const count =
                filter.read(input, block.data(), static_cast<std::streamsize>(block.size()));
            if (count <= 0)
                return text;
            if (text.size() + static_cast<std::size_t>(count) > limit)
                file.fail(0, "the file unpacks to more than its limit of ", limit,
                          " bytes; to read it all the same, pipe it through ", tool);
            text.append(block.data(), static_cast<std::size_t>(count));
        }
    } catch (std::ios_base::failure const&) {
        file.fail(0, "the ", name, " data is truncated or damaged; ", tool, " may say more");
    }
}

} // namespace

std::optional<std::string> unpacked(std::string_view bytes, source const& file) {
    if (starts_with(bytes, "\x1f\x8b"))
        return unpack_with<io::gzip_decompressor>(bytes, file, "gzip", "zcat");
    if (starts_with(bytes, "\xfd\x37zXZ"))
        return unpack_with<io::lzma_decompressor>(bytes, file, "xz", "xzcat");
    if (starts_with(bytes, "BZh") && bytes.size() >= 10 &&
        is_one_of(bytes.substr(4, 6), "1AY&SY \x17rE8P\x90"))
        return unpack_with<io::bzip2_decompressor>(bytes, file, "bzip2", "bzcat");
    return std::nullopt;
}

} // namespace psop
