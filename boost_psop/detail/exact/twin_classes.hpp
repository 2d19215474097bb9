#ifndef BOOST_PSOP_DETAIL_EXACT_TWIN_CLASSES_HPP
#define BOOST_PSOP_DETAIL_EXACT_TWIN_CLASSES_HPP

#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/detail/support/scramble.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

/// Gives each vertex the lowest of its twins: vertices with the same neighbours apart from each
/// other, adjacent or not. O(m + n log n). A hash collision can only cause twins to be missed.
inline flat_array<vertex_id> find_twin_classes(flat_graph const& graph) {
    index const n = graph.size();
    flat_array<vertex_id> twin_class = numbers_below(n);
    flat_array<vertex_id> marked_by(n, none);
    auto const are_twins = [&](vertex_id u, vertex_id v) {
        for (vertex_id w : graph[u])
            marked_by[w] = u;
        return graph[u].size() == graph[v].size() &&
               std::all_of(graph[v].begin(), graph[v].end(),
                           [&](vertex_id w) { return w == u || marked_by[w] == u; });
    };
    flat_array<std::pair<std::uint64_t, vertex_id>> hashed(n);
    for (bool const counts_itself : {false, true}) {
        for (vertex_id v = 0; v < n; ++v) {
            hashed[v] = {counts_itself ? scramble(v) : 0, v};
            for (vertex_id w : graph[v])
                hashed[v].first += scramble(w);
        }
        std::sort(hashed.begin(), hashed.end());
        for (std::size_t i = 1; i < n; ++i)
            if (hashed[i - 1].first == hashed[i].first &&
                are_twins(hashed[i - 1].second, hashed[i].second))
                twin_class[hashed[i].second] = twin_class[hashed[i - 1].second];
    }
    return twin_class;
}

/// Links each vertex to another of its twins that the order treats alike, or to `none`. Such twins
/// need be tried in one order only. `twin_class` may be empty, and then none is linked.
inline flat_array<vertex_id> link_twins(index n, flat_array<vertex_id> twin_class,
                                        flat_order const& order,
                                        flat_array<vertex_id> const& by_tier) {
    flat_array<vertex_id> next_twin(n, none);
    if (twin_class.empty())
        return next_twin;
    for (constraint pair : order.constraints)
        twin_class[pair.earlier] = twin_class[pair.later] = none;
    flat_array<vertex_id> last_of_class(n, none);
    for (vertex_id v : by_tier) {
        if (twin_class[v] == none)
            continue;
        vertex_id const last = std::exchange(last_of_class[twin_class[v]], v);
        if (last != none && order.tier_of(last) == order.tier_of(v))
            next_twin[last] = v;
    }
    return next_twin;
}

} // namespace boost_psop::detail

#endif
