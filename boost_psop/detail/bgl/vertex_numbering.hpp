#ifndef BOOST_PSOP_DETAIL_BGL_VERTEX_NUMBERING_HPP
#define BOOST_PSOP_DETAIL_BGL_VERTEX_NUMBERING_HPP

// Takes the caller's graph. Gives each vertex an id from 0, and turns ids back into descriptors.
// See doc/internals/architecture.md, "The way of a call".

#include <boost_psop/detail/bgl/descriptor_hash.hpp>
#include <boost_psop/detail/bgl/graph_kinds.hpp>
#include <boost_psop/detail/bgl/type_tests.hpp>
#include <boost_psop/detail/bgl/write_output.hpp>
#include <boost_psop/detail/support/flat_array.hpp>
#include <boost_psop/detail/support/ids.hpp>
#include <boost_psop/detail/support/scramble.hpp>
#include <boost_psop/exceptions.hpp>

#include <boost/iterator/iterator_categories.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_psop::detail {

template <class Iterator>
inline constexpr bool is_random_access =
    std::is_convertible_v<typename boost::iterator_traversal<Iterator>::type,
                          boost::random_access_traversal_tag>;

/// As std::distance, which takes linear time on many of Boost's random-access iterators.
template <class Iterator>
std::size_t count_between(Iterator first, Iterator last) {
    if constexpr (is_random_access<Iterator>) {
        return static_cast<std::size_t>(last - first);
    } else {
        std::size_t count = 0;
        for (; first != last; ++first)
            ++count;
        return count;
    }
}

/// Numbers a graph's vertices 0, 1, ... in the order of vertices(g), and translates both ways.
/// The graph's own vertex_index is never read: it may be unset or have gaps.
template <class Vertex, class IndexMap = no_index_map>
class vertex_numbering {
public:
    using vertex_type = Vertex;

    template <class Graph>
    explicit vertex_numbering(Graph const& g, IndexMap index_map = {}) : index_map_(index_map) {
        throw_if_too_many(g);
        if constexpr (counts_from_zero<Graph>)
            size_ = detail::to_index(num_vertices(g));
        else
            number_any(g);
        own_ids_ = is_identity() ? size_ : 0;
    }

    /// Whether g still has just the vertices that were numbered.
    template <class Graph>
    bool matches(Graph const& g) const {
        if constexpr (counts_from_zero<Graph>)
            if (is_identity())
                return num_vertices(g) == size_;
        auto [v, end] = vertices(g);
        vertex_id id = 0;
        for (; v != end && id < size_ && descriptor(id) == Vertex(*v); ++v)
            ++id;
        return v == end && id == size_;
    }

    index size() const { return size_; }
    IndexMap const& index_map() const { return index_map_; }

    Vertex descriptor(vertex_id id) const {
        if constexpr (std::is_integral_v<Vertex>)
            if (is_identity_)
                return static_cast<Vertex>(id);
        return descriptors_[id];
    }

    /// The id of v, or `none` if the graph has no such vertex.
    vertex_id find(Vertex const& v) const {
        if (is_identity())
            return key(v) < size_ ? detail::to_index(key(v)) : none;
        // Looking null_vertex() up in an index map would follow a null pointer.
        if (has_keys && null_vertex_ && *null_vertex_ == v)
            return none;
        vertex_id const id = slots_[slot_of(v)];
        // A vertex of another graph may have the index of one of ours.
        return id != none && descriptors_[id] == v ? id : none;
    }

    /// The id of a vertex that the caller named. Throws unknown_vertex.
    template <class Given>
    vertex_id id(Given const& given) const {
        if constexpr (std::is_integral_v<Given> && std::is_integral_v<Vertex>)
            if (BOOST_LIKELY(static_cast<std::uintmax_t>(given) < own_ids_))
                return detail::to_index(given);
        return look_up(given);
    }

    template <class Ids>
    std::vector<Vertex> descriptors(Ids const& ids) const {
        std::vector<Vertex> result;
        result.reserve(ids.size());
        for (vertex_id id : ids)
            result.push_back(descriptor(id));
        return result;
    }

