#ifndef BOOST_PSOP_DETAIL_CHORDAL_SIMPLICIAL_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_SIMPLICIAL_HPP

#include <boost_psop/detail/chordal/chordality.hpp>

namespace boost_psop::detail {

/// The vertices of a chordal graph that lie in one maximal clique only, and so in no separator.
inline flat_array<visit_id> find_simplicial(searched_graph const& mcs) {
    flat_array<bool> separates(mcs.size(), false);
    for_each_maximal_clique(mcs, [&](visit_id first, visit_id) {
        for (visit_id u : mcs.earlier(first))
            separates[u] = true;
    });
    flat_array<visit_id> simplicial;
    for (visit_id v = 0; v < mcs.size(); ++v)
        if (!separates[v])
            simplicial.push_back(v);
    return simplicial;
}

} // namespace boost_psop::detail

#endif
