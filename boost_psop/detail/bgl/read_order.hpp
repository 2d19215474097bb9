#ifndef BOOST_PSOP_DETAIL_BGL_READ_ORDER_HPP
#define BOOST_PSOP_DETAIL_BGL_READ_ORDER_HPP

// Takes any form of `before`. Gives a flat_order: constraints and tiers, in vertex ids.
// See doc/internals/architecture.md, "The way of a call".

#include <boost_psop/detail/bgl/order_requirements.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/bgl/read_ranks.hpp>
#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/detail/core/tiers.hpp>
#include <boost_psop/detail/core/tree_orders.hpp>
#include <boost_psop/order_from_edges.hpp>
#include <boost_psop/order_from_f_tree.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop::detail {

template <class Numbering>
[[noreturn]] BOOST_NOINLINE void throw_cyclic_order(Numbering const& numbering,
                                                    std::vector<vertex_id> cycle) {
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
    BOOST_THROW_EXCEPTION(numbering.template blame<cyclic_order>(
        "the order has a cycle, which leads back to its start", cycle, " < "));
}

/// Throws cyclic_order. read_order does not look for cycles, since a solver that finds a solution
/// has thereby shown that there is none.
template <class Numbering>
void throw_if_cyclic(Numbering const& numbering, flat_order const& order) {
    if (auto const cycle = find_cycle(numbering.size(), order.constraints); !cycle.empty())
        detail::throw_cyclic_order(numbering, cycle);
}

template <class Range>
using size_call = decltype(std::size(std::declval<Range const&>()));

/// The parent of each vertex, and `none` for the root. Throws unknown_vertex.
template <class Numbering, class ParentMap>
flat_array<vertex_id> read_parents(Numbering const& numbering, ParentMap const& parent_map,
                                   vertex_id root) {
    flat_array<vertex_id> parent(numbering.size(), none);
    for (vertex_id v = 0; v < numbering.size(); ++v)
        if (v != root)
            parent[v] = numbering.id(get(parent_map, numbering.descriptor(v)));
    return parent;
}

/// Translates each form of `before` into one flat_order.
template <class Numbering>
class order_reader {
public:
    /// The pairs go to `pairs`, which may be order.constraints.
    order_reader(Numbering const& numbering, flat_order& order, flat_array<constraint>& pairs)
        : numbering_(numbering), order_(order), pairs_(pairs) {}

    void read(no_constraints_t) {}

    /// An order that the library has already read or made.
    void read(flat_order const& made) { order_ = made; }

    template <class Pairs>
    void read(Pairs const& pairs) {
        if constexpr (is_detected_v<size_call, Pairs>) {
            auto const count = static_cast<std::size_t>(std::size(pairs));
            throw_if_too_many(count);
            pairs_.reserve(count);
        }
        for (auto const& [from, to] : detail::as_range(pairs))
            add(from, to);
    }

    template <class Dag, class VertexMap>
    void read(edge_order<Dag, VertexMap> const& before) {
        using dag_vertex = vertex_of<plain<Dag>>;
        for (auto [next, end] = vertices(before.dag); next != end; ++next) {
            dag_vertex const from = *next;
            detail::for_each_neighbour(before.dag, from, [&](dag_vertex const& to) {
                add(get(before.vertex_map, from), get(before.vertex_map, to));
            });
        }
    }

    template <class Graph, class ParentMap, class Root>
    void read(f_tree_order<Graph, ParentMap, Root> const& tree) {
        if (!numbering_.matches(tree.graph))
            BOOST_THROW_EXCEPTION(
                boost::bad_graph("order_from_f_tree was given a graph with other vertices"));
        auto const parent =
            detail::read_parents(numbering_, tree.parent_map, numbering_.id(tree.root));
        flat_graph const graph = detail::read_graph(tree.graph, numbering_);
        throw_if_too_many(graph.items.size());
        flat_order const found = order_of_f_tree(graph, parent);
        order_.clash = found.clash;
        for (constraint pair : found.constraints)
            pairs_.push_back(is_reversed_ ? constraint{pair.later, pair.earlier} : pair);
    }

