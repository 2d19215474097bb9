#ifndef BOOST_PSOP_DETAIL_ELIMINATION_WINDOW_GRAPH_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_WINDOW_GRAPH_HPP

// Takes a junction tree and a window: vertices that an ordering with the same fill eliminates
// consecutively. Gives the graph around them just before the first is eliminated. However they are
// then ordered among themselves, the rest of the elimination costs the same.
// See doc/internals/engines.md, "The search for a goal".

#include <boost_psop/detail/elimination/bit_matrix.hpp>
#include <boost_psop/detail/elimination/filled_cliques.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_psop::detail {

/// A vertex is numbered by its index in `vertices`. The first `inner` are the window's own. The
/// rest are their remaining neighbours, which are treated as a clique.
struct window_graph {
    index inner = 0;
    flat_array<visit_id> vertices;
    bit_matrix adjacent;
    /// For each inner vertex, the size of the largest clique with it that earlier pivots have left.
    flat_array<index> largest_remnant;
    jagged_array<index, index> predecessors; ///< The inner vertices that each must follow.
    std::uint64_t present_fill = 0;          ///< The fill that the tree's ordering adds to it.

    index size() const { return to_index(vertices.size()); }
};

class window_reader {
public:
    /// `original` and `constraints` are in the tree's visit ids.
    window_reader(filled_cliques const& tree, searched_graph const& original,
                  flat_array<constraint> const& constraints)
        : tree_(tree), original_(original),
          children_(group_by_key(tree.vertex_count(), tree.parent)),
          predecessors_(list_predecessors(tree.vertex_count(), constraints)),
          place_(tree.vertex_count(), none) {}

    /// Only lists the vertices, so that the caller can check their number before read_edges.
    void open(slice<visit_id const> inner, window_graph& window, std::uint64_t& work) {
        for (visit_id v : window.vertices)
            place_[v] = none;
        window.vertices.clear();
        window.inner = to_index(inner.size());
        auto const enter = [&](slice<visit_id const> vertices) {
            for (visit_id v : vertices)
                if (place_[v] == none) {
                    place_[v] = window.size();
                    window.vertices.push_back(v);
                }
            work += 2 * vertices.size();
        };
        enter(inner);
        for (visit_id v : inner)
            if (tree_.parent[v] != none && place_[tree_.parent[v]] >= window.inner)
                enter(tree_.earlier(v));
    }

    void read_edges(window_graph& window, std::uint64_t& work) {
        window.adjacent.assign(window.size(), window.size());
        window.largest_remnant.assign(window.inner, 0);
        window.predecessors = {};
        join({window.vertices.data() + window.inner, window.size() - window.inner}, window, work);
        window.present_fill = 0;
        for (index i = 0; i < window.inner; ++i) {
            visit_id const v = window.vertices[i];
            window.present_fill += tree_.earlier(v).size();
            for (visit_id u : original_.earlier(v)) {
                window.adjacent.set(i, place_[u]);
                window.adjacent.set(place_[u], i);
            }
            for (visit_id child : children_[v])
                if (place_[child] == none)
                    add_remnant(tree_.earlier(child), window, work);
            for (visit_id u : predecessors_[v])
                if (place_[u] < window.inner)
                    window.predecessors.items.push_back(place_[u]);
            window.predecessors.offsets.push_back(to_index(window.predecessors.items.size()));
            work += 20 + 4 * (original_.earlier(v).size() + predecessors_[v].size());
        }
        std::uint64_t ends = 0;
        for (index i = 0; i < window.size(); ++i) {
            window.adjacent.reset(i, i);
            ends += window.adjacent.count(i);
        }
        std::uint64_t const outer = window.size() - window.inner;
        window.present_fill -= (ends - outer * (outer - 1)) / 2;
        work += 3 * window.adjacent.total_words();
    }

private:
    void join(slice<visit_id const> clique, window_graph& window, std::uint64_t& work) {
        members_.assign(1, window.size());
        for (visit_id v : clique)
            members_.set(0, place_[v]);
        for (visit_id v : clique)
            window.adjacent.unite(place_[v], members_[0]);
        work += clique.size() * (members_.words() + 6);
    }

    void add_remnant(slice<visit_id const> clique, window_graph& window, std::uint64_t& work) {
        join(clique, window, work);
        for (visit_id v : clique)
            if (index const i = place_[v]; i < window.inner)
                window.largest_remnant[i] =
                    (std::max)(window.largest_remnant[i], to_index(clique.size()));
    }

    filled_cliques const& tree_;
    searched_graph const& original_;
    jagged_array<visit_id, index> children_;
    jagged_array<visit_id, index> predecessors_;
    flat_array<index> place_;
    bit_matrix members_;
};

} // namespace boost_psop::detail

#endif
