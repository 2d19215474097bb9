#pragma once

// A line as people type it: `a -> b -> c; New York -- Rome`, or `a: b, c`. Its rows are read with
// typed_syntax. Where a name begins and ends is left to the caller, who may know the names.

#include "tables/marks.hpp"
#include "tables/row_reader.hpp"
#include "tables/table_options.hpp"

#include <optional>
#include <string>
#include <vector>

namespace psop {

row_syntax typed_syntax(std::size_t skip);

/// The rows below the header, if the options say that there is one.
row_reader typed_rows(source const& file, table_options const& options);

/// The words between two marks.
struct phrase {
    std::vector<cell> words;

    /// The words from `first` up to `last`, with a space between them.
    std::string text(std::size_t first = 0, std::size_t last = SIZE_MAX) const;
};

struct typed_mark {
    link kind;
    std::string text;
    bool spaced; ///< A word of its own.
};

/// What stands between commas, semicolons or tabs: a mark between each two phrases.
struct statement {
    std::vector<phrase> phrases{1};
    std::vector<typed_mark> marks;
    bool after_comma = false;

    /// Whether each mark has a name on both sides.
    bool is_whole() const;
};

/// A dash inside a word is a mark only `with_dashes`. A bullet or an item's number is dropped.
std::vector<statement> split_statements(row const& current, bool with_dashes = false);

struct listing {
    phrase head;
    std::vector<phrase> items; ///< Between commas, semicolons or tabs.
    bool is_tight = false;     ///< No blank follows the colon.
};

/// The words of `a b, c`, with no head.
std::vector<phrase> split_items(row const& current);

/// `head: item, item`, if the row holds one of `colons`. Brackets around the items are dropped.
std::optional<listing> split_listing(row const& current, std::string_view colons = ":");

} // namespace psop
