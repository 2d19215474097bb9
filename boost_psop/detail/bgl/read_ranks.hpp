#ifndef BOOST_PSOP_DETAIL_BGL_READ_RANKS_HPP
#define BOOST_PSOP_DETAIL_BGL_READ_RANKS_HPP

// Reads a map whose values order the vertices: ranks, and priorities.

#include <boost_psop/detail/bgl/order_requirements.hpp>
#include <boost_psop/detail/core/permutation.hpp>
#include <boost_psop/detail/core/tiers.hpp>
#include <boost_psop/exceptions.hpp>

#include <cmath>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// By vertex id, numbers below n that compare as the map's values do. `what` names such a value.
/// Throws unordered_value.
template <class Numbering, class Map>
flat_array<tier_id> read_ranks(Numbering const& numbering, Map const& map,
                               [[maybe_unused]] char const* what) {
    using value = map_value<Map, typename Numbering::vertex_type>;
    std::vector<value> values;
    values.reserve(numbering.size());
    for (vertex_id v = 0; v < numbering.size(); ++v) {
        values.push_back(get(map, numbering.descriptor(v)));
        if constexpr (std::is_floating_point_v<value>)
            if (std::isnan(values.back()))
                BOOST_THROW_EXCEPTION(numbering.template blame<unordered_value>(
                    std::string("this vertex's ") + what + " is NaN", {v}));
    }
    return detail::to_tiers(values);
}

template <class Map, class Graph>
struct needs_priority_map : std::bool_constant<is_detected_v<rank_test, Map, vertex_of<Graph>>> {
    static auto complain() {
        static_assert(needs_priority_map::value,
                      "boost_psop: the priority map must be a ReadablePropertyMap from vertices to "
                      "values that < orders");
    }
};

/// The vertices by rising priority, and equal ones as in vertices(g). Throws unordered_value.
template <class Numbering, class PriorityMap>
permutation read_priority(Numbering const& numbering, PriorityMap const& priority_map) {
    auto const rank = detail::read_ranks(numbering, priority_map, "priority");
    return permutation(group_by_key(numbering.size(), rank).items);
}

} // namespace boost_psop::detail

#endif
