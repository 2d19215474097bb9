#ifndef BOOST_PSOP_DETAIL_DENSE_DENSE_GRAPH_HPP
#define BOOST_PSOP_DETAIL_DENSE_DENSE_GRAPH_HPP

#include <boost_psop/detail/support/jagged_array.hpp>
#include <boost_psop/detail/support/scramble.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace boost_psop::detail {

/// A simple undirected graph. Row v holds v's neighbours, in no particular order.
using dense_graph = jagged_array<vertex_id>;

/// A directed edge.
struct arc {
    index from = none;
    index to = none;

    friend bool operator==(arc a, arc b) { return a.from == b.from && a.to == b.to; }
    friend bool operator<(arc a, arc b) { return a.from != b.from ? a.from < b.from : a.to < b.to; }
};

/// Drops loops and repeats. Returns whether the rest looks symmetric, by a checksum in which each
/// edge cancels its reverse: that comes almost free here, and find_one_way_edge does not. It is a
/// guard against accidents, and no proof.
inline bool simplify(dense_graph& graph) {
    std::uint64_t imbalance = 0;
    // One bit a vertex, so that the marks stay in the cache.
    flat_array<std::uint64_t> is_listed(graph.size() / 64 + 1, 0);
    vertex_id* const items = graph.items.data();
    std::size_t read = 0;
    std::size_t written = 0;
    for (vertex_id v = 0; v < graph.size(); ++v) {
        std::size_t const first = written;
        for (std::size_t const end = graph.offsets[v + 1]; read < end; ++read) {
            vertex_id const w = items[read];
            std::uint64_t const bit = std::uint64_t{1} << (w % 64);
            if ((is_listed[w / 64] & bit) == 0 && w != v) {
                is_listed[w / 64] |= bit;
                items[written++] = w;
            }
        }
        for (std::size_t i = first; i < written; ++i) {
            is_listed[items[i] / 64] = 0;
            std::uint64_t const hash = scramble_pair(std::min(v, items[i]), std::max(v, items[i]));
            imbalance += v < items[i] ? hash : 0 - hash;
        }
        graph.offsets[v + 1] = written;
    }
    graph.items.resize(written);
    return imbalance == 0;
}

/// Finds an edge whose reverse is missing, in rows that have no loops or repeats.
inline std::optional<arc> find_one_way_edge(dense_graph const& graph) {
    auto const from_below = group_by<vertex_id, std::size_t>(graph.size(), [&](auto add) {
        for (vertex_id v = 0; v < graph.size(); ++v)
            for (vertex_id w : graph[v])
                if (v < w)
                    add(w, v);
    });
    flat_array<bool> unmatched(graph.size(), false);
    for (vertex_id v = 0; v < graph.size(); ++v) {
        for (vertex_id u : from_below[v])
            unmatched[u] = true;
        for (vertex_id u : graph[v]) {
            if (u < v && !unmatched[u])
                return arc{v, u};
            unmatched[u] = false;
        }
        for (vertex_id u : from_below[v])
            if (unmatched[u])
                return arc{u, v};
    }
    return std::nullopt;
}

} // namespace boost_psop::detail

#endif
