#ifndef BOOST_PSOP_DETAIL_DENSE_MAXIMAL_LABELS_HPP
#define BOOST_PSOP_DETAIL_DENSE_MAXIMAL_LABELS_HPP

// Takes a dense_graph, and the visits of a maximal neighbourhood search. Gives the vertex that
// comes next.
// See doc/internals/solutions.md, "The seven searches".

#include <boost_psop/detail/dense/label_inclusion.hpp>
#include <boost_psop/detail/support/tournament.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// Whether a label is maximal is costly to find out, so only the vertex that would be taken is
/// tested. One that fails is set aside until its label grows, or the vertex above it is visited.
class maximal_labels {
public:
    explicit maximal_labels(dense_graph const& graph)
        : graph_(graph), inclusion_(graph), count_(graph.size(), 0), candidates_(graph.size()),
          set_aside_by_(graph.size()), unvisited_with_(std::size_t{graph.size()} + 1, 0) {
        unvisited_with_[0] = graph.size();
    }

    /// The tie with the lowest id. Some vertex must be unvisited.
    vertex_id front() {
        while (unvisited_with_[most_] == 0)
            --most_;
        for (vertex_id v = candidates_.first_winner(); v != none; v = candidates_.first_winner()) {
            vertex_id const above = count_[v] == most_ ? none : find_above(v);
            if (above == none)
                return v;
            set_aside_by_[above].push_back(v);
            candidates_.set(v, 0);
        }
        while (count_[unreached_] == none)
            ++unreached_;
        return unreached_;
    }

    void visit(vertex_id v) {
        --unvisited_with_[std::exchange(count_[v], none)];
        candidates_.set(v, 0);
        for (vertex_id w : std::exchange(set_aside_by_[v], {}))
            if (count_[w] != none)
                candidates_.set(w, 1);
        for (vertex_id w : graph_[v])
            if (count_[w] != none) {
                --unvisited_with_[count_[w]];
                ++unvisited_with_[++count_[w]];
                most_ = std::max(most_, count_[w]);
                candidates_.set(w, 1);
            }
    }

private:
    vertex_id find_above(vertex_id v) {
        std::size_t reads = 0;
        return inclusion_.find_above(
            v, [&](vertex_id w) { return count_[w]; }, reads);
    }

    dense_graph const& graph_;
    label_inclusion inclusion_;
    flat_array<index> count_;              ///< Of visited neighbours; `none` for a visited vertex.
    tournament<unsigned char> candidates_; ///< Reached, and not set aside.
    std::vector<flat_array<vertex_id>> set_aside_by_;
    flat_array<index> unvisited_with_; ///< By count. The largest labels need no test.
    index most_ = 0;
    vertex_id unreached_ = 0;
};

} // namespace boost_psop::detail

#endif
