#include "text/source.hpp"

#include "text/descriptor.hpp"
#include "text/limits.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <vector>

namespace psop {
namespace {

void unify_line_ends(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos)
        return;
    for (std::size_t i = kept; i < text.size(); ++i) {
        if (text[i] != '\r')
            text[kept++] = text[i];
        else if (text[i + 1] != '\n')
            text[kept++] = '\n';
    }
    text.resize(kept);
}

/// Drops what `grep --color` and the like leave in a text. Returns where the first stood, or npos.
std::size_t drop_colour_codes(std::string& text) {
    std::size_t first = std::string::npos;
    std::size_t kept = text.find('\x1b');
    if (kept == std::string::npos)
        return first;
    for (std::size_t i = kept; i < text.size(); ++i) {
        std::size_t const end = text[i] == '\x1b' && text[i + 1] == '['
                                    ? text.find_first_not_of("0123456789;:", i + 2)
                                    : std::string::npos;
        if (end != std::string::npos && contains("mK", text[end])) {
            first = std::min(first, kept);
            i = end;
        } else {
            text[kept++] = text[i];
        }
    }
    text.resize(kept);
    return first;
}

std::size_t count_line_ends(std::string_view bytes) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        if (bytes[i] == '\r' || (bytes[i] == '\n' && (i == 0 || bytes[i - 1] != '\r')))
            ++count;
    return count;
}

} // namespace

source::source(std::string name, std::string bytes, reporter& listener, std::string const& encoding,
               std::string const& encoding_option)
    : name_(std::move(name)), text_(std::move(bytes)), listener_(&listener) {
    decode(encoding, encoding_option);
    unify_line_ends(text_);
    if (auto const code = drop_colour_codes(text_); code != std::string::npos)
        note(line_at(code), "a terminal's colour codes are dropped");
    if (!text_.empty() && text_.back() == '\x1a') // DOS marks the end of a file.
        text_.pop_back();
    if (auto const nul = text_.find('\0'); nul != std::string::npos)
        fail(line_at(nul), "a NUL byte: this is not a text file, or needs an option such as ",
             encoding_option, " UTF-16LE");
}

std::size_t source::line_at(std::size_t offset) const {
    return 1 + count_line_ends(text().substr(0, offset));
}

void source::note(std::size_t line, std::string const& message) const {
    if (held_ == nullptr) {
        if (said_.insert(message).second)
            listener_->note(place(line) + message);
    } else if (std::none_of(held_->begin(), held_->end(),
                            [&](auto const& held) { return held.second == message; })) {
        held_->emplace_back(line, message);
    }
}

void held_notes::release() {
    file_.held_ = outer_;
    for (auto const& [line, message] : std::exchange(notes_, {}))
        file_.note(line, message);
}

std::string source::extension() const {
    auto const last = extension_of(name_);
    return is_one_of(last, ".gz .bz2 .xz")
               ? extension_of(name_.substr(0, name_.size() - last.size()))
               : last;
}

std::string extension_of(std::string const& path) {
    return lowercase(std::filesystem::path(path).extension().string());
}

std::string source::place(std::size_t line) const {
    return line == 0 ? concat(printable(name_), ": ") : concat(printable(name_), ':', line, ": ");
}

std::string input_name(std::string const& path) {
    return path == "-" ? "standard input" : path;
}

std::string read_bytes(std::string const& path) {
    auto const failure = [&] {
        char const* const cause = std::strerror(errno);
        return error(concat("cannot read ", printable(input_name(path)), ": ", cause));
    };
    descriptor const file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY));
    struct stat status {};
    if (file.get() < 0 || ::fstat(file.get(), &status) != 0)
        throw failure();

    std::string bytes;
    if (S_ISREG(status.st_mode))
        bytes.reserve(static_cast<std::size_t>(status.st_size));
    std::vector<char> block(std::size_t{1} << 16U);
    std::size_t line_start = 0;
    for (;;) {
        auto const count = ::read(file.get(), block.data(), block.size());
        if (count == 0)
            return bytes;
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            throw failure();
        // Checked while reading, so that an endless line ends in a message.
        std::string_view const fresh(block.data(), static_cast<std::size_t>(count));
        auto const first_end = std::min({fresh.find('\n'), fresh.find('\r'), fresh.size()});
        if (bytes.size() + first_end - line_start > max_line_bytes)
            throw error(concat(printable(input_name(path)), ':', 1 + count_line_ends(bytes),
                               ": the line is longer than the limit of ", max_line_bytes,
                               " bytes"));
        if (first_end < fresh.size())
            line_start = bytes.size() + fresh.find_last_of("\r\n") + 1;
        bytes += fresh;
    }
}

} // namespace psop
