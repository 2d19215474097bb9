#ifndef BOOST_PSOP_DETAIL_CORE_TIERS_HPP
#define BOOST_PSOP_DETAIL_CORE_TIERS_HPP

// Makes an order's tiers: from the caller's ranks, and for a required first or last vertex.

#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/order_types.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost_psop::detail {

/// Replaces values by numbers below values.size() that compare in the same way.
template <class Values>
flat_array<tier_id> to_tiers(Values const& values) {
    flat_array<tier_id> tier(values.size());
    if (values.empty())
        return tier;
    if constexpr (std::is_integral_v<typename Values::value_type>) {
        auto const [least, most] = std::minmax_element(values.begin(), values.end());
        auto const above_least = [base = static_cast<std::uintmax_t>(*least)](auto value) {
            return static_cast<std::uintmax_t>(value) - base;
        };
        if (above_least(*most) < values.size()) {
            for (std::size_t v = 0; v < tier.size(); ++v)
                tier[v] = to_index(above_least(values[v]));
            return tier;
        }
    }
    flat_array<vertex_id> const sorted = detail::sorted_by_key(values);
    tier[sorted[0]] = 0;
    for (std::size_t i = 1; i < sorted.size(); ++i)
        tier[sorted[i]] =
            tier[sorted[i - 1]] + (values[sorted[i - 1]] < values[sorted[i]] ? 1U : 0U);
    return tier;
}

/// Gives v a tier of its own at one end, or records the pair that forbids it.
inline void pin_vertex(flat_order& order, index n, vertex_id v, order_end end) {
    bool const is_first = end == order_end::first;
    order.pins.push_back({v, is_first});
    if (!order.has_tiers())
        order.tier.assign(n, 0);
    for (constraint pair : order.constraints)
        if (!order.clash && (is_first ? pair.later : pair.earlier) == v)
            order.clash = pair;
    for (vertex_id u = 0; u < n && !order.clash; ++u) {
        constraint const against = is_first ? constraint{u, v} : constraint{v, u};
        if (order.tier[against.earlier] < order.tier[against.later])
            order.clash = against;
    }
    if (order.clash)
        return;
    for (tier_id& tier : order.tier)
        ++tier;
    order.tier[v] = is_first ? 0 : *std::max_element(order.tier.begin(), order.tier.end()) + 1;
    order.tier = to_tiers(order.tier);
}

} // namespace boost_psop::detail

#endif
