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
    /// Row v holds the neighbours visited before v, and then v itself.
    jagged_array<visit_id> closed;
    bool has_sorted_rows = false;

    index size() const { return to_index(vertex_at.size()); }

    slice<visit_id const> earlier(visit_id v) const {
        auto const row = closed[v];
        return row.prefix(row.size() - 1);
    }
};

/// Gives a tie to the vertex whose count rose last, in constant amortised time. A vertex is pushed
/// at each count that it reaches, and its stale entries are skipped later.
class latest_first {
public:
    explicit latest_first(dense_graph const& graph)
        : graph_(graph), is_large_(graph.size() > cached_vertices), with_count_(16) {}

    /// A reached vertex with the highest count, or `none`.
    template <class IsVisited>
    vertex_id take(IsVisited is_visited) {
        for (; top_ > 0; --top_) {
            auto& stack = with_count_[top_];
            while (!stack.empty()) {
                vertex_id const v = stack.back();
                stack.pop_back();
                if (is_large_ && stack.size() > 2 * prefetch_distance) {
                    graph_.prefetch_offset(stack[stack.size() - 2 * prefetch_distance]);
                    graph_.prefetch_row(stack[stack.size() - prefetch_distance]);
                    prefetch(counts_ + stack[stack.size() - prefetch_distance]);
                }
                if (!is_visited(v))
                    return v;
            }
        }
        return none;
    }

    /// Once for each visit. Adds one to the count of each of `vertices`.
    void raise(slice<vertex_id const> vertices, index* counts) {
        counts_ = counts;
        std::size_t const top = ++top_;
        if (top == with_count_.size())
            with_count_.resize(2 * top);
        for (vertex_id w : vertices)
            with_count_[++counts[w]].push_back(w);
        if (is_large_)
            prefetch_next(vertices);
    }

private:
    /// Only what ends up near the top of a high stack is visited soon.
    void prefetch_next(slice<vertex_id const> raised) const {
        for (auto i = raised.size() - std::min(raised.size(), 2 * prefetch_distance);
             i < raised.size(); ++i) {
            if (counts_[raised[i]] + 4 >= top_)
                graph_.prefetch_offset(raised[i]);
            if (counts_[raised[i]] + 2 >= top_)
                graph_.prefetch_row(raised[i]);
        }
    }

    dense_graph const& graph_;
    bool is_large_;
    std::vector<flat_array<vertex_id>> with_count_;
    index const* counts_ = nullptr;
    std::size_t top_ = 0;
};

/// Maximum cardinality search, in O(n + m) with the default Ties. A new component begins at its
/// lowest id. Calls on_visit(v) as each vertex is chosen.
template <class Ties = latest_first, class OnVisit>
searched_graph run_mcs(dense_graph const& graph, vertex_id start, OnVisit on_visit) {
    index const n = graph.size();
    searched_graph result{
        {n, for_overwrite},
        flat_array<index>(n),
        {{std::size_t{n} + 1, for_overwrite}, {graph.items.size() / 2 + n + 1, for_overwrite}}};
    result.closed.offsets[0] = 0;

    // A vertex's count of visited neighbours, and once it is visited, its visit id plus this bit.
    constexpr index visited = index{1} << 31;
    flat_array<index>& state = result.visit_of;
    Ties ties(graph);
    vertex_id next_unreached = 0;

    auto const take_next = [&] {
        if (vertex_id const v = ties.take([&](vertex_id w) { return state[w] >= visited; });
            v != none)
            return v;
        while (state[next_unreached] >= visited)
            ++next_unreached;
        return next_unreached;
    };

    flat_array<vertex_id> unvisited(n, for_overwrite);
    visit_id* out = result.closed.items.data();
    for (visit_id visit = 0; visit < n; ++visit) {
        vertex_id const v = visit == 0 ? start : take_next();
        [[maybe_unused]] index const count = state[v];
        state[v] = visit | visited;
        result.vertex_at[visit] = v;
        on_visit(v);

        auto const neighbours = graph[v];
        // In a thin graph one of these is next, and its offset can come together with its state.
        if (n > cached_vertices && neighbours.size() <= prefetch_distance)
            for (vertex_id w : neighbours)
                graph.prefetch_offset(w);
        // Written to both lists and kept in one, because a branch here cannot be predicted.
        std::size_t unvisited_count = 0;
        for (vertex_id w : neighbours) {
            index const known = state[w];
            index const is_visited = known >> 31;
            *out = known & ~visited;
            out += is_visited;
            unvisited[unvisited_count] = w;
            unvisited_count += 1 - is_visited;
        }
        BOOST_ASSERT_MSG(neighbours.size() - unvisited_count == count, "v's count is up to date");
        *out++ = visit;
        result.closed.offsets[visit + 1] =
            static_cast<std::size_t>(out - result.closed.items.data());
        ties.raise({unvisited.data(), unvisited_count}, state.data());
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
