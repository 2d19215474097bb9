#ifndef BOOST_PSOP_DETAIL_ORIENTATION_RULE_SWEEP_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_RULE_SWEEP_HPP

// Takes a PDAG, an order, and the ordering of one extension. Gives the arcs that Meek's rules
// force, each with its cause, in one pass along that ordering. O(dm log n) for degeneracy d.
// See doc/internals/orientation.md, "The arcs that are forced".

#include <boost_psop/detail/core/permutation.hpp>
#include <boost_psop/detail/orientation/chain_components.hpp>
#include <boost_psop/detail/orientation/chained_pairs.hpp>
#include <boost_psop/detail/orientation/flat_pdag.hpp>
#include <boost_psop/forced_arc.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_psop::detail {

struct flat_forced_arc {
    vertex_id from;
    vertex_id to;
    arc_cause cause;
    vertex_id one = none; ///< The witnesses a and b of arc_cause, where the cause has them.
    vertex_id other = none;
};

/// Only an arc of the extension can be forced, and only by arcs that end no later than it does. So
/// the arcs into each vertex are settled in turn, and none is looked at again. Inside, a vertex is
/// known by its position in the ordering.
class rule_sweep {
public:
    /// The arguments must outlive this object.
    rule_sweep(flat_pdag const& pdag, flat_order const& order, permutation const& along)
        : order_(order), along_(along), marks_(pdag.size()), entry_(pdag.size()),
          lacks_rule_1_arcs_(pdag.size(), false) {
        index const n = pdag.size();
        auto const for_each_arc = [&](auto use) {
            for (visit_id u = 0; u < n; ++u)
                for (edge_end end : pdag[along.vertex_at[u]])
                    if (visit_id const v = along.visit_of[end.other()]; u < v)
                        use(u, v, end.is_child() ? state::given : state::open);
        };
        parents_ = group_by<visit_id, std::size_t>(
            n, [&](auto add) { for_each_arc([&](visit_id u, visit_id v, state) { add(v, u); }); });
        states_.resize(parents_.items.size());
        flat_array<std::size_t> next = parents_.offsets;
        for_each_arc([&](visit_id, visit_id v, state given) { states_[next[v]++] = given; });

        root_ = find_chain_components(parents_, numbers_below(n));
        for (constraint pair : order.constraints)
            if (auto const at = slot(along.visit_of[pair.earlier], along.visit_of[pair.later]))
                states_[*at] = (std::max)(states_[*at], state::known);
    }

    /// Settles the arcs into the next vertex, v. If some stay open, predecessors(v) may list
    /// vertices that come before v in every ordering.
    template <class Predecessors>
    void settle_next(Predecessors predecessors) {
        visit_id const v = settled_.size();
        auto const own = parents_[v];
        std::size_t const first = parents_.offsets[v];
        std::size_t const inner = first + parents_[root_[v]].size();
        std::size_t const end = first + own.size();
        open_ = own.size();
        for (visit_id u : own)
            marks_[u].parent_of = v;
        take_given_and_known(v, first, inner, end);
        if (root_[v] == v && !own.empty())
            entry_[v] = find_entry(v);
        for (std::size_t at = inner; at-- > first;)
            if (states_[at] == state::open)
                force_into_component(at, v);
        if (open_ > 0)
            force_within_component(v, inner, end);
        if (open_ > 0)
            for (vertex_id u : predecessors(along_.vertex_at[v]))
                if (auto const at = slot(along_.visit_of[u], v);
                    at && states_[*at] == state::open) {
                    force(*at, v, arc_cause::reverse_refuted);
                    has_only_tiers_ = false;
                }
        for (std::size_t at = inner; at < end; ++at)
            if (states_[at] != state::open)
                settled_.items.push_back(parents_.items[at]);
        settled_.offsets.push_back(settled_.items.size());
    }

    /// Each arc is listed after the arcs from which it follows.
    flat_array<flat_forced_arc> take_arcs() { return std::move(found_); }

private:
    enum class state : char { open, known, given, forced };

    /// Facts about a vertex that hold for the current vertex v if their field equals v.
    struct mark {
        visit_id parent_of = none;
        visit_id reaches = none; ///< It has a forced arc to `via`, and that has one to v.
        visit_id via = none;
    };

    /// Why the first vertex of a component did not join that of its last parent.
    struct component_entry {
        visit_id witness = none;
        bool is_collider = false; ///< If so, `witness` is its parent, else its last parent's.
    };

    std::optional<std::size_t> slot(visit_id u, visit_id v) const {
        auto const own = parents_[v];
        auto const* const at = std::lower_bound(own.begin(), own.end(), u);
        if (at == own.end() || *at != u)
            return std::nullopt;
        return static_cast<std::size_t>(at - parents_.items.data());
    }

    void force(std::size_t at, visit_id v, arc_cause cause, visit_id one = none,
               visit_id other = none) {
        auto const name = [&](visit_id w) { return w == none ? none : along_.vertex_at[w]; };
        states_[at] = state::forced;
        --open_;
        found_.push_back({name(parents_.items[at]), name(v), cause, name(one), name(other)});
    }

    void take_given_and_known(visit_id v, std::size_t first, std::size_t inner, std::size_t end) {
        for (std::size_t at = first; at < end; ++at) {
            bool const crosses_tiers = order_.tier_of(along_.vertex_at[parents_.items[at]]) <
                                       order_.tier_of(along_.vertex_at[v]);
            if (states_[at] == state::open && !crosses_tiers)
                continue;
            has_only_tiers_ = has_only_tiers_ && (crosses_tiers || at < inner);
            force(at, v, states_[at] == state::given ? arc_cause::given : arc_cause::known);
        }
    }

