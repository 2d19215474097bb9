#ifndef BOOST_PSOP_DETAIL_CHORDAL_CHORDAL_OPTIMA_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_CHORDAL_OPTIMA_HPP

// Takes a chordal graph in the order of an MCS. Gives a largest clique, a colouring, and a clique
// cover with an independent set, by Gavril's greedy methods. Each is optimal, and O(n + m).
// See doc/internals/engines.md, "Optima on a chordal graph".

#include <boost_psop/detail/search/mcs_order.hpp>

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_psop::detail {

inline slice<visit_id const> largest_clique(searched_graph const& mcs) {
    slice<visit_id const> largest;
    for (visit_id v = 0; v < mcs.size(); ++v)
        if (mcs.closed[v].size() > largest.size())
            largest = mcs.closed[v];
    return largest;
}

/// Gives each visit id the least colour that its earlier neighbours, a clique, leave free. `color`
/// holds 0 for each, or `none` to leave it out. Returns the number of colours.
inline std::size_t color_greedily(searched_graph const& mcs, flat_array<index>& color) {
    flat_array<visit_id> taken_for;
    for (visit_id v = 0; v < mcs.size(); ++v) {
        if (color[v] == none)
            continue;
        for (visit_id u : mcs.earlier(v))
            if (color[u] != none)
                taken_for[color[u]] = v;
        while (color[v] < taken_for.size() && taken_for[color[v]] == v)
            ++color[v];
        if (color[v] == taken_for.size())
            taken_for.push_back(none);
    }
    return taken_for.size();
}

/// Cliques that partition the graph, and one vertex of each, no two of them adjacent. Both are
/// optimal, since an independent set meets each clique at most once.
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
            cover.clique_of[u] = (std::min)(cover.clique_of[u], to_index(cover.independent.size()));
        cover.independent.push_back(v);
    }
    return cover;
}

} // namespace boost_psop::detail

#endif
