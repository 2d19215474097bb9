#ifndef BOOST_PSOP_ORDER_FROM_RANKS_HPP
#define BOOST_PSOP_ORDER_FROM_RANKS_HPP

#include <boost_psop/detail/bgl/order_requirements.hpp>
#include <boost_psop/order_types.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop {

/// Stands for `before`: every vertex comes before all those of a higher rank. `rank_map` is a
/// ReadablePropertyMap from vertices to any type that `<` orders. The tiers are never expanded
/// into pairs. `pairs`, a range of pairs or order_from_edges(dag), must hold as well; if it is an
/// lvalue, it must outlive the result.
template <class RankMap, class Pairs = no_constraints_t>
rank_order<RankMap, Pairs> order_from_ranks(RankMap rank_map, Pairs&& pairs = {}) {
    static_assert(detail::is_pairs_only<std::decay_t<Pairs>>,
                  "boost_psop: order_from_ranks takes a range of pairs or order_from_edges; put "
                  "with_first and with_last around it");
    return {rank_map, std::forward<Pairs>(pairs)};
}

/// For pairs in braces.
template <class RankMap>
auto order_from_ranks(RankMap rank_map, detail::braced_numbers pairs) {
    return boost_psop::order_from_ranks(rank_map, std::vector(pairs));
}

template <class RankMap, class Vertex, std::size_t Count, detail::unless_number<Vertex> = 0>
auto order_from_ranks(RankMap rank_map, detail::pair_array<Vertex, Count>&& pairs) {
    return boost_psop::order_from_ranks(rank_map, detail::list_pairs(pairs));
}

} // namespace boost_psop

#endif
