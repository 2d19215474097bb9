#ifndef BOOST_PSOP_DETAIL_CHORDAL_CHORDALITY_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_CHORDALITY_HPP

// Takes a graph in the order of an MCS. Gives a hole if the graph is not chordal, and its maximal
// cliques if it is.
// See doc/internals/solver.md, "1. The separator tree".

#include <boost_psop/detail/dense/mcs_order.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <optional>
#include <vector>

namespace boost_psop::detail {

/// A vertex with two earlier neighbours that are not adjacent.
struct missing_chord {
    visit_id vertex;
    visit_id one;
    visit_id other;
};

/// The test of Tarjan and Yannakakis, in O(n + m): every earlier(v) is a clique exactly when, for
/// each v, the rest of earlier(v) lies in earlier(p), where p is the last of them.
inline std::optional<missing_chord> find_missing_chord(searched_graph const& searched) {
    index const n = searched.size();
    // Grouped by p, so that earlier(p) is marked once however many vertices follow p.
    flat_array<visit_id> first_follower(n, none);
    flat_array<visit_id> next_follower(n, none);
    for (visit_id v = n; v-- > 0;) {
        auto const earlier = searched.earlier(v);
        if (earlier.size() < 2)
            continue;
        visit_id p = 0;
        for (visit_id u : earlier)
            p = std::max(p, u);
        next_follower[v] = first_follower[p];
        first_follower[p] = v;
    }
    flat_array<visit_id> marked_by(n, none);
    for (visit_id p = 0; p < n; ++p) {
        if (first_follower[p] == none)
            continue;
        for (visit_id u : searched.closed[p])
            marked_by[u] = p;
        for (visit_id v = first_follower[p]; v != none; v = next_follower[v])
            for (visit_id u : searched.earlier(v))
                if (marked_by[u] != p)
                    return missing_chord{v, u, p};
    }
    return std::nullopt;
}

/// Closes a missing chord of an MCS into a hole. Two non-adjacent neighbours of the vertex that an
/// MCS visits last are joined by a path that avoids its other neighbours, every prefix of an MCS is
/// an MCS, and a shortest such path has no chord.
inline std::vector<vertex_id> close_hole(dense_graph const& graph, searched_graph const& mcs,
                                         missing_chord chord) {
    vertex_id const apex = mcs.vertex_at[chord.vertex];
    vertex_id const source = mcs.vertex_at[chord.one];
    vertex_id const goal = mcs.vertex_at[chord.other];
    flat_array<vertex_id> came_from(graph.size(), none);
    for (vertex_id w : graph[apex])
        came_from[w] = w == goal ? none : apex;
    flat_array<vertex_id> queue{source};
    for (std::size_t i = 0; i < queue.size() && came_from[goal] == none; ++i)
        for (vertex_id w : graph[queue[i]])
            if (came_from[w] == none && mcs.visit_of[w] < chord.vertex) {
                came_from[w] = queue[i];
                queue.push_back(w);
            }
    BOOST_ASSERT_MSG(came_from[goal] != none, "the ordering is an MCS");
    std::vector<vertex_id> hole{apex};
    for (vertex_id v = goal; v != apex; v = came_from[v])
        hole.push_back(v);
    return hole;
}

/// A hole of the graph, or nothing if it is chordal.
inline std::vector<vertex_id> find_hole(dense_graph const& graph, searched_graph const& mcs) {
    auto const chord = find_missing_chord(mcs);
    return chord ? close_hole(graph, mcs, *chord) : std::vector<vertex_id>{};
}

/// Calls function(first, last) for each maximal clique of a chordal graph. The clique is
/// mcs.closed[last], and the visit ids from first to last are the members that no earlier one has.
template <class Function>
void for_each_maximal_clique(searched_graph const& mcs, Function function) {
    visit_id first = 0;
    for (visit_id v = 0; v < mcs.size(); ++v)
        if (v + 1 == mcs.size() || mcs.closed[v + 1].size() <= mcs.closed[v].size()) {
            function(first, v);
            first = v + 1;
        }
}

} // namespace boost_psop::detail

#endif
