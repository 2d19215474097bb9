#ifndef BOOST_PSOP_DETAIL_BGL_WRITE_RANKS_HPP
#define BOOST_PSOP_DETAIL_BGL_WRITE_RANKS_HPP

#include <boost_psop/detail/bgl/put_value.hpp>
#include <boost_psop/detail/dense/mcs_order.hpp>

#include <cstddef>

namespace boost_psop::detail {

/// Writes the vertices that have these ranks, and returns how many there are.
template <class Numbering, class Ranks, class OutputIterator>
std::size_t write_ranks(Numbering const& numbering, ranked_graph const& ranked, Ranks const& ranks,
                        OutputIterator out) {
    for (vertex_rank r : ranks)
        *out++ = numbering.descriptor(ranked.vertex_at[r]);
    return ranks.size();
}

/// require_graph_call, and a map that takes a number for each vertex.
template <class Graph, class LabelMap, class IndexMap>
constexpr bool require_labelling_call() {
    if constexpr (require_graph_call<Graph, IndexMap>())
        return require_writable_map<LabelMap, vertex_of<Graph>, std::size_t>();
    else
        return false;
}

template <class Numbering, class LabelMap>
void put_labels(Numbering const& numbering, ranked_graph const& ranked,
                flat_array<index> const& label_of_rank, LabelMap label_map) {
    for (vertex_id v = 0; v < numbering.size(); ++v)
        put_number(label_map, numbering.descriptor(v), label_of_rank[ranked.rank_of[v]]);
}

} // namespace boost_psop::detail

#endif
