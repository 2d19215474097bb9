#ifndef BOOST_PSOP_DETAIL_SOLVER_LAYOUT_HPP
#define BOOST_PSOP_DETAIL_SOLVER_LAYOUT_HPP

// Takes a feasible_roots that found its order feasible. Gives one solution: first an order of the
// cliques, then of the vertices that each adds.
// See doc/internals/solver.md, "7. The ordering".

#include <boost_psop/detail/solver/feasible_roots.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

/// A Prim ordering of the cliques that respects the order, which must be feasible.
class prim_layout {
public:
    explicit prim_layout(feasible_roots const& roots)
        : roots_(roots), hierarchy_(roots.graph().hierarchy) {
        if (hierarchy_.unit_count() == 0)
            return;
        cliques_.reserve(roots.graph().tree.clique_count());
        pending_.reserve(roots.graph().tree.clique_count());
        pending_.push_back({0, roots.starts().any(0)});
        while (!pending_.empty()) {
            visit const next = pending_.back();
            pending_.pop_back();
            cliques_.push_back(next.entry);
            if (next.unit != none)
                schedule_rest(next);
        }
        BOOST_ASSERT(cliques_.size() == roots.graph().tree.clique_count());
    }

    flat_array<clique_id> const& cliques() const { return cliques_; }

private:
    struct visit {
        unit_id unit; ///< May be `none` for a single clique, which has no rest to schedule.
        clique_id entry;
    };

    /// A unit that is entered by a clique begins with the innermost unit around that clique. When
    /// that is finished, the other units of its structure follow, then those of the structure
    /// around that, and so on out to the unit that was entered. Pushes them all, so that they are
    /// popped in this order.
    void schedule_rest(visit entered) {
        std::size_t const first = pending_.size();
        for (unit_id u = hierarchy_.leaf(entered.entry); u != entered.unit;) {
            structure_id const h = hierarchy_.owner(u);
            list_other_units(h, u);
            u = hierarchy_.structure(h).self;
        }
        std::reverse(pending_.begin() + static_cast<std::ptrdiff_t>(first), pending_.end());
    }

    /// Lists the units of h that follow `root`, which need not be the root that unit_search used.
    /// No second search is needed: the allowed units are connected and have no predecessors, so
    /// they can go first, and the others can then be entered and ordered just as that search found.
    void list_other_units(structure_id h, unit_id root) {
        auto const searched = roots_.search().order(h);
        bool const is_same_root = searched[0] == root;
        if (!is_same_root)
            list_allowed_units(root);
        for (std::size_t i = 1; i < searched.size(); ++i) {
            if (i + 4 * prefetch_distance < searched.size())
                prefetch(&hierarchy_.unit(searched[i + 4 * prefetch_distance]));
            unit_id const u = searched[i];
            if (!is_same_root && roots_.is_allowed(u))
                continue;
            unit_node const& node = hierarchy_.unit(u);
            pending_.push_back(node.inner == none
                                   ? visit{none, node.top}
                                   : visit{u, roots_.entry(roots_.search().came_by(u))});
        }
    }

    void list_allowed_units(unit_id root) {
        frontier_.assign(1, {root, none});
        while (!frontier_.empty()) {
            auto const [u, came_by] = frontier_.back();
            frontier_.pop_back();
            hierarchy_.for_each_child(u, came_by,
                                      [&](unit_id child, attachment_id by, attachment_id) {
                                          if (roots_.is_allowed(child)) {
                                              pending_.push_back({child, roots_.entry(by)});
                                              frontier_.emplace_back(child, by);
                                          }
                                      });
        }
    }

    feasible_roots const& roots_;
    unit_hierarchy const& hierarchy_;
    flat_array<visit> pending_;
    flat_array<std::pair<unit_id, attachment_id>> frontier_;
    flat_array<clique_id> cliques_;
};

/// Calls function(clique, its new vertices in order) for each clique of one solution.
template <class Function>
void lay_out(feasible_roots const& roots, Function function) {
    separator_tree const& tree = roots.graph().tree;
    flat_array<bool> flags(
        std::size_t{tree.clique_count()} + tree.separator_count() + tree.vertex_count(), false);
    bool* const is_entered = flags.data();
    bool* const is_read = is_entered + tree.clique_count();
    bool* const is_visited = is_read + tree.separator_count();
    flat_array<visit_id> fresh;
    flat_array<std::uint64_t> keys;
    auto const take = [&](visit_id v) {
        if (!is_visited[v]) {
            is_visited[v] = true;
            fresh.push_back(v);
        }
    };
    prim_layout const layout(roots);
    auto const& cliques = layout.cliques();
    for (std::size_t i = 0; i < cliques.size(); ++i) {
        if (i + 4 * prefetch_distance < cliques.size())
            tree.prefetch_clique(cliques[i + 4 * prefetch_distance]);
        clique_id const k = cliques[i];
        auto const& node = tree.clique(k);
        fresh.clear();
        // The separator is already visited if the parent, or a clique with the same separator, came
        // earlier. Not reading it then saves a cache miss.
        if (k != 0 && !is_entered[node.parent] && !std::exchange(is_read[node.separator], true))
            for (visit_id v : tree.shared_with_parent(k))
                take(v);
        for (visit_id v = node.first(); v <= node.last; ++v)
            take(v);
        BOOST_ASSERT_MSG(!is_entered[k] && !fresh.empty(), "each clique adds a vertex");
        is_entered[k] = true;
        roots.members().sort(fresh, keys);
        function(k, fresh);
    }
}

/// One solution, in visit ids.
inline flat_array<visit_id> find_solution(feasible_roots const& roots) {
    flat_array<visit_id> solution;
    detail::lay_out(roots, [&](clique_id, flat_array<visit_id> const& fresh) {
        solution.insert(solution.end(), fresh.begin(), fresh.end());
    });
    return solution;
}

} // namespace boost_psop::detail

#endif
