#ifndef BOOST_PSOP_FIRST_MCS_VIOLATION_HPP
#define BOOST_PSOP_FIRST_MCS_VIOLATION_HPP

#include <boost_psop/detail/bgl/read_graph.hpp>

#include <cstddef>
#include <optional>

namespace boost_psop {

enum class mcs_fault {
    not_maximum, ///< `better` had more visited neighbours than `vertex`.
    repeated,    ///< `vertex` was visited before.
    missing      ///< The ordering ends without `vertex`.
};

/// The first step at which an ordering is no maximum cardinality search.
template <class Vertex>
struct mcs_violation {
    mcs_fault fault;
    std::size_t step; ///< Counted from 0.
    Vertex vertex;
    std::size_t count; ///< How many visited neighbours `vertex` had.
    Vertex better;     ///< An unvisited vertex that had the most; `vertex`, if none was left.
    std::size_t better_count;
};

namespace detail {

/// Replays the ordering and keeps a histogram of the counts. It shares nothing with run_mcs or the
/// solver, so that it can check them.
inline std::optional<mcs_violation<vertex_id>> replay_mcs(dense_graph const& graph,
                                                          flat_array<vertex_id> const& ordering) {
    index const n = graph.size();
    flat_array<index> count(n, 0);
    flat_array<bool> is_visited(n, false);
    flat_array<index> unvisited_with(std::size_t{n} + 1, 0);
    unvisited_with[0] = n;
    index most = 0;

    auto const violation = [&](mcs_fault fault, std::size_t step, vertex_id v) {
        vertex_id best = 0;
        while (best < n && (is_visited[best] || count[best] != most))
            ++best;
        v = v == none ? best : v;
        best = best == n ? v : best;
        return mcs_violation<vertex_id>{fault, step, v, count[v], best, count[best]};
    };

    for (std::size_t step = 0; step < ordering.size(); ++step) {
        vertex_id const v = ordering[step];
        if (is_visited[v] || count[v] < most)
            return violation(is_visited[v] ? mcs_fault::repeated : mcs_fault::not_maximum, step, v);
        is_visited[v] = true;
        --unvisited_with[most++];
        for (vertex_id w : graph[v])
            if (!is_visited[w]) {
                --unvisited_with[count[w]];
                ++unvisited_with[++count[w]];
            }
        while (most > 0 && unvisited_with[most] == 0)
            --most;
    }
    if (ordering.size() < n)
        return violation(mcs_fault::missing, ordering.size(), none);
    return std::nullopt;
}

} // namespace detail

/// Nothing if `ordering` is an MCS of g, which may be any graph. O(n + m). Throws unknown_vertex.
template <class Graph, class Range, class IndexMap = detail::no_index_map>
std::optional<mcs_violation<detail::vertex_argument<Graph>>>
first_mcs_violation(Graph const& g, Range const& ordering, IndexMap index_map = {}) {
    if constexpr (detail::require_graph_call<Graph, IndexMap>() &&
                  detail::require_vertex_range<Range, detail::vertex_argument<Graph>>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        auto const ids = detail::read_vertices(numbering, ordering);
        if (auto const found = detail::replay_mcs(detail::read_graph(g, numbering), ids))
            return {{found->fault, found->step, numbering.descriptor(found->vertex), found->count,
                     numbering.descriptor(found->better), found->better_count}};
    }
    return std::nullopt;
}

} // namespace boost_psop

#endif
