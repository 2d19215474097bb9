#pragma once

// What people type between two names.

#include <cstddef>
#include <optional>
#include <string_view>

namespace psop {

enum class link {
    dash,       ///< - – — ~ |, which names hold too
    undirected, ///< -- ---
    forward,    ///< -> --> => →
    backward,   ///< <- <-- ←
    both_ways,  ///< <-> ↔
    circled,    ///< o-> <-o o-o
    before,     ///< < ≺
    after       ///< >
};

/// What a whole word means as a mark.
std::optional<link> link_of(std::string_view word);

struct found_mark {
    std::size_t offset;
    std::size_t size;
    link kind;
};

/// The first mark inside a word, as in `a->b`. A single dash counts only `with_dashes`.
std::optional<found_mark> find_mark(std::string_view word, bool with_dashes);

} // namespace psop