    template <class RankMap, class Pairs>
    void read(rank_order<RankMap, Pairs> const& before) {
        read(before.pairs);
        order_.tier = detail::read_ranks(numbering_, before.rank_map, "rank");
        if (is_reversed_)
            for (tier_id& tier : order_.tier)
                tier = numbering_.size() - 1 - tier;
        for (constraint pair : order_.constraints)
            if (order_.tier[pair.earlier] > order_.tier[pair.later])
                detail::throw_cyclic_order(numbering_, {pair.earlier, pair.later});
    }

    template <class Before, class Vertex>
    void read(pinned_order<Before, Vertex> const& pinned) {
        read(pinned.before);
        bool const is_first = (pinned.end == order_end::first) != is_reversed_;
        pin_vertex(order_, numbering_.size(), numbering_.id(pinned.vertex),
                   is_first ? order_end::first : order_end::last);
    }

    template <class Before, order_direction Direction>
    void read(directed_order<Before, Direction> const& marked_order) {
        bool const outer = std::exchange(is_reversed_, Direction == order_direction::elimination);
        read(marked_order.value);
        is_reversed_ = outer;
    }

private:
    static void throw_if_too_many(std::size_t constraints) {
        if (constraints > max_pairs)
            BOOST_THROW_EXCEPTION(size_limit_exceeded("pairs in the order", max_pairs));
    }

    template <class From, class To>
    void add(From const& from, To const& to) {
        constraint pair{numbering_.id(from), numbering_.id(to)};
        if (is_reversed_)
            std::swap(pair.earlier, pair.later);
        throw_if_too_many(pairs_.size() + 1);
        if (pair.earlier != pair.later)
            pairs_.push_back(pair);
    }

    Numbering const& numbering_;
    flat_order& order_;
    flat_array<constraint>& pairs_;
    bool is_reversed_ = false;
};

/// Throws unknown_vertex, unordered_value, and cyclic_order for a pair against the tiers.
template <class Numbering, class Before>
flat_order read_order(Numbering const& numbering, Before const& before) {
    flat_order order;
    order_reader<Numbering>(numbering, order, order.constraints).read(before);
    BOOST_ASSERT(is_well_formed(order, numbering.size()));
    return order;
}

/// For a repair: the tiers and pins as an order without constraints, and apart from it the pairs
/// in the order given, which may go against it.
template <class Numbering, class Before>
flat_order read_order_apart(Numbering const& numbering, Before const& before,
                            flat_array<constraint>& pairs) {
    flat_order order;
    order_reader<Numbering>(numbering, order, pairs).read(before);
    return order;
}

/// As read_order, and throws cyclic_order for any cycle.
template <class Numbering, class Before>
flat_order read_acyclic_order(Numbering const& numbering, Before const& before) {
    flat_order order = detail::read_order(numbering, before);
    detail::throw_if_cyclic(numbering, order);
    return order;
}

/// For the calls that always give an ordering. A pair against a required first or last vertex is
/// then a cycle too.
template <class Numbering, class Before>
flat_order read_extendable_order(Numbering const& numbering, Before const& before) {
    flat_order order = detail::read_acyclic_order(numbering, before);
    if (order.clash)
        detail::throw_cyclic_order(numbering, {order.clash->earlier, order.clash->later});
    return order;
}

/// Throws cyclic_order unless the graph is a DAG. Row v lists the children of v.
template <class Numbering>
void throw_if_cyclic_arcs(Numbering const& numbering, flat_graph const& children) {
    if (children.items.size() > max_pairs)
        BOOST_THROW_EXCEPTION(size_limit_exceeded("arcs", max_pairs));
    flat_array<constraint> arcs;
    for (vertex_id v = 0; v < children.size(); ++v)
        for (vertex_id child : children[v])
            arcs.push_back({v, child});
    if (auto cycle = find_cycle(children.size(), arcs); !cycle.empty()) {
        std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
        BOOST_THROW_EXCEPTION(numbering.template blame<cyclic_order>(
            "the graph must be a DAG, but these arcs lead back to their start", cycle, " -> "));
    }
}

/// Row v lists the children of v in the caller's DAG, without loops or repeats. Throws
/// cyclic_order.
template <class Dag, class Numbering>
flat_graph read_dag(Dag const& dag, Numbering const& numbering) {
    flat_graph children = detail::copy_out_edges(dag, numbering);
    detail::throw_if_cyclic_arcs(numbering, children);
    return children;
}

} // namespace boost_psop::detail

#endif
