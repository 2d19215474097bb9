#ifndef BOOST_PSOP_GENERATED_ORDERING_HPP
#define BOOST_PSOP_GENERATED_ORDERING_HPP

#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/dense/greedy_schedule.hpp>
#include <boost_psop/generation_blocks.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <vector>

namespace boost_psop {
namespace detail {

template <class Numbering, class Cliques, class MembersMap>
std::optional<flat_array<vertex_id>> generate(Numbering const& numbering,
                                              Cliques const& prim_ordering, MembersMap members_map,
                                              dense_order const& order) {
    std::vector<std::vector<member_of<Cliques, MembersMap>>> blocks;
    boost_psop::generation_blocks(prim_ordering, members_map, std::back_inserter(blocks));

    greedy_schedule schedule(numbering.size(), order);
    flat_array<vertex_id> ordering;
    flat_array<bool> is_covered(numbering.size(), false);
    std::size_t unlocked = 0;
    bool is_respected = true;
    for (auto const& block : blocks) {
        for (vertex_id v : read_vertices(numbering, block)) {
            is_covered[v] = true;
            schedule.unlock(v);
        }
        for (vertex_id v = schedule.take(); v != none; v = schedule.take())
            ordering.push_back(v);
        unlocked += block.size();
        is_respected = is_respected && ordering.size() == unlocked;
    }
    if (auto const gap = std::find(is_covered.begin(), is_covered.end(), false);
        gap != is_covered.end())
        throw numbering.template blame<invalid_ordering>(
            "no clique of the Prim ordering holds this vertex",
            {to_index(gap - is_covered.begin())});
    return is_respected ? std::optional(std::move(ordering)) : std::nullopt;
}

} // namespace detail

/// Whether `prim_ordering`, a range of g's maximal cliques, generates a vertex ordering that
/// extends `before`. If so, writes one. Throws cyclic_order, unknown_vertex, and invalid_ordering
/// for a vertex that is in none of the cliques.
template <class Graph, class Cliques, class MembersMap, class Before, class OutputIterator,
          class IndexMap = detail::no_index_map>
bool generated_ordering(Graph const& g, Cliques const& prim_ordering, MembersMap members_map,
                        Before const& before, OutputIterator out, IndexMap index_map = {}) {
    if constexpr (detail::require_order_call<Graph, Before, IndexMap, OutputIterator>() &&
                  detail::require_clique_ordering<Cliques, MembersMap>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        auto const ordering = detail::generate(numbering, prim_ordering, members_map,
                                               detail::read_acyclic_order(numbering, before));
        if (ordering)
            numbering.write(*ordering, out);
        return ordering.has_value();
    } else {
        return false;
    }
}

} // namespace boost_psop

#endif
