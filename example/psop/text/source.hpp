#pragma once

#include "text/error.hpp"
#include "text/reporter.hpp"

#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace psop {

/// One input file, unpacked, as UTF-8 with LF line ends and no NUL. Messages about it go through
/// it.
class source {
public:
    /// An empty `encoding` is that of the byte order mark, or else UTF-8.
    source(std::string name, std::string bytes, reporter& listener,
           std::string const& encoding = {}, std::string const& encoding_option = "--encoding");

    std::string const& name() const { return name_; }
    std::string_view text() const { return text_; }

    /// Whether the text opens with an XML declaration, and so is left for the parser to decode.
    bool declares_encoding() const { return declares_encoding_; }
    /// In lower case, with its dot. That of `g.csv.gz` is `.csv`.
    std::string extension() const;

    /// The line, from 1, that holds the byte at `offset`.
    std::size_t line_at(std::size_t offset) const;

    /// Line 0 stands for the whole file.
    template <class... Parts>
    [[noreturn]] void fail(std::size_t line, Parts const&... cause) const {
        throw error(place(line) + concat(cause...));
    }

    /// Says a decision once, at the first line that calls for it.
    void note(std::size_t line, std::string const& message) const;
    void progress(std::size_t offset) const { listener_->progress(offset, text_.size()); }

private:
    friend class held_notes;
    using note_list = std::vector<std::pair<std::size_t, std::string>>;

    std::string place(std::size_t line) const;
    void decode(std::string const& encoding, std::string const& option);

    std::string name_;
    std::string text_;
    reporter* listener_;
    bool declares_encoding_ = false;
    mutable std::set<std::string> said_;
    mutable note_list* held_ = nullptr;
};

/// Keeps back the notes of a reading that is only being tried. They are dropped unless released.
class held_notes {
public:
    explicit held_notes(source const& file)
        : file_(file), outer_(std::exchange(file.held_, &notes_)) {}
    held_notes(held_notes const&) = delete;
    held_notes& operator=(held_notes const&) = delete;
    ~held_notes() { file_.held_ = outer_; }

    void release();

private:
    source const& file_;
    source::note_list notes_;
    source::note_list* outer_;
};

/// The bytes of a file, or of standard input for "-".
std::string read_bytes(std::string const& path);

/// In lower case, with its dot.
std::string extension_of(std::string const& path);

/// What messages call the file at `path`.
std::string input_name(std::string const& path);

} // namespace psop