    /// `out` may be marked with a direction.
    template <class Ids, class OutputIterator>
    bare_output<OutputIterator> write(Ids const& ids, OutputIterator out) const {
        return detail::write_vertices(
            ids, [&](vertex_id id) { return descriptor(id); }, out);
    }

    /// Writes constraints as std::pairs. `out` may be marked with a direction.
    template <class Constraints, class OutputIterator>
    void write_pairs(Constraints const& pairs, OutputIterator out) const {
        auto const describe = [&](auto pair) {
            return std::make_pair(descriptor(pair.earlier), descriptor(pair.later));
        };
        detail::write_vertex_pairs(pairs, describe, out);
    }

    /// Throws value_too_large if some descriptor would wrap in a Target.
    template <class Target>
    void throw_if_wraps() const {
        if constexpr (may_wrap<Target, Vertex>)
            for (vertex_id id = 0; id < size_; ++id)
                detail::throw_if_wraps<Target>(descriptor(id), "vertex");
    }

    /// The same for an OutputIterator of pairs that are too many to list and check first.
    template <class Output>
    void throw_if_pairs_wrap() const {
        if constexpr (is_detected_v<pair_size, output_element<Output>>)
            throw_if_wraps<first_of<output_element<Output>>>();
    }

    /// Writes each row of a jagged_array of ids as a std::vector.
    template <class Rows, class OutputIterator>
    void write_rows(Rows const& rows, OutputIterator out) const {
        for (index row = 0; row < rows.size(); ++row)
            *out++ = descriptors(rows[row]);
    }

    /// An Error, derived from vertex_error, that says `cause` and lists the culprits.
    template <class Error>
    Error blame(std::string const& cause, std::vector<vertex_id> const& culprits,
                char const* between = " ") const {
        error_parts const made = describe_culprits(cause, culprits, between);
        return Error(made.message, made.numbers, made.descriptors);
    }

    template <class Given>
    [[noreturn]] BOOST_NOINLINE static void throw_unknown(Given const& given) {
        std::vector<Vertex> culprit{static_cast<Vertex>(given)};
        if constexpr (std::is_integral_v<Given>)
            BOOST_THROW_EXCEPTION(
                unknown_vertex("vertex " + std::to_string(given) + " is not in the graph",
                               {static_cast<std::size_t>(given)}, culprit));
        else
            BOOST_THROW_EXCEPTION(unknown_vertex("a vertex descriptor is not in the graph; "
                                                 "culprits<Vertex>() holds it",
                                                 {}, culprit));
    }

private:
    static constexpr bool has_keys =
        std::is_integral_v<Vertex> || !std::is_same_v<IndexMap, no_index_map>;

    struct error_parts {
        std::string message;
        std::vector<std::size_t> numbers;
        std::vector<Vertex> descriptors;
    };

    /// Kept out of blame(), so that it is compiled once and not for each kind of error.
    BOOST_NOINLINE error_parts describe_culprits(std::string const& cause,
                                                 std::vector<vertex_id> const& culprits,
                                                 char const* between) const {
        constexpr std::size_t most_listed = 20;
        error_parts made{cause, std::vector<std::size_t>(culprits.size()), descriptors(culprits)};
        for (std::size_t i = 0; i < culprits.size(); ++i) {
            if constexpr (std::is_integral_v<Vertex>)
                made.numbers[i] = key(made.descriptors[i]);
            else
                made.numbers[i] = culprits[i];
            if (i < most_listed)
                made.message.append(i == 0 ? ": " : between)
                    .append(std::to_string(made.numbers[i]));
        }
        if (culprits.size() > most_listed)
            made.message.append(" ... (")
                .append(std::to_string(culprits.size()))
                .append(" vertices)");
        if (!std::is_integral_v<Vertex>)
            made.message += " (by position in vertices(g))";
        return made;
    }

    bool is_identity() const { return std::is_integral_v<Vertex> && is_identity_; }

    /// A number for v: its own or its index if has_keys, and otherwise a hash that others may
    /// share.
    std::size_t key(Vertex const& v) const {
        if constexpr (std::is_integral_v<Vertex>)
            return static_cast<std::size_t>(v);
        else if constexpr (has_keys)
            return static_cast<std::size_t>(get(index_map_, v));
        else
            return descriptor_hash<Vertex>()(v);
    }

