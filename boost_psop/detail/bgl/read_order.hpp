#ifndef BOOST_PSOP_DETAIL_BGL_READ_ORDER_HPP
#define BOOST_PSOP_DETAIL_BGL_READ_ORDER_HPP

#include <boost_psop/detail/bgl/order_types.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/dense/dense_order.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <type_traits>
#include <vector>

namespace boost_psop::detail {

template <class Numbering>
[[noreturn]] void throw_cyclic_order(Numbering const& numbering, std::vector<vertex_id> cycle) {
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
    throw numbering.template blame<cyclic_order>(
        "the order has a cycle, which leads back to its start", cycle, " < ");
}

/// Throws cyclic_order. read_order leaves this to its caller, who may not need a pass for it.
template <class Numbering>
void throw_if_cyclic(Numbering const& numbering, dense_order const& order) {
    if (auto const cycle = find_cycle(numbering.size(), order.constraints); !cycle.empty())
        throw_cyclic_order(numbering, cycle);
}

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
    flat_array<vertex_id> sorted(values.size());
    std::iota(sorted.begin(), sorted.end(), vertex_id{0});
    std::sort(sorted.begin(), sorted.end(),
              [&](vertex_id a, vertex_id b) { return values[a] < values[b]; });
    tier[sorted[0]] = 0;
    for (std::size_t i = 1; i < sorted.size(); ++i)
        tier[sorted[i]] =
            tier[sorted[i - 1]] + (values[sorted[i - 1]] < values[sorted[i]] ? 1U : 0U);
    return tier;
}

/// Gives v a tier of its own at one end, or records the pair that forbids it.
inline void pin_vertex(dense_order& order, index n, vertex_id v, order_end end) {
    bool const is_first = end == order_end::first;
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

template <class Range>
using size_call = decltype(std::size(std::declval<Range const&>()));

/// Translates each form of `before` into one dense_order.
template <class Numbering>
class order_reader {
public:
    order_reader(Numbering const& numbering, dense_order& order)
        : numbering_(numbering), order_(order) {}

    void read(no_pairs) {}

    template <class Pairs>
    void read(Pairs const& pairs) {
        if constexpr (is_valid<size_call, Pairs>) {
            auto const count = static_cast<std::size_t>(std::size(pairs));
            throw_if_too_many(count);
            order_.constraints.reserve(count);
        }
        for (auto const& [from, to] : as_range(pairs))
            add(from, to);
    }

    template <class Dag, class VertexMap>
    void read(edge_order<Dag, VertexMap> const& before) {
        for (auto const from : boost::make_iterator_range(vertices(before.dag)))
            for_each_neighbour(before.dag, from, [&](auto const& to) {
                add(get(before.vertex_map, from), get(before.vertex_map, to));
            });
    }

    template <class RankMap, class Pairs>
    void read(rank_order<RankMap, Pairs> const& before) {
        using rank_type = map_value<RankMap, typename Numbering::vertex_type>;
        read(before.pairs);
        flat_array<rank_type> ranks;
        ranks.reserve(numbering_.size());
        for (vertex_id v = 0; v < numbering_.size(); ++v) {
            ranks.push_back(get(before.rank_map, numbering_.descriptor(v)));
            if constexpr (std::is_floating_point_v<rank_type>)
                if (std::isnan(ranks.back()))
                    throw numbering_.template blame<unordered_value>("this vertex's rank is NaN",
                                                                     {v});
        }
        order_.tier = to_tiers(ranks);
        for (constraint pair : order_.constraints)
            if (order_.tier[pair.earlier] > order_.tier[pair.later])
                throw_cyclic_order(numbering_, {pair.earlier, pair.later});
    }

    template <class Before, class Vertex>
    void read(pinned_order<Before, Vertex> const& pinned) {
        read(pinned.before);
        pin_vertex(order_, numbering_.size(), numbering_.id(pinned.vertex), pinned.end);
    }

private:
    static void throw_if_too_many(std::size_t constraints) {
        if (constraints > max_pairs)
            throw size_limit_exceeded("pairs in the order", max_pairs);
    }

    template <class From, class To>
    void add(From const& from, To const& to) {
        constraint const pair{numbering_.id(from), numbering_.id(to)};
        throw_if_too_many(order_.constraints.size() + 1);
        if (pair.earlier != pair.later)
            order_.constraints.push_back(pair);
    }

    Numbering const& numbering_;
    dense_order& order_;
};

/// Throws unknown_vertex, unordered_value, and cyclic_order for a pair against the tiers.
template <class Numbering, class Before>
dense_order read_order(Numbering const& numbering, Before const& before) {
    dense_order order;
    order_reader<Numbering>(numbering, order).read(before);
    return order;
}

/// As read_order, and throws cyclic_order for any cycle.
template <class Numbering, class Before>
dense_order read_acyclic_order(Numbering const& numbering, Before const& before) {
    dense_order order = read_order(numbering, before);
    throw_if_cyclic(numbering, order);
    return order;
}

template <class Numbering, class Constraints, class OutputIterator>
void write_pairs(Numbering const& numbering, Constraints const& constraints, OutputIterator out) {
    for (constraint pair : constraints)
        *out++ =
            std::make_pair(numbering.descriptor(pair.earlier), numbering.descriptor(pair.later));
}

} // namespace boost_psop::detail

#endif
