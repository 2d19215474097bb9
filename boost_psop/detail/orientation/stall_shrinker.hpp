#ifndef BOOST_PSOP_DETAIL_ORIENTATION_STALL_SHRINKER_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_STALL_SHRINKER_HPP

// Takes a PDAG and pairs that leave it no extension. Gives a stalled part (a subgraph in which no
// vertex can come last) whose pairs, or whose vertices, are minimal under inclusion.
// See doc/internals/orientation.md, "Why there is none".

#include <boost_psop/detail/orientation/extension_finder.hpp>
#include <boost_psop/detail/orientation/sink_elimination.hpp>
#include <boost_psop/detail/proof/stall_trimmer.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// Why a vertex cannot come after all the others of a part.
struct obstacle {
    enum kind { has_child, would_collide, has_successor };

    kind why;
    vertex_id one;          ///< The child, an undirected neighbour, or the successor.
    vertex_id other = none; ///< For would_collide, a neighbour not adjacent to `one`.
};

class obstacle_finder {
public:
    explicit obstacle_finder(pdag_part const& part)
        : pdag_(part.pdag), successors_(list_successors(part.size(), part.pairs)) {}

    /// Requires that v cannot come last. A pair is reported only as a last resort.
    obstacle of(vertex_id v) const {
        for (edge_end end : pdag_[v])
            if (end.is_child())
                return {obstacle::has_child, end.other()};
        for (edge_end one : pdag_[v]) {
            if (!one.is_undirected())
                continue;
            for (edge_end other : pdag_[v])
                if (other.other() != one.other() && !pdag_.are_adjacent(one.other(), other.other()))
                    return {obstacle::would_collide, one.other(), other.other()};
        }
        BOOST_ASSERT_MSG(!successors_[v].empty(), "the part is stalled");
        return {obstacle::has_successor, successors_[v][0]};
    }

private:
    flat_pdag const& pdag_;
    jagged_array<index, index> successors_;
};

template <class IsDropped>
void drop_pairs(pdag_part& part, IsDropped is_dropped) {
    std::size_t kept = 0;
    for (constraint pair : part.pairs)
        if (!is_dropped(pair.earlier))
            part.pairs[kept++] = pair;
    part.pairs.resize(kept);
}

/// The vertices, or the earlier ends of the pairs, by their ids in the whole graph.
inline flat_array<vertex_id> list_droppable(pdag_part const& part, droppable what) {
    if (what == droppable::vertices)
        return part.vertices;
    flat_array<vertex_id> ends;
    for (constraint pair : part.pairs)
        ends.push_back(part.vertices[pair.earlier]);
    std::sort(ends.begin(), ends.end());
    return ends;
}

/// Replaces `part` by what stalls without a block of list_droppable, if anything does.
inline void try_dropping_block(pdag_part& part, droppable what, slice<vertex_id const> block) {
    auto const is_dropped = [&](vertex_id v) { return contains(block, part.vertices[v]); };
    pdag_part smaller =
        part_of(part, [&](vertex_id v) { return what == droppable::pairs || !is_dropped(v); });
    if (what == droppable::pairs)
        detail::drop_pairs(smaller, is_dropped);
    if (smaller = stalled_part(smaller); smaller.size() > 0)
        part = std::move(smaller);
}

inline pdag_part trim_stall(pdag_part part, droppable what) {
    stall_trimmer const trimmed(potential_sinks(part.pdag), flat_array<bool>(part.size(), false),
                                part.pairs, what);
    part.pairs = trimmed.kept_pairs();
    return part_of(part, [&](vertex_id v) { return trimmed.keeps(v); });
}

/// `part` is stalled. If pairs are dropped, it must have an extension without any.
///
/// Whole blocks go first, since an elimination from scratch can use a clique tree, which a dense
/// graph needs. When that no longer halves their number, stall_trimmer does the rest.
inline pdag_part shrink_stall(pdag_part part, droppable what) {
    // One pair suffices to keep a vertex from coming last, so keep one for each earlier end.
    flat_array<bool> is_held(part.size(), false);
    detail::drop_pairs(part, [&](vertex_id v) { return std::exchange(is_held[v], true); });
    constexpr std::size_t blocks = 8;
    for (;;) {
        flat_array<vertex_id> const all = list_droppable(part, what);
        std::size_t const length = (all.size() + blocks - 1) / blocks;
        for (std::size_t end = all.size(); end > 0;) {
            std::size_t const size = (std::min)(end, length);
            end -= size;
            try_dropping_block(part, what, {all.data() + end, size});
        }
        if (length == 1)
            return part;
        if (std::size_t const left = list_droppable(part, what).size();
            left > blocks && 2 * left > all.size())
            return trim_stall(std::move(part), what);
    }
}

} // namespace boost_psop::detail

#endif