    template <class Graph>
    static void throw_if_too_many(Graph const& g) {
        auto const [first, last] = vertices(g);
        if (detail::count_between(first, last) > max_vertices)
            BOOST_THROW_EXCEPTION(size_limit_exceeded("vertices", max_vertices));
    }

    template <class Given>
    vertex_id look_up(Given const& given) const {
        auto const v = static_cast<Vertex>(given);
        vertex_id found = find(v);
        if constexpr (std::is_integral_v<Given> && std::is_integral_v<Vertex>)
            if (static_cast<std::uintmax_t>(given) != static_cast<std::uintmax_t>(v))
                found = none;
        if (found == none)
            throw_unknown(given);
        return found;
    }

    template <class Graph>
    void number_any(Graph const& g) {
        for (auto [v, end] = vertices(g); v != end && is_identity(); ++v)
            if constexpr (std::is_integral_v<Vertex>)
                is_identity_ = key(*v) == size_++;
        if (is_identity())
            return;
        for (auto [v, end] = vertices(g); v != end; ++v)
            descriptors_.push_back(*v);
        size_ = detail::to_index(descriptors_.size());
        if constexpr (has_keys && !std::is_integral_v<Vertex>)
            null_vertex_ = detail::find_null_vertex<Graph>();
        build_lookup();
    }

    void build_lookup() {
        std::size_t largest = 0;
        if constexpr (has_keys)
            for (Vertex const& v : descriptors_)
                largest = (std::max)(largest, key(v));
        // Keys spread more thinly than this would cost more memory than hashing them.
        is_key_the_slot_ = has_keys && largest / 16 < size_;
        slots_.assign(is_key_the_slot_ ? largest + 2 : 2 * std::size_t{size_} + 1, none);
        for (vertex_id id = 0; id < size_; ++id) {
            vertex_id& slot = slots_[slot_of(descriptors_[id])];
            if (has_keys && slot != none)
                BOOST_THROW_EXCEPTION(blame<invalid_index_map>(
                    "the index map gives two vertices one index", {slot, id}, " and "));
            slot = id;
        }
    }

    /// The slot that holds v, or a vertex with its index. If there is none, an empty slot.
    std::size_t slot_of(Vertex const& v) const {
        std::size_t const k = key(v);
        if (has_keys && is_key_the_slot_)
            return (std::min)(k, slots_.size() - 1);
        auto const is_other = [&](Vertex const& held) {
            return has_keys ? key(held) != k : !(held == v);
        };
        auto slot = static_cast<std::size_t>(((scramble(k) >> 32) * slots_.size()) >> 32);
        while (slots_[slot] != none && is_other(descriptors_[slots_[slot]]))
            slot = slot + 1 == slots_.size() ? 0 : slot + 1;
        return slot;
    }

    IndexMap index_map_;
    index size_ = 0;
    bool is_identity_ = true;
    std::uintmax_t own_ids_ = 0; ///< Each integer below this is its own id.
    std::vector<Vertex> descriptors_;
    flat_array<vertex_id> slots_; ///< Ids, by key or by its hash. Some slot is always `none`.
    bool is_key_the_slot_ = false;
    std::optional<Vertex> null_vertex_;
};

template <class Graph, class IndexMap = no_index_map>
vertex_numbering<vertex_of<Graph>, IndexMap> number_vertices(Graph const& g,
                                                             IndexMap index_map = {}) {
    return vertex_numbering<vertex_of<Graph>, IndexMap>(g, index_map);
}

/// The ids of a caller's range of vertices, in visiting order if it is marked. Throws
/// unknown_vertex.
template <class Numbering, class Range>
flat_array<vertex_id> read_vertices(Numbering const& numbering, Range const& range) {
    flat_array<vertex_id> ids;
    for (auto const& v : detail::in_visiting_order(range))
        ids.push_back(numbering.id(v));
    return ids;
}

} // namespace boost_psop::detail

#endif
