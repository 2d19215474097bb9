#ifndef BOOST_PSOP_DETAIL_CHORDAL_CHORDALITY_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_CHORDALITY_HPP

#include <boost_psop/detail/dense/mcs_order.hpp>

#include <algorithm>
#include <optional>
#include <vector>

namespace boost_psop::detail {

/// A vertex with two earlier neighbours that are not adjacent.
struct missing_chord {
    vertex_rank vertex;
    vertex_rank one;
    vertex_rank other;
};

/// The test of Tarjan and Yannakakis, in O(n + m): every earlier(v) is a clique exactly when, for
/// each v, the rest of earlier(v) lies in earlier(p), where p is the last of them.
inline std::optional<missing_chord> find_missing_chord(ranked_graph const& ranked) {
    index const n = ranked.size();
    // Grouped by p, so that earlier(p) is marked once however many vertices follow p.
    flat_array<vertex_rank> first_follower(n, none);
    flat_array<vertex_rank> next_follower(n, none);
    for (vertex_rank v = n; v-- > 0;) {
        auto const earlier = ranked.earlier(v);
        if (earlier.size() < 2)
            continue;
        vertex_rank p = 0;
        for (vertex_rank u : earlier)
            p = std::max(p, u);
        next_follower[v] = first_follower[p];
        first_follower[p] = v;
    }
    flat_array<vertex_rank> marked_by(n, none);
    for (vertex_rank p = 0; p < n; ++p) {
        if (first_follower[p] == none)
            continue;
        for (vertex_rank u : ranked.closed[p])
            marked_by[u] = p;
        for (vertex_rank v = first_follower[p]; v != none; v = next_follower[v])
            for (vertex_rank u : ranked.earlier(v))
                if (marked_by[u] != p)
                    return missing_chord{v, u, p};
    }
    return std::nullopt;
}

/// Closes a missing chord of an MCS into a hole. Two non-adjacent neighbours of the vertex that an
/// MCS visits last are joined by a path that avoids its other neighbours, every prefix of an MCS is
/// an MCS, and a shortest such path has no chord.
inline std::vector<vertex_id> close_hole(dense_graph const& graph, ranked_graph const& mcs,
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
            if (came_from[w] == none && mcs.rank_of[w] < chord.vertex) {
                came_from[w] = queue[i];
                queue.push_back(w);
            }
    std::vector<vertex_id> hole{apex};
    for (vertex_id v = goal; v != apex; v = came_from[v])
        hole.push_back(v);
    return hole;
}

/// A hole of the graph, or nothing if it is chordal.
inline std::vector<vertex_id> find_hole(dense_graph const& graph, ranked_graph const& mcs) {
    auto const chord = find_missing_chord(mcs);
    return chord ? close_hole(graph, mcs, *chord) : std::vector<vertex_id>{};
}

/// Calls function(first, last) for each maximal clique of a chordal graph. The clique is
/// mcs.closed[last], and the ranks from first to last are the members that no earlier one has.
template <class Function>
void for_each_maximal_clique(ranked_graph const& mcs, Function function) {
    vertex_rank first = 0;
    for (vertex_rank r = 0; r < mcs.size(); ++r)
        if (r + 1 == mcs.size() || mcs.closed[r + 1].size() <= mcs.closed[r].size()) {
            function(first, r);
            first = r + 1;
        }
}

} // namespace boost_psop::detail

#endif
