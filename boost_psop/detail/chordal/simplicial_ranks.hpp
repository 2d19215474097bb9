#ifndef BOOST_PSOP_DETAIL_CHORDAL_SIMPLICIAL_RANKS_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_SIMPLICIAL_RANKS_HPP

#include <boost_psop/detail/chordal/chordality.hpp>

namespace boost_psop::detail {

/// The vertices of a chordal graph that lie in one maximal clique only, and so in no separator.
inline flat_array<vertex_rank> simplicial_ranks(ranked_graph const& mcs) {
    flat_array<bool> separates(mcs.size(), false);
    for_each_maximal_clique(mcs, [&](vertex_rank first, vertex_rank) {
        for (vertex_rank u : mcs.earlier(first))
            separates[u] = true;
    });
    flat_array<vertex_rank> simplicial;
    for (vertex_rank r = 0; r < mcs.size(); ++r)
        if (!separates[r])
            simplicial.push_back(r);
    return simplicial;
}

} // namespace boost_psop::detail

#endif
