#ifndef BOOST_PSOP_DETAIL_DENSE_MCS_ORDER_HPP
#define BOOST_PSOP_DETAIL_DENSE_MCS_ORDER_HPP

// Takes a dense_graph. Gives it back renumbered in the order of one maximum cardinality search,
// with each vertex's earlier neighbours listed. Later stages know a vertex by that number, its
// visit id.
// See doc/internals/solver.md, "1. The separator tree".

#include <boost_psop/detail/dense/dense_graph.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_psop::detail {

/// A graph renumbered by the order in which a search visited it.
struct searched_graph {
    flat_array<vertex_id> vertex_at;
    flat_array<visit_id> visit_of;
    /// Row v holds the neighbours visited before v, in no particular order, and then v itself.
    jagged_array<visit_id> closed;

    index size() const { return to_index(vertex_at.size()); }

    slice<visit_id const> earlier(visit_id v) const {
        auto const row = closed[v];
        return row.prefix(row.size() - 1);
    }
};

/// Maximum cardinality search in O(n + m). A tie goes to the vertex whose count rose last, and a
/// new component begins at its lowest id. Calls on_visit(v) as each vertex is chosen.
template <class OnVisit>
searched_graph run_mcs(dense_graph const& graph, vertex_id start, OnVisit on_visit) {
    index const n = graph.size();
    searched_graph result;
    result.vertex_at.resize(n);
    result.closed.offsets.resize(std::size_t{n} + 1);
    result.closed.items.resize(graph.items.size() / 2 + n + 1);

    // A vertex's count of visited neighbours, and once it is visited, its visit id plus this bit.
    constexpr index visited = index{1} << 31;
    flat_array<index>& state = result.visit_of;
    state.assign(n, 0);
    // A vertex is pushed at each count that it reaches. Its stale entries are skipped later.
    std::vector<flat_array<vertex_id>> with_count(2);
    std::size_t top = 0;
    vertex_id next_unreached = 0;

    auto const take_next = [&] {
        for (; top > 0; --top) {
            auto& stack = with_count[top];
            while (!stack.empty()) {
                vertex_id const v = stack.back();
                stack.pop_back();
                if (stack.size() > 2 * prefetch_distance) {
                    graph.prefetch_offset(stack[stack.size() - 2 * prefetch_distance]);
                    graph.prefetch_row(stack[stack.size() - prefetch_distance]);
                }
                if (state[v] < visited)
                    return v;
            }
        }
        while (state[next_unreached] >= visited)
            ++next_unreached;
        return next_unreached;
    };

    flat_array<vertex_id> unvisited;
    visit_id* out = result.closed.items.data();
    for (visit_id visit = 0; visit < n; ++visit) {
        vertex_id const v = visit == 0 ? start : take_next();
        state[v] = visit | visited;
        result.vertex_at[visit] = v;
        on_visit(v);

        auto const neighbours = graph[v];
        if (unvisited.size() < neighbours.size())
            unvisited.resize(neighbours.size());
        // Written to both lists and kept in one, because a branch here cannot be predicted.
        std::size_t unvisited_count = 0;
        for (vertex_id w : neighbours) {
            index const is_visited = state[w] >> 31;
            *out = state[w] & ~visited;
            out += is_visited;
            unvisited[unvisited_count] = w;
            unvisited_count += 1 - is_visited;
        }
        BOOST_ASSERT_MSG(neighbours.size() - unvisited_count == top,
                         "v has the most visited neighbours");
        *out++ = visit;
        result.closed.offsets[visit + 1] =
            static_cast<std::size_t>(out - result.closed.items.data());

        if (++top == with_count.size())
            with_count.emplace_back();
        for (std::size_t i = 0; i < unvisited_count; ++i) {
            vertex_id const w = unvisited[i];
            std::size_t const count = ++state[w];
            with_count[count].push_back(w);
            // Only what ends up near the top of a high stack is visited soon.
            if (i + 2 * prefetch_distance < unvisited_count)
                continue;
            if (count + 4 >= top)
                graph.prefetch_offset(w);
            if (count + 2 >= top)
                graph.prefetch_row(w);
        }
    }
    BOOST_ASSERT_MSG(result.closed.offsets.back() == graph.items.size() / 2 + n,
                     "each edge is listed at its later end");
    for (index& visit : state)
        visit &= ~visited;
    return result;
}

inline searched_graph run_mcs(dense_graph const& graph, vertex_id start = 0) {
    return detail::run_mcs(graph, start, [](vertex_id) {});
}

} // namespace boost_psop::detail

#endif
