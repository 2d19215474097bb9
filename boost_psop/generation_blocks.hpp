#ifndef BOOST_PSOP_GENERATION_BLOCKS_HPP
#define BOOST_PSOP_GENERATION_BLOCKS_HPP

#include <boost_psop/detail/bgl/requirements.hpp>

#include <boost/container_hash/hash.hpp>

#include <type_traits>
#include <unordered_set>
#include <vector>

namespace boost_psop {
namespace detail {

template <class Cliques, class MembersMap>
using member_of = element_of<map_value<MembersMap, element_of<Cliques>>>;

template <class Cliques, class MembersMap>
constexpr bool require_clique_ordering() {
    constexpr bool holds = is_valid<member_of, Cliques, MembersMap>;
    static_assert(holds,
                  "boost_psop: the Prim ordering must be a range of cliques, and the members "
                  "map a ReadablePropertyMap from those cliques to ranges of vertices");
    return holds;
}

} // namespace detail

/// For each clique of `prim_ordering`, writes a std::vector of the members that no earlier clique
/// has. The vertex orderings that it generates are these blocks in turn, each in any order.
template <class Cliques, class MembersMap, class OutputIterator>
OutputIterator generation_blocks(Cliques const& prim_ordering, MembersMap members_map,
                                 OutputIterator out) {
    if constexpr (detail::require_clique_ordering<Cliques, MembersMap>()) {
        using vertex = detail::member_of<Cliques, MembersMap>;
        if constexpr (detail::require_output<OutputIterator, std::vector<vertex>>()) {
            using detail::get;
            std::unordered_set<vertex, boost::hash<vertex>> seen;
            for (auto const& clique : prim_ordering) {
                std::vector<vertex> block;
                for (vertex const& v : get(members_map, clique))
                    if (seen.insert(v).second)
                        block.push_back(v);
                *out++ = block;
            }
        }
    }
    return out;
}

} // namespace boost_psop

#endif
