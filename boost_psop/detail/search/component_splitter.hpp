#ifndef BOOST_PSOP_DETAIL_SEARCH_COMPONENT_SPLITTER_HPP
#define BOOST_PSOP_DETAIL_SEARCH_COMPONENT_SPLITTER_HPP

// Takes the neighbours of a vertex that has just left a set of vertices. Gives the parts into which
// its component of that set has fallen.
// See doc/internals/solutions.md, "Depth-first searches".

#include <boost_psop/detail/core/flat_graph.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// A search begins at each neighbour, and searches that meet are merged. They read one edge each in
/// turn until only one is unfinished, so the largest part is not read to its end (Even and
/// Shiloach).
class component_splitter {
public:
    explicit component_splitter(flat_graph const& graph) : graph_(graph), nodes_(graph.size()) {}

    /// `seeds` must not be empty. Returns the number of edges that it read.
    template <class IsMember>
    std::size_t split(flat_array<vertex_id> const& seeds, IsMember is_member) {
        for (vertex_id v : reached_)
            nodes_[v] = {};
        reached_.clear();
        queues_.assign(seeds.size(), {});
        for (index s = 0; s < seeds.size(); ++s)
            reach(seeds[s], s);
        disjoint_sets merged(seeds.size());
        flat_array<index> running = numbers_below(seeds.size());
        std::size_t reads = 0;
        for (unfinished_ = seeds.size(); unfinished_ > 1;) {
            reads += running.size();
            std::size_t kept = 0;
            for (index s : running)
                if (merged.find(s) == s && (unfinished_ == 1 || advance(s, merged, is_member)))
                    running[kept++] = s;
            running.truncate(kept);
        }
        flat_array<index> number(seeds.size(), none);
        count_ = 0;
        for (vertex_id v : reached_) {
            index& own = number[merged.find(nodes_[v].search)];
            if (own == none)
                own = count_++;
            nodes_[v].search = own;
        }
        open_part_ = number[merged.find(running.front())];
        return reads;
    }

    /// The parts are numbered in the order of their first seeds.
    index count() const { return count_; }

    /// The one part of which reached() may lack vertices.
    index open_part() const { return open_part_; }
    flat_array<vertex_id> const& reached() const { return reached_; }

    /// v must lie in the component that was split.
    index part_of(vertex_id v) const {
        return nodes_[v].search == none ? open_part_ : nodes_[v].search;
    }

private:
    struct node {
        index search = none; ///< The seed from which it was reached, and in the end its part.
        index read = 0;      ///< How much of its row has been read.
        vertex_id next = none;
    };

    /// A list of the vertices whose rows a search has still to read.
    struct queue {
        vertex_id head = none;
        vertex_id tail = none;
    };

    void append(queue& to, queue more) {
        if (more.head == none)
            return;
        (to.head == none ? to.head : nodes_[to.tail].next) = more.head;
        to.tail = more.tail;
    }

    void reach(vertex_id v, index s) {
        nodes_[v].search = s;
        reached_.push_back(v);
        append(queues_[s], {v, v});
    }

    /// Reads one edge for the search s. Returns false if it has finished its part.
    template <class IsMember>
    bool advance(index s, disjoint_sets& merged, IsMember is_member) {
        vertex_id const v = queues_[s].head;
        if (v == none) {
            --unfinished_;
            return false;
        }
        vertex_id const w = graph_[v][nodes_[v].read++];
        if (nodes_[v].read == graph_[v].size())
            queues_[s].head = nodes_[v].next;
        if (!is_member(w))
            return true;
        if (nodes_[w].search == none) {
            reach(w, s);
        } else if (index const other = merged.find(nodes_[w].search); other != s) {
            merged.link(other, s);
            append(queues_[s], queues_[other]);
            --unfinished_;
        }
        return true;
    }

    flat_graph const& graph_;
    flat_array<node> nodes_;
    flat_array<vertex_id> reached_;
    flat_array<queue> queues_;
    std::size_t unfinished_ = 0;
    index count_ = 0;
    index open_part_ = none;
};

} // namespace boost_psop::detail

#endif
