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
void require_acyclic(Numbering const& numbering, dense_order const& order) {
    if (auto const cycle = find_cycle(numbering.size(), order.arcs); !cycle.empty())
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
    for (arc a : order.arcs)
        if (!order.clash && (is_first ? a.to : a.from) == v)
            order.clash = a;
    for (vertex_id u = 0; u < n && !order.clash; ++u) {
        arc const against = is_first ? arc{u, v} : arc{v, u};
        if (order.tier[against.from] < order.tier[against.to])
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
            require_room(count);
            order_.arcs.reserve(count);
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
        for (arc a : order_.arcs)
            if (order_.tier[a.from] > order_.tier[a.to])
                throw_cyclic_order(numbering_, {a.from, a.to});
    }

    template <class Before, class Vertex>
    void read(pinned_order<Before, Vertex> const& pinned) {
        read(pinned.before);
        pin_vertex(order_, numbering_.size(), numbering_.id(pinned.vertex), pinned.end);
    }

private:
    static void require_room(std::size_t arcs) {
        if (arcs > max_arcs)
            throw size_limit_exceeded("pairs in the order", max_arcs);
    }

    template <class From, class To>
    void add(From const& from, To const& to) {
        arc const a{numbering_.id(from), numbering_.id(to)};
        require_room(order_.arcs.size() + 1);
        if (a.from != a.to)
            order_.arcs.push_back(a);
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
    require_acyclic(numbering, order);
    return order;
}

template <class Numbering, class Arcs, class OutputIterator>
void write_pairs(Numbering const& numbering, Arcs const& arcs, OutputIterator out) {
    for (arc a : arcs)
        *out++ = std::make_pair(numbering.descriptor(a.from), numbering.descriptor(a.to));
}

} // namespace boost_psop::detail

#endif
