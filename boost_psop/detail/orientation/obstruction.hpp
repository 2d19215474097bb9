#ifndef BOOST_PSOP_DETAIL_ORIENTATION_OBSTRUCTION_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_OBSTRUCTION_HPP

// Takes a PDAG and pairs that leave it no extension. Gives a directed cycle, or else a minimal set
// of vertices of which none can come last, and what keeps each from it.
// See doc/internals/orientation.md, "Why there is none".

#include <boost_psop/detail/orientation/sink_elimination.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// Why `vertex` cannot come after all the others of a set.
struct dense_obstacle {
    enum kind { has_child, has_successor, would_collide };

    kind why;
    vertex_id vertex;
    vertex_id one;          ///< The child, the successor, or an undirected neighbour.
    vertex_id other = none; ///< In a collision: a neighbour that is not adjacent to `one`.
};

struct obstruction {
    bool is_cycle = false; ///< Then each obstacle's `one` is the next one's vertex.
    flat_array<dense_obstacle> obstacles;
};

class obstacle_finder {
public:
    explicit obstacle_finder(pdag_part const& part)
        : pdag_(part.pdag), successors_(list_successors(part.size(), part.pairs)) {}

    /// What keeps v from coming last, were `absent` not there.
    std::optional<dense_obstacle> find(vertex_id v, vertex_id absent = none) const {
        for (edge_end end : pdag_[v])
            if (end.is_child() && end.other() != absent)
                return dense_obstacle{dense_obstacle::has_child, v, end.other()};
        for (vertex_id w : successors_[v])
            if (w != absent)
                return dense_obstacle{dense_obstacle::has_successor, v, w};
        for (edge_end one : pdag_[v]) {
            if (!one.is_undirected() || one.other() == absent)
                continue;
            for (edge_end other : pdag_[v])
                if (other.other() != one.other() && other.other() != absent &&
                    !pdag_.are_adjacent(one.other(), other.other()))
                    return dense_obstacle{dense_obstacle::would_collide, v, one.other(),
                                          other.other()};
        }
        return std::nullopt;
    }

private:
    dense_pdag const& pdag_;
    jagged_array<index, index> successors_;
};

/// Marks v, which every stalled subset holds, and each vertex without which a marked one could go.
/// That settles a long hole or path in one pass, where each vertex would take an elimination.
inline void mark_needed(pdag_part const& part, vertex_id v, flat_array<bool>& is_needed) {
    obstacle_finder const finder(part);
    is_needed[part.vertices[v]] = true;
    for (flat_array<vertex_id> stack{v}; !stack.empty();) {
        std::optional<dense_obstacle> const obstacle = finder.find(stack.back());
        stack.pop_back();
        BOOST_ASSERT_MSG(obstacle, "the part is stalled");
        for (vertex_id w : {obstacle->one, obstacle->other})
            if (w != none && !is_needed[part.vertices[w]] && !finder.find(obstacle->vertex, w)) {
                is_needed[part.vertices[w]] = true;
                stack.push_back(w);
            }
    }
}

/// Drops blocks of vertices for as long as the rest stalls. A block doubles after a success and
/// halves after a failure.
inline pdag_part minimal_stalled_part(pdag_part part) {
    auto const holds_none = [](vertex_id) { return false; };
    flat_array<bool> is_needed(part.size(), false);
    part = stalled_part(part, holds_none);
    for (std::size_t block = (std::size_t{part.size()} + 1) / 2;;) {
        vertex_id first_dropped = part.size();
        std::size_t dropped = 0;
        for (vertex_id v = part.size(); v-- > 0 && dropped < block;)
            if (!is_needed[part.vertices[v]]) {
                first_dropped = v;
                ++dropped;
            }
        if (dropped == 0)
            return part;
        auto const is_kept = [&](vertex_id v) {
            return v < first_dropped || is_needed[part.vertices[v]];
        };
        pdag_part smaller = stalled_part(part_of(part, is_kept), holds_none);
        block = smaller.size() > 0 ? 2 * dropped : (dropped + 1) / 2;
        if (smaller.size() > 0)
            part = std::move(smaller);
        else if (dropped == 1)
            mark_needed(part, first_dropped, is_needed);
    }
}

inline obstruction find_obstruction(dense_pdag const& pdag, flat_array<constraint> const& pairs) {
    obstruction found;
    flat_array<constraint> arcs = list_arcs(pdag);
    arcs.insert(arcs.end(), pairs.begin(), pairs.end());
    if (auto cycle = find_cycle(pdag.size(), arcs); !cycle.empty()) {
        found.is_cycle = true;
        std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
        for (std::size_t i = 0; i < cycle.size(); ++i) {
            vertex_id const next = cycle[(i + 1) % cycle.size()];
            edge_end const* const end = pdag.find(cycle[i], next);
            bool const is_arc = end != nullptr && end->is_child();
            found.obstacles.push_back(
                {is_arc ? dense_obstacle::has_child : dense_obstacle::has_successor, cycle[i],
                 next});
        }
        return found;
    }
    pdag_part const part =
        minimal_stalled_part(part_of(pdag, pairs, [](vertex_id) { return true; }));
    obstacle_finder const finder(part);
    auto const name = [&](vertex_id v) { return v == none ? none : part.vertices[v]; };
    for (vertex_id v = 0; v < part.size(); ++v) {
        std::optional<dense_obstacle> const obstacle = finder.find(v);
        BOOST_ASSERT_MSG(obstacle, "the part is stalled");
        found.obstacles.push_back(
            {obstacle->why, name(v), name(obstacle->one), name(obstacle->other)});
    }
    return found;
}

} // namespace boost_psop::detail

#endif
