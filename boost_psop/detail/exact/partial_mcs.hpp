#ifndef BOOST_PSOP_DETAIL_EXACT_PARTIAL_MCS_HPP
#define BOOST_PSOP_DETAIL_EXACT_PARTIAL_MCS_HPP

#include <boost_psop/detail/dense/dense_order.hpp>
#include <boost_psop/detail/exact/step_meter.hpp>
#include <boost_psop/detail/exact/undoable_queue.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// The beginning of an MCS under an acyclic order, whose last visit can be undone.
class partial_mcs {
public:
    struct checkpoint {
        undoable_queue::checkpoint queue;
        index lightest = 0;
    };

    /// `twin_class` may be empty. Twins that the order treats alike are visited in one fixed order.
    partial_mcs(dense_graph const& graph, dense_order const& order,
                flat_array<vertex_id> const& twin_class, step_meter& meter)
        : graph_(graph), meter_(meter),
          tier_(order.has_tiers() ? order.tier : flat_array<tier_id>(graph.size(), 0)),
          successors_(list_successors(graph.size(), order.constraints)), by_tier_(graph.size()),
          next_twin_(graph.size(), none), waiting_(graph.size(), 1),
          constraints_left_(order.constraints.size()),
          queue_(graph.size(), per_neighbour * graph.size()) {
        std::iota(by_tier_.begin(), by_tier_.end(), vertex_id{0});
        std::stable_sort(by_tier_.begin(), by_tier_.end(), [&](vertex_id a, vertex_id b) {
            return std::make_pair(tier_[a], graph[a].size()) <
                   std::make_pair(tier_[b], graph[b].size());
        });
        list_predecessors(order.constraints);
        if (!twin_class.empty())
            chain_twins(twin_class);
        for_each_in_open_tier([&](vertex_id v) { release(v); });
    }

    index unvisited() const { return queue_.size(); }
    bool is_visited(vertex_id v) const { return !queue_.holds(v); }

    /// Otherwise every way of going on is a solution.
    bool is_constrained() const {
        return unvisited() > 0 &&
               (constraints_left_ > 0 || tier_[lightest()] != tier_[by_tier_.back()]);
    }

    /// The i-th vertex that may come next, or `none` past the last.
    vertex_id choice(index i) const {
        vertex_id const v = rival(i);
        return v != none && waiting_[v] == 0 ? v : none;
    }

    /// The i-th vertex with the most visited neighbours, or `none`. The choices come first.
    vertex_id rival(index i) const {
        if (i >= unvisited())
            return none;
        vertex_id const v = queue_[unvisited() - 1 - i];
        return count(v) == queue_.top_key() / per_neighbour ? v : none;
    }

    /// A pair of the order that holds v back. There is none if v only waits for a twin.
    std::optional<constraint> blocker(vertex_id v) const {
        meter_.count_reads(1 + predecessors_[v].size());
        for (predecessor p : predecessors_[v])
            if (!is_visited(p.vertex))
                return constraint{p.vertex, v};
        return tier_[v] > tier_[lightest()] ? std::optional<constraint>({lightest(), v})
                                            : std::nullopt;
    }

    checkpoint save() const { return {queue_.save(), lightest_}; }

    /// Visits a choice. Returns a pair that can no longer be met, if it sees one: the later vertex
    /// has more visited neighbours than the earlier can ever have.
    std::optional<constraint> visit(vertex_id v) {
        BOOST_ASSERT(!is_visited(v) && waiting_[v] == 0 && count(v) == count(rival(0)));
        meter_.count_reads(graph_[v].size() + successors_[v].size());
        queue_.remove(v);
        constraints_left_ -= successors_[v].size();
        for_each_waiting_for(v, [&](vertex_id w) { release(w); });
        if (unvisited() == 0)
            return std::nullopt;
        index const was_lightest = lightest_;
        while (is_visited(lightest()))
            ++lightest_;
        meter_.count_reads(lightest_ - was_lightest);
        if (tier_[lightest()] != tier_[v])
            meter_.count_reads(for_each_in_open_tier([&](vertex_id w) { release(w); }));

        std::optional<constraint> lost;
        for (vertex_id w : graph_[v])
            if (!is_visited(w)) {
                queue_.raise(w, per_neighbour);
                if (!lost && waiting_[w] > 0)
                    lost = find_outgrown(w);
            }
        return lost;
    }

