#ifndef BOOST_PSOP_DETAIL_SEARCH_SEARCH_ORDER_HPP
#define BOOST_PSOP_DETAIL_SEARCH_SEARCH_ORDER_HPP

// Takes a flat_graph and a kind of search. Gives its vertices in the order of that search.
// See doc/internals/solutions.md, "The seven searches".

#include <boost_psop/detail/core/permutation.hpp>
#include <boost_psop/detail/search/generic_order.hpp>
#include <boost_psop/detail/search/maximal_labels.hpp>
#include <boost_psop/detail/search/mcs_order.hpp>
#include <boost_psop/detail/search/search_queue.hpp>
#include <boost_psop/detail/support/tournament.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// A rule for run_mcs that breaks ties in favour of the lowest id.
class lowest_first {
public:
    explicit lowest_first(index n) : counts_(n) {}

    void raise(vertex_id v, index count) { counts_.set(v, count); }

    vertex_id take(flat_graph const&, mcs_state const*) {
        vertex_id const v = counts_.first_winner();
        if (v != none)
            counts_.set(v, 0);
        return v;
    }

private:
    tournament<index> counts_;
};

/// Calls goes_on(v) as each vertex is chosen, until that returns false. The search begins at
/// `start`, and each further component at its lowest id. If the graph's rows are sorted, every tie
/// goes to the lowest id.
template <class GoesOn>
void run_search(flat_graph const& graph, search_kind kind, vertex_id start, GoesOn goes_on) {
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
    if (kind == search_kind::mns)
        return run(maximal_labels(graph));
    bool is_wanted = true;
    auto const on_visit = [&](vertex_id v) { is_wanted = is_wanted && goes_on(v); };
    if (kind == search_kind::generic)
        detail::run_generic_search(graph, start, on_visit);
    else
        detail::run_mcs<lowest_first>(graph, start, on_visit);
}

/// The graph with each vertex known by its place in `order`, and with sorted rows. O(n + m).
inline flat_graph sorted_by(flat_graph const& graph, permutation const& order) {
    flat_graph sorted;
    // Row p's start is kept in offsets[p + 1], which filling the row advances to the row's end.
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
void run_search(flat_graph const& graph, search_kind kind, permutation const& priority,
                GoesOn goes_on) {
    detail::run_search(sorted_by(graph, priority), kind, 0,
                       [&](index place) { return goes_on(priority.vertex_at[place]); });
}

/// The ordering of run_search. `first` is a start or a priority.
template <class First>
flat_array<vertex_id> search_ordering(flat_graph const& graph, search_kind kind,
                                      First const& first) {
    flat_array<vertex_id> ordering;
    detail::run_search(graph, kind, first, [&](vertex_id v) {
        ordering.push_back(v);
        return true;
    });
    return ordering;
}

/// The graph renumbered by some search of this kind. Every MCS is a generic search and an MNS.
inline searched_graph renumber_by_search(flat_graph const& graph, search_kind kind) {
    if (!uses_queue(kind))
        return run_mcs(graph);
    return renumber_by(graph, permutation(search_ordering(graph, kind, vertex_id{0})));
}

} // namespace boost_psop::detail

#endif
