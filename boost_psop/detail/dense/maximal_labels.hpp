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

/// Gives the unvisited vertices that have the same label one place for a note.
class label_classes {
public:
    explicit label_classes(index n) : class_of_(n, 0), classes_{{n}} {}

    /// What has been noted about v's label, and at first `none`.
    vertex_id& note(vertex_id v) { return classes_[class_of_[v]].note; }

    void remove(vertex_id v) {
        if (--classes_[class_of_[v]].size == 0)
            unused_.push_back(class_of_[v]);
    }

    /// Adds `visited` to v's label.
    void extend(vertex_id v, vertex_id visited) {
        index const old = class_of_[v];
        if (std::exchange(classes_[old].split_by, visited) != visited) {
            index const made = make_class();
            classes_[old].split_to = made;
        }
        remove(v);
        class_of_[v] = classes_[old].split_to;
        ++classes_[class_of_[v]].size;
    }

private:
    struct label_class {
        index size = 0;
        vertex_id note = none;
        vertex_id split_by = none;
        index split_to = none;
    };

    index make_class() {
        if (unused_.empty()) {
            classes_.emplace_back();
            return to_index(classes_.size() - 1);
        }
        index const reused = unused_.back();
        unused_.pop_back();
        classes_[reused] = {};
        return reused;
    }

    flat_array<index> class_of_;
    flat_array<label_class> classes_;
    flat_array<index> unused_;
};

/// Whether a label is maximal is costly to find out, so only the vertex that would be taken is
/// tested. One that fails is set aside until its label grows, or the vertex above it is visited.
class maximal_labels {
public:
    explicit maximal_labels(dense_graph const& graph)
        : graph_(graph), inclusion_(graph), classes_(graph.size()), count_(graph.size(), 0),
          candidates_(graph.size()), set_aside_by_(graph.size()),
          unvisited_with_(std::size_t{graph.size()} + 1, 0) {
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
        classes_.remove(v);
        candidates_.set(v, 0);
        for (vertex_id w : std::exchange(set_aside_by_[v], {}))
            if (count_[w] != none)
                candidates_.set(w, 1);
        for (vertex_id w : graph_[v])
            if (count_[w] != none) {
                --unvisited_with_[count_[w]];
                ++unvisited_with_[++count_[w]];
                classes_.extend(w, v);
                most_ = std::max(most_, count_[w]);
                candidates_.set(w, 1);
            }
    }

private:
    /// The answer holds for every vertex with v's label, until it is visited.
    vertex_id find_above(vertex_id v) {
        vertex_id& above = classes_.note(v);
        auto const count = [&](vertex_id w) { return count_[w]; };
        if (std::size_t reads = 0; above == none || count_[above] == none)
            above = inclusion_.find_above(v, count, reads);
        return above;
    }

    dense_graph const& graph_;
    label_inclusion inclusion_;
    label_classes classes_;
    flat_array<index> count_;              ///< Of visited neighbours; `none` for a visited vertex.
    tournament<unsigned char> candidates_; ///< Reached, and not set aside.
    std::vector<flat_array<vertex_id>> set_aside_by_;
    flat_array<index> unvisited_with_; ///< By count. The largest labels need no test.
    index most_ = 0;
    vertex_id unreached_ = 0;
};

} // namespace boost_psop::detail

#endif