    /// `saved` must date from just before v was visited.
    void undo_visit(vertex_id v, checkpoint saved) {
        auto const hold = [&](vertex_id w) { ++waiting_[w]; };
        if (tier_[lightest()] != tier_[v])
            for_each_in_open_tier(hold);
        for_each_waiting_for(v, hold);
        constraints_left_ += successors_[v].size();
        lightest_ = saved.lightest;
        queue_.restore(saved.queue);
    }

private:
    // A key is 3 for each visited neighbour, 1 for being free to go, and 1 more if others wait for
    // it. So the choices that free others are tried first.
    static constexpr index per_neighbour = 3;

    struct predecessor {
        index most = 0; ///< How many visited neighbours it can have while its successor waits.
        vertex_id vertex = none;

        friend bool operator<(predecessor a, predecessor b) { return a.most < b.most; }
    };

    index count(vertex_id v) const { return queue_.key(v) / per_neighbour; }

    /// The unvisited vertex of least degree in the lowest unfinished tier.
    vertex_id lightest() const { return by_tier_[lightest_]; }

    void list_predecessors(flat_array<constraint> const& constraints) {
        predecessors_ = group_by<predecessor>(graph_.size(), [&](auto add) {
            for (constraint pair : constraints)
                add(pair.later, {0, pair.earlier});
        });
        flat_array<vertex_id> beside(graph_.size(), none);
        for (vertex_id v = 0; v < graph_.size(); ++v) {
            slice<predecessor> const row(predecessors_.items.data() + predecessors_.offsets[v],
                                         predecessors_[v].size());
            if (row.empty())
                continue;
            for (vertex_id w : graph_[v])
                beside[w] = v;
            for (predecessor& p : row)
                p.most = to_index(graph_[p.vertex].size()) - (beside[p.vertex] == v ? 1U : 0U);
            std::stable_sort(row.begin(), row.end());
            waiting_[v] += row.size();
        }
    }

    void chain_twins(flat_array<vertex_id> const& twin_class) {
        flat_array<vertex_id> last_of_class(graph_.size(), none);
        for (vertex_id v : by_tier_) {
            if (!predecessors_[v].empty() || !successors_[v].empty())
                continue;
            vertex_id const last = std::exchange(last_of_class[twin_class[v]], v);
            if (last != none && tier_[last] == tier_[v]) {
                next_twin_[last] = v;
                ++waiting_[v];
            }
        }
    }

    /// Needs a tier of which nothing is visited yet. Returns its size.
    template <class Function>
    index for_each_in_open_tier(Function function) {
        index i = lightest_;
        for (; i < by_tier_.size() && tier_[by_tier_[i]] == tier_[lightest()]; ++i)
            function(by_tier_[i]);
        return i - lightest_;
    }

    template <class Function>
    void for_each_waiting_for(vertex_id v, Function function) {
        for (vertex_id w : successors_[v])
            function(w);
        if (next_twin_[v] != none)
            function(next_twin_[v]);
    }

    void release(vertex_id v) {
        if (--waiting_[v] == 0)
            queue_.raise(v, successors_[v].empty() ? 1 : 2);
    }

    /// v's count has just risen by one, so only the predecessors that it has just passed are new.
    std::optional<constraint> find_outgrown(vertex_id v) const {
        if (tier_[v] > tier_[lightest()] && count(v) > graph_[lightest()].size())
            return constraint{lightest(), v};
        auto const row = predecessors_[v];
        auto const [first, last] =
            std::equal_range(row.begin(), row.end(), predecessor{count(v) - 1, none});
        meter_.count_reads(static_cast<std::size_t>(last - first));
        for (auto const* p = first; p != last; ++p)
            if (!is_visited(p->vertex))
                return constraint{p->vertex, v};
        return std::nullopt;
    }

    dense_graph const& graph_;
    step_meter& meter_;
    flat_array<tier_id> tier_;
    jagged_array<vertex_id, index> successors_;
    jagged_array<predecessor, index> predecessors_;
    flat_array<vertex_id> by_tier_; ///< And within a tier, by degree.
    flat_array<vertex_id> next_twin_;

    flat_array<std::size_t> waiting_; ///< For predecessors, for a twin, and for its tier to open.
    std::size_t constraints_left_;
    index lightest_ = 0; ///< A position in by_tier_.
    undoable_queue queue_;
};

} // namespace boost_psop::detail

#endif