    component_entry find_entry(visit_id v) const {
        visit_id const last = parents_[v].back();
        for (visit_id a : parents_[root_[last]])
            if (marks_[a].parent_of != v)
                return {a, false};
        auto const own = parents_[v];
        return {*std::find_if(own.begin(), own.end(),
                              [&](visit_id a) { return !contains(parents_[last], a); }),
                true};
    }

    /// Forces an arc of the essential graph that the PDAG leaves undirected. It is in no
    /// v-structure, so its tail is adjacent to the other parents. The component shares the cause.
    void force_into_component(std::size_t at, visit_id v) {
        visit_id const last = parents_[root_[v]].back();
        component_entry const entry = entry_[root_[v]];
        if (root_[parents_.items[at]] != root_[last])
            force(at, v, arc_cause::meek_2, last);
        else if (entry.is_collider)
            force(at, v, arc_cause::meek_3, entry.witness, last);
        else
            force(at, v, arc_cause::meek_1, entry.witness);
    }

    /// The parents of v within its component are a clique, and the third rule cannot apply.
    void force_within_component(visit_id v, std::size_t inner, std::size_t end) {
        apply_first_rule(v, inner, end);
        // If tiers are the only knowledge, the first rule is enough (Bang and Didelez).
        if (has_only_tiers_)
            return;
        bool are_tails_marked = false;
        for (std::size_t at = end; at-- > inner && open_ > 0;) {
            visit_id const u = parents_.items[at];
            // Any parent of v with a forced arc to u has one to `via` too, so it is marked already.
            if (marks_[u].reaches == v) {
                if (states_[at] == state::open)
                    force(at, v, arc_cause::meek_2, marks_[u].via);
                continue;
            }
            if (states_[at] == state::open && !rule_1_arcs_.empty())
                apply_fourth_rule(at, v, are_tails_marked);
            if (states_[at] != state::open)
                mark_forced_parents(u, v);
        }
    }

    /// Also fills rule_1_arcs_, even for the parents whose arc to v is forced already.
    void apply_first_rule(visit_id v, std::size_t inner, std::size_t end) {
        rule_1_arcs_.clear();
        // If `last` had no such arc and v's other parents are those of `last`, v has none either.
        visit_id const last = parents_[v].back();
        lacks_rule_1_arcs_[v] =
            lacks_rule_1_arcs_[last] && parents_[v].size() == parents_[last].size() + 1;
        if (lacks_rule_1_arcs_[v])
            return;
        for (std::size_t at = inner; at < end; ++at)
            for (visit_id a : settled_[parents_.items[at]])
                if (marks_[a].parent_of != v) {
                    rule_1_arcs_.push_back({a, parents_.items[at]});
                    if (states_[at] == state::open)
                        force(at, v, arc_cause::meek_1, a);
                    break;
                }
        lacks_rule_1_arcs_[v] = rule_1_arcs_.empty();
    }

    void apply_fourth_rule(std::size_t at, visit_id v, bool& are_tails_marked) {
        visit_id const u = parents_.items[at];
        if (arc const latest = rule_1_arcs_.back(); u < latest.to)
            return force(at, v, arc_cause::meek_4, latest.from, latest.to);
        if (!std::exchange(are_tails_marked, true))
            for (arc entering : rule_1_arcs_)
                for (visit_id a : settled_[entering.to])
                    if (marks_[a].parent_of != v)
                        marks_[a] = {marks_[a].parent_of, v, entering.to};
        for (visit_id a : parents_[u])
            if (marks_[a].reaches == v && marks_[a].parent_of != v)
                return force(at, v, arc_cause::meek_4, a, marks_[a].via);
    }

    void mark_forced_parents(visit_id u, visit_id v) {
        for (visit_id a : settled_[u])
            marks_[a] = {marks_[a].parent_of, v, u};
    }

    flat_order const& order_;
    permutation const& along_;
    flat_array<flat_forced_arc> found_;
    flat_graph parents_; ///< Parents in the extension, those of other components first.
    flat_array<state> states_;
    flat_array<visit_id> root_;
    flat_graph settled_; ///< Forced parents within the component, of the vertices done so far.
    flat_array<mark> marks_;
    flat_array<component_entry> entry_;
    /// For each parent u of v in v's component, one forced a -> u there with a not adjacent to v.
    flat_array<arc> rule_1_arcs_;
    flat_array<bool> lacks_rule_1_arcs_; ///< True if rule_1_arcs_ was found empty for it.
    std::size_t open_ = 0;
    bool has_only_tiers_ = true; ///< So far only tiers have directed edges within components.
};

/// Directs the arcs that the rules force, given the order and the pairs from chained_pairs.
inline flat_pdag close_under_rules(flat_pdag const& pdag, flat_order order,
                                   permutation const& along) {
    if (!order.constraints.empty())
        for (constraint pair : chained_pairs(pdag, order.constraints, along))
            order.constraints.push_back(pair);
    rule_sweep sweep(pdag, order, along);
    for (index left = pdag.size(); left > 0; --left)
        sweep.settle_next([](vertex_id) { return slice<vertex_id const>(); });
    flat_pdag closed = pdag;
    for (flat_forced_arc const& forced : sweep.take_arcs())
        if (forced.cause != arc_cause::given)
            closed.direct(forced.from, forced.to);
    return closed;
}

} // namespace boost_psop::detail

#endif
