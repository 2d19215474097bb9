#ifndef BOOST_PSOP_DETAIL_ORIENTATION_INDEPENDENT_PARTS_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_INDEPENDENT_PARTS_HPP

// Takes a PDAG that is closed under Meek's rules, and the pairs of an order. Gives its strongly
// connected parts, whose edges can be directed independently of each other. O(n + m + pairs log n).
// See doc/internals/orientation.md, "Independent parts".

#include <boost_psop/detail/orientation/flat_pdag.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_psop::detail {

/// The pairs whose vertices are not adjacent, without repeats. Any other pair just directs an edge.
inline flat_array<constraint> loose_pairs(flat_pdag const& pdag,
                                          flat_array<constraint> const& pairs) {
    flat_array<constraint> loose;
    for (constraint pair : pairs)
        if (!pdag.are_adjacent(pair.earlier, pair.later))
            loose.push_back(pair);
    return sorted_set(std::move(loose));
}

/// Row v lists what may come directly after v: along an arc, an undirected edge or a pair.
inline flat_graph successor_graph(flat_pdag const& pdag, flat_array<constraint> const& pairs) {
    auto const successors = list_successors(pdag.size(), pairs);
    flat_graph may_follow;
    for (vertex_id v = 0; v < pdag.size(); ++v) {
        for (edge_end end : pdag[v])
            if (!end.is_parent())
                may_follow.items.push_back(end.other());
        may_follow.items.insert(may_follow.items.end(), successors[v].begin(), successors[v].end());
        may_follow.offsets.push_back(may_follow.items.size());
    }
    return may_follow;
}

/// Tarjan's method. Numbers the components from 0, so that no arc leads to a lower number.
inline flat_array<index> number_strong_components(flat_graph const& arcs) {
    struct frame {
        vertex_id vertex;
        index found_at; ///< Its place in `open`.
        std::size_t read;
    };
    flat_array<index> component(arcs.size(), none);
    flat_array<index> low(arcs.size(), none);
    flat_array<vertex_id> open;
    flat_array<frame> path;
    index count = 0;
    auto const enter = [&](vertex_id v) {
        low[v] = to_index(open.size());
        path.push_back({v, low[v], 0});
        open.push_back(v);
    };
    for (vertex_id start = arcs.size(); start-- > 0;) {
        if (low[start] == none)
            enter(start);
        while (!path.empty()) {
            auto& [v, found_at, read] = path.back();
            auto const row = arcs[v];
            for (; read < row.size() && low[row[read]] != none; ++read)
                if (component[row[read]] == none)
                    low[v] = (std::min)(low[v], low[row[read]]);
            if (read < row.size()) {
                enter(row[read]);
                continue;
            }
            if (low[v] == found_at) {
                for (; open.size() > found_at; open.pop_back())
                    component[open.back()] = count;
                ++count;
            }
            path.pop_back();
        }
    }
    for (index& number : component)
        number = count - 1 - number;
    return component;
}

/// A part is "entangled" if it holds a pair of `loose`. Any other is one undirected component.
class independent_parts {
public:
    /// `closed` must outlive this object.
    independent_parts(flat_pdag const& closed, flat_array<constraint> const& loose)
        : closed_(closed), part_(number_strong_components(successor_graph(closed, loose))),
          place_(closed.size()) {
        index const count = part_.empty() ? 0 : *std::max_element(part_.begin(), part_.end()) + 1;
        members_ = group_by_key(count, part_);
        for (index i = 0; i < closed.size(); ++i)
            place_[members_.items[i]] = i - members_.offsets[part_[members_.items[i]]];
        pairs_ = group_by<constraint>(count, [&](auto add) {
            for (constraint pair : loose)
                if (part_[pair.earlier] == part_[pair.later])
                    add(part_[pair.earlier], {place_[pair.earlier], place_[pair.later]});
        });
    }

    index size() const { return members_.size(); }
    index part(vertex_id v) const { return part_[v]; }
    index place_in_part(vertex_id v) const { return place_[v]; }
    slice<vertex_id const> members(index p) const { return members_[p]; }
    bool is_entangled(index p) const { return !pairs_[p].empty(); }
    bool has_entangled() const { return !pairs_.items.empty(); }

    pdag_part extract(index p) const {
        auto const name = [&](vertex_id v) { return part_[v] == p ? place_[v] : none; };
        return {closed_.induced(members_[p], name),
                {pairs_[p].begin(), pairs_[p].end()},
                {members_[p].begin(), members_[p].end()}};
    }

private:
    flat_pdag const& closed_;
    flat_array<index> part_;
    flat_array<index> place_;
    jagged_array<vertex_id, index> members_;
    jagged_array<constraint, index> pairs_;
};

} // namespace boost_psop::detail

#endif
