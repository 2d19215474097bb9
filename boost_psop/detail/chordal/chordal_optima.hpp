#ifndef BOOST_PSOP_DETAIL_CHORDAL_CHORDAL_OPTIMA_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_CHORDAL_OPTIMA_HPP

// Gavril's greedy algorithms, which are exact along an MCS of a chordal graph. Each is O(n + m).

#include <boost_psop/detail/dense/mcs_order.hpp>

#include <algorithm>

namespace boost_psop::detail {

inline slice<vertex_rank const> largest_clique(ranked_graph const& mcs) {
    slice<vertex_rank const> largest;
    for (vertex_rank r = 0; r < mcs.size(); ++r)
        if (mcs.closed[r].size() > largest.size())
            largest = mcs.closed[r];
    return largest;
}

/// The colour of each rank: the least that its earlier neighbours, a clique, leave free.
inline flat_array<index> color_greedily(ranked_graph const& mcs) {
    flat_array<index> color(mcs.size(), 0);
    flat_array<vertex_rank> denied_to(largest_clique(mcs).size(), none);
    for (vertex_rank r = 0; r < mcs.size(); ++r) {
        for (vertex_rank u : mcs.earlier(r))
            denied_to[color[u]] = r;
        while (denied_to[color[r]] == r)
            ++color[r];
    }
    return color;
}

/// Cliques that partition the graph, and one vertex of each, no two of them adjacent. Neither
/// can be bettered, since an independent set meets each clique at most once.
struct clique_cover {
    flat_array<vertex_rank> independent;
    flat_array<index> clique_of; ///< By rank.
};

inline clique_cover cover_greedily(ranked_graph const& mcs) {
    clique_cover cover;
    cover.clique_of.assign(mcs.size(), none);
    for (vertex_rank r = mcs.size(); r-- > 0;) {
        if (cover.clique_of[r] != none)
            continue;
        for (vertex_rank u : mcs.closed[r])
            cover.clique_of[u] = std::min(cover.clique_of[u], to_index(cover.independent.size()));
        cover.independent.push_back(r);
    }
    return cover;
}

} // namespace boost_psop::detail

#endif
