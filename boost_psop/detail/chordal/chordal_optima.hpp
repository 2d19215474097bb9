#ifndef BOOST_PSOP_DETAIL_CHORDAL_CHORDAL_OPTIMA_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_CHORDAL_OPTIMA_HPP

// Gavril's greedy algorithms, which are exact along an MCS of a chordal graph. Each is O(n + m).

#include <boost_psop/detail/dense/mcs_order.hpp>

#include <algorithm>

namespace boost_psop::detail {

inline slice<visit_id const> largest_clique(searched_graph const& mcs) {
    slice<visit_id const> largest;
    for (visit_id v = 0; v < mcs.size(); ++v)
        if (mcs.closed[v].size() > largest.size())
            largest = mcs.closed[v];
    return largest;
}

/// The colour of each visit id: the least that its earlier neighbours, a clique, leave free.
inline flat_array<index> color_greedily(searched_graph const& mcs) {
    flat_array<index> color(mcs.size(), 0);
    flat_array<visit_id> denied_to(largest_clique(mcs).size(), none);
    for (visit_id v = 0; v < mcs.size(); ++v) {
        for (visit_id u : mcs.earlier(v))
            denied_to[color[u]] = v;
        while (denied_to[color[v]] == v)
            ++color[v];
    }
    return color;
}

/// Cliques that partition the graph, and one vertex of each, no two of them adjacent. Neither
/// can be bettered, since an independent set meets each clique at most once.
struct clique_cover {
    flat_array<visit_id> independent;
    flat_array<index> clique_of; ///< By visit id.
};

inline clique_cover cover_greedily(searched_graph const& mcs) {
    clique_cover cover;
    cover.clique_of.assign(mcs.size(), none);
    for (visit_id v = mcs.size(); v-- > 0;) {
        if (cover.clique_of[v] != none)
            continue;
        for (visit_id u : mcs.closed[v])
            cover.clique_of[u] = std::min(cover.clique_of[u], to_index(cover.independent.size()));
        cover.independent.push_back(v);
    }
    return cover;
}

} // namespace boost_psop::detail

#endif
