#ifndef BOOST_PSOP_DETAIL_DENSE_LEX_BFS_ORDER_HPP
#define BOOST_PSOP_DETAIL_DENSE_LEX_BFS_ORDER_HPP

// Takes a dense_graph and a start. Gives its vertices in lexicographic breadth-first order.
// See doc/internals/engines.md, "Plain searches".

#include <boost_psop/detail/dense/dense_graph.hpp>

#include <boost/assert.hpp>

#include <numeric>
#include <utility>

namespace boost_psop::detail {

/// Lexicographic breadth-first search by partition refinement, in O(n + m). The queue is cut into
/// classes of vertices with the same visited neighbours. A visit moves its neighbours to a new
/// class just ahead of their old one. Calls visit(v, whether v begins a component).
template <class Visit>
void run_lex_bfs(dense_graph const& graph, vertex_id start, Visit visit) {
    struct queue_class {
        index first = 0;
        index size = 0;
        vertex_id split_by = none;
        index ahead = none; ///< The class that `split_by` made of it.
    };
    struct place {
        index position = 0;
        index in_class = 0;
        bool is_reached = false;
    };

    index const n = graph.size();
    flat_array<vertex_id> queue(n);
    std::iota(queue.begin(), queue.end(), vertex_id{0});
    flat_array<place> places(n);
    for (vertex_id v = 0; v < n; ++v)
        places[v].position = v;
    flat_array<queue_class> classes{{0, n, none, none}};
    flat_array<index> unused;

    // Swaps v to the front of its class, and leaves it just outside.
    auto const detach = [&](vertex_id v) {
        queue_class& from = classes[places[v].in_class];
        vertex_id const front = queue[from.first];
        std::swap(queue[from.first++], queue[places[v].position]);
        std::swap(places[front].position, places[v].position);
        if (--from.size == 0)
            unused.push_back(places[v].in_class);
    };
    auto const make_class = [&](index first) {
        if (unused.empty()) {
            unused.push_back(to_index(classes.size()));
            classes.emplace_back();
        }
        index const made = unused.back();
        unused.pop_back();
        classes[made] = {first, 0, none, none};
        return made;
    };

    for (index position = 0; position < n; ++position) {
        vertex_id const v = position == 0 ? start : queue[position];
        BOOST_ASSERT_MSG(classes[places[v].in_class].first == position, "v is in the first class");
        detach(v);
        visit(v, !places[v].is_reached);
        for (vertex_id w : graph[v]) {
            if (places[w].position < position)
                continue;
            index const old = places[w].in_class;
            if (classes[old].split_by != v) {
                index const made = make_class(classes[old].first);
                classes[old].split_by = v;
                classes[old].ahead = made;
            }
            detach(w);
            places[w].in_class = classes[old].ahead;
            places[w].is_reached = true;
            ++classes[places[w].in_class].size;
        }
    }
}

} // namespace boost_psop::detail

#endif
