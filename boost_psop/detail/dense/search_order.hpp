#ifndef BOOST_PSOP_DETAIL_DENSE_SEARCH_ORDER_HPP
#define BOOST_PSOP_DETAIL_DENSE_SEARCH_ORDER_HPP

// Takes a dense_graph and a kind of search. Gives its vertices in the order of that search.
// See doc/internals/solutions.md, "The seven searches".

#include <boost_psop/detail/dense/label_inclusion.hpp>
#include <boost_psop/detail/dense/permutation.hpp>
#include <boost_psop/detail/dense/search_queue.hpp>
#include <boost_psop/detail/support/tournament.hpp>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// Whether a label is maximal is costly to find out, so an MNS tests only the vertex that it would
/// take. One that fails is set aside until its label grows, or the vertex above it is visited.
class lazy_maximality {
public:
    explicit lazy_maximality(dense_graph const& graph)
        : inclusion_(graph), set_aside_by_(graph.size()),
          unvisited_with_(std::size_t{graph.size()} + 1, 0) {
        unvisited_with_[0] = graph.size();
    }

    /// Sets v aside, unless its label is maximal. `count` is `none` for a visited vertex.
    bool set_aside(vertex_id v, flat_array<index> const& count) {
        while (unvisited_with_[most_] == 0)
            --most_;
        if (count[v] == most_)
            return false;
        std::size_t reads = 0;
        vertex_id const above = inclusion_.find_above(
            v, [&](vertex_id w) { return count[w]; }, reads);
        if (above != none)
            set_aside_by_[above].push_back(v);
        return above != none;
    }

    void count_rose_to(index count) {
        --unvisited_with_[count - 1];
        ++unvisited_with_[count];
        most_ = std::max(most_, count);
    }

    /// Returns the vertices that v has set aside at some time.
    flat_array<vertex_id> visit(vertex_id v, index count) {
        --unvisited_with_[count];
        return std::exchange(set_aside_by_[v], {});
    }

private:
    label_inclusion inclusion_;
    std::vector<flat_array<vertex_id>> set_aside_by_;
    flat_array<index> unvisited_with_; ///< By count. The largest labels need no test.
    index most_ = 0;
};

/// For run_mcs: gives a tie to the lowest id.
class lowest_first {
public:
    explicit lowest_first(dense_graph const& graph) : counts_(graph.size()) {}

    template <class IsVisited>
    vertex_id take(IsVisited) {
        vertex_id const v = counts_.first_winner();
        if (v != none)
            counts_.set(v, 0);
        return v;
    }

    void raise(slice<vertex_id const> vertices, index* counts) {
        for (vertex_id w : vertices)
            counts_.set(w, ++counts[w]);
    }

private:
    tournament<index> counts_;
};

/// The ties of a generic search or an MNS.
class reached_set {
public:
    reached_set(dense_graph const& graph, search_kind kind)
        : graph_(graph), count_(graph.size(), 0), reached_(graph.size()) {
        if (kind == search_kind::mns)
            mns_.emplace(graph);
    }

    /// The tie with the lowest id. Some vertex must be unvisited.
    vertex_id front() {
        for (vertex_id v = reached_.first_winner(); v != none; v = reached_.first_winner()) {
            if (!mns_ || !mns_->set_aside(v, count_))
                return v;
            reached_.set(v, 0);
        }
        while (count_[unreached_] == none)
            ++unreached_;
        return unreached_;
    }

    void visit(vertex_id v) {
        index const count = std::exchange(count_[v], none);
        reached_.set(v, 0);
        if (mns_)
            for (vertex_id w : mns_->visit(v, count))
                if (count_[w] != none)
                    reached_.set(w, 1);
        for (vertex_id w : graph_[v]) {
            if (count_[w] == none)
                continue;
            ++count_[w];
            reached_.set(w, 1);
            if (mns_)
                mns_->count_rose_to(count_[w]);
        }
    }

private:
    dense_graph const& graph_;
    flat_array<index> count_; ///< Of visited neighbours; `none` for a visited vertex.
    tournament<unsigned char> reached_;
    vertex_id unreached_ = 0;
    std::optional<lazy_maximality> mns_;
};

/// Calls goes_on(v) as each vertex is chosen, until that returns false. The search begins at
/// `start`, and each further component at its lowest id. If the graph's rows are sorted, every tie
/// goes to the lowest id.
template <class GoesOn>
void run_search(dense_graph const& graph, search_kind kind, vertex_id start, GoesOn goes_on) {
    auto const run = [&](auto&& ties) {
        for (index step = 0; step < graph.size(); ++step) {
            vertex_id const v = step == 0 ? start : ties.front();
            if (!goes_on(v))
                return;
            ties.visit(v);
        }
    };
    if (uses_queue(kind))
        return run(search_queue<false>(graph, kind));
    if (kind != search_kind::mcs)
        return run(reached_set(graph, kind));
    bool is_wanted = true;
    detail::run_mcs<lowest_first>(graph, start,
                                  [&](vertex_id v) { is_wanted = is_wanted && goes_on(v); });
}

/// The graph with each vertex known by its place in `order`, and with sorted rows. O(n + m).
inline dense_graph sorted_by(dense_graph const& graph, permutation const& order) {
    dense_graph sorted;
    // Offsets sit one place late, so that filling a row moves its offset to its own place.
    sorted.offsets.assign(std::size_t{graph.size()} + 1, 0);
    for (index place = 1; place < graph.size(); ++place)
        sorted.offsets[place + 1] =
            sorted.offsets[place] + graph[order.vertex_at[place - 1]].size();
    sorted.items.resize(graph.items.size());
    for (index place = 0; place < graph.size(); ++place)
        for (vertex_id w : graph[order.vertex_at[place]])
            sorted.items[sorted.offsets[order.visit_of[w] + 1]++] = place;
    return sorted;
}

/// As run_search, with each tie going to the vertex that comes first in `priority`.
template <class GoesOn>
void run_search(dense_graph const& graph, search_kind kind, permutation const& priority,
                GoesOn goes_on) {
    detail::run_search(sorted_by(graph, priority), kind, 0,
                       [&](index place) { return goes_on(priority.vertex_at[place]); });
}

/// The graph renumbered by some search of this kind. Every MCS is a generic search and an MNS.
inline searched_graph search_somehow(dense_graph const& graph, search_kind kind) {
    if (!uses_queue(kind))
        return run_mcs(graph);
    flat_array<vertex_id> ordering;
    run_search(graph, kind, 0, [&](vertex_id v) {
        ordering.push_back(v);
        return true;
    });
    return renumber_by(graph, permutation(std::move(ordering)));
}

} // namespace boost_psop::detail

#endif
