#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace psop {

using vertex = std::uint32_t;
using vertex_pair = std::pair<vertex, vertex>;

/// What a file calls the vertices 0, 1, 2...: a range of numbers, or names in order of appearance.
/// Names are kept byte for byte.
class vertex_names {
public:
    vertex_names() = default;
    static vertex_names numbered(vertex count, vertex first_number);

    vertex size() const { return size_; }
    std::string operator[](vertex v) const;

    /// The vertex of that name, which is added if it is new. Not for numbered vertices.
    vertex intern(std::string_view name);
    /// As intern, but two spellings of one accented letter are the same name.
    vertex intern_equivalent(std::string_view name);
    /// The vertex of that name, or else of an equivalent spelling, or else of that alias.
    std::optional<vertex> find(std::string_view name) const;

    /// Lets `find` know each vertex v as `others[v]` too, where that is not empty and names no
    /// second vertex.
    void add_aliases(std::vector<std::string> const& others);

    /// Starts to fetch the memory that interning `name` will need.
    void prefetch(std::string_view name) const;

    /// Says that `name` is no vertex, and which one comes closest.
    std::string unknown_message(std::string_view name) const;

    /// Two names that differ only in typography, case or a final full stop, or as 1 and 1.0 do.
    std::optional<vertex_pair> lookalikes() const;

private:
    static constexpr vertex vacant = UINT32_MAX;

    struct slot {
        std::uint64_t code = 0;
        vertex id = vacant;
    };

    std::string_view key(vertex v) const;
    std::size_t slot_for(std::string_view wanted, std::uint64_t code) const;
    vertex intern_spelling(std::string_view wanted);
    void double_slots();
    vertex spelled(std::string_view name) const;
    vertex nearest(std::string_view name) const;

    vertex size_ = 0;
    std::optional<vertex> first_number_;
    std::string keys_;
    std::vector<std::size_t> key_starts_{0};
    std::vector<slot> slots_ = std::vector<slot>(16);
    std::unordered_map<std::string, vertex> by_composed_; ///< The names that composing changes.
    std::vector<vertex> by_number_; ///< A quicker way to the names that are small numbers.
    std::shared_ptr<vertex_names const> aliases_;
    std::vector<vertex> aliased_; ///< The vertex of each alias, or `vacant` if several share it.
};

/// If the names are the numbers from `first` up, in any order: each vertex's, less `first`.
std::optional<std::vector<vertex>> numbers_from(vertex_names const& names, vertex first);

/// `2` for `2.0` or `2e0`. Nothing for digits alone, and for what is not a whole number.
std::optional<std::string> as_whole_number(std::string_view name);

} // namespace psop
