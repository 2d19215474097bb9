#ifndef BOOST_PSOP_DETAIL_ORIENTATION_EXTENSION_TABLE_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_EXTENSION_TABLE_HPP

// Takes any PDAG and order. Counts the extensions, and draws them uniformly. Independent parts go
// to clique_picking, unless a pair of non-adjacent vertices lies inside. Such an "entangled" part
// is counted by branching on an edge, within a budget.
// See doc/internals/orientation.md, "Counting".

#include <boost_psop/detail/orientation/clique_picking.hpp>
#include <boost_psop/detail/orientation/extension_finder.hpp>
#include <boost_psop/detail/orientation/independent_parts.hpp>
#include <boost_psop/detail/orientation/rule_sweep.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// The middle undirected edge of a shortest path from a pair's later vertex to its earlier one.
/// Directing it either way brings the part closer to splitting into independent parts.
inline arc choose_branching_edge(pdag_part const& part) {
    constraint const pair = part.pairs[part.pairs.size() / 2];
    flat_graph const may_follow = successor_graph(part.pdag, part.pairs);
    flat_array<vertex_id> came_from(part.size(), none);
    came_from[pair.later] = pair.later;
    flat_array<vertex_id> queue{pair.later};
    for (std::size_t i = 0; came_from[pair.earlier] == none; ++i)
        for (vertex_id w : may_follow[queue[i]])
            if (came_from[w] == none) {
                came_from[w] = queue[i];
                queue.push_back(w);
            }
    flat_array<arc> undirected;
    for (vertex_id v = pair.earlier; v != pair.later; v = came_from[v])
        if (edge_end const* end = part.pdag.find(v, came_from[v]); end && end->is_undirected())
            undirected.push_back({came_from[v], v});
    BOOST_ASSERT_MSG(!undirected.empty(), "the part has an extension, and so no cycle");
    return undirected[undirected.size() / 2];
}

class extension_table {
public:
    extension_table(flat_pdag const& pdag, flat_order const& order, step_meter const& budget,
                    bool will_draw)
        : tier_(order.tier), will_draw_(will_draw) {
        builder{*this, count_meter(budget, pdag.size() + 2 * pdag.edge_count())}.build(pdag, order);
    }

    /// Empty if the budget ran out.
    std::optional<big_count> const& count() const { return count_; }

    /// The ordering of a uniformly drawn extension. There must be one.
    template <class Random>
    flat_array<vertex_id> draw(Random& random) const {
        BOOST_ASSERT(will_draw_ && count_ && *count_ > 0);
        struct task {
            split const* of;
            flat_array<vertex_id> names;
            index start;
        };
        flat_array<vertex_id> ordering = numbers_below(whole_.plan->part.size());
        std::vector<task> tasks;
        for (tasks.push_back({&whole_, ordering, 0}); !tasks.empty();) {
            task const next = std::move(tasks.back());
            tasks.pop_back();
            drawing_plan const& plan = *next.of->plan;
            flat_array<index> free_place = plan.start_of_part;
            // Entangled parts are put in place too, which lists their members for the next task.
            for (visit_id visit : plan.picking.draw(random)) {
                vertex_id const v = plan.picking.tree().mcs().vertex_at[visit];
                ordering[next.start + free_place[plan.part[v]]++] = v;
            }
            auto const place = [&](index offset) { return ordering.begin() + next.start + offset; };
            for (auto const& [p, fork] : next.of->forks)
                std::sort(place(plan.start_of_part[p]), place(free_place[p]));
            std::for_each(place(0), place(to_index(next.names.size())),
                          [&](vertex_id& v) { v = next.names[v]; });
            for (auto const& [p, fork] : next.of->forks) {
                auto const& [one, other] = forks_[fork];
                big_count const drawn =
                    detail::random_below(big_count(one.count + other.count), random);
                tasks.push_back({drawn < one.count ? &one : &other,
                                 {place(plan.start_of_part[p]), place(free_place[p])},
                                 next.start + plan.start_of_part[p]});
            }
        }
        if (!tier_.empty())
            std::stable_sort(ordering.begin(), ordering.end(),
                             [&](vertex_id u, vertex_id v) { return tier_[u] < tier_[v]; });
        return ordering;
    }

private:
    struct drawing_plan {
        clique_picking picking;
        flat_array<index> part;
        flat_array<index> start_of_part; ///< The parts follow each other in the ordering.
    };

    /// A PDAG, as the product of its independent parts.
    struct split {
        big_count count;
        flat_array<std::pair<index, index>> forks; ///< Each entangled part, and its fork.
        std::unique_ptr<drawing_plan> plan;
    };

    /// Holds the state that is needed only while counting.
    struct builder {
        /// A split whose entangled parts are still to be counted.
        struct frame {
            split made;
            std::vector<std::pair<index, pdag_part>> waiting;
            std::vector<split> branches; ///< The finished branches of waiting.back().
        };

        void build(flat_pdag const& pdag, flat_order const& order) {
            if (!push(pdag, order))
                return;
            while (stack.size() > 1 || !stack.back().waiting.empty())
                if (!advance())
                    return;
            table.whole_ = std::move(stack.back().made);
            table.count_ = table.whole_.count;
        }

        bool advance() {
            frame& top = stack.back();
            if (top.waiting.empty()) {
                split done = std::move(top.made);
                stack.pop_back();
                stack.back().branches.push_back(std::move(done));
                return true;
            }
            pdag_part const& part = top.waiting.back().second;
            flat_array<index> key = cache_key(part);
            auto found = known.find(key);
            if (found == known.end() && top.branches.size() < 2) {
                arc const edge = choose_branching_edge(part);
                flat_order order{part.pairs, {}, {}};
                order.constraints.push_back(top.branches.empty() ? constraint{edge.from, edge.to}
                                                                 : constraint{edge.to, edge.from});
                // These estimate the memory of a drawing_plan and the reads that a branch makes.
                std::size_t const bytes = table.will_draw_ ? 2048 + 64 * key.size() : 0;
                return meter.take_step(16 * key.size(), bytes + 256 + 2 * key.size()) &&
                       push(part.pdag, order);
            }
            if (found == known.end()) {
                found = known.emplace(std::move(key), to_index(table.forks_.size())).first;
                table.forks_.push_back({std::move(top.branches[0]), std::move(top.branches[1])});
                top.branches.clear();
            }
            auto const& [one, other] = table.forks_[found->second];
            top.made.count *= one.count + other.count;
            top.made.forks.emplace_back(top.waiting.back().first, found->second);
            top.waiting.pop_back();
            return true;
        }

        /// The key is equal for parts that differ only in their vertex ids in the whole graph.
        static flat_array<index> cache_key(pdag_part const& part) {
            flat_array<index> key{part.size()};
            for (vertex_id v = 0; v < part.size(); ++v) {
                for (edge_end end : part.pdag[v])
                    if (!end.is_parent())
                        key.push_back(end.other());
                key.push_back(none);
            }
            for (constraint pair : part.pairs)
                for (index end : {pair.earlier, pair.later})
                    key.push_back(end);
            return key;
        }

        /// Counts all of a PDAG but its entangled parts. Returns false if the budget runs out.
        bool push(flat_pdag const& pdag, flat_order const& order) {
            frame next;
            if (order.constraints.empty() && !order.has_tiers() && !order.clash &&
                !pdag.has_arcs()) {
                // Without arcs or constraints no edge is forced, and components go in any order.
                flat_array<index> part(pdag.size(), 0);
                searched_graph mcs = run_mcs(edges_within(pdag, part));
                if (!find_missing_chord(mcs) &&
                    !pick_cliques({{std::move(mcs), {}}, std::move(part), {0}}, next.made))
                    return false;
            } else if (auto ordering = extension_finder(pdag).find(order)) {
                flat_pdag const closed =
                    close_under_rules(pdag, order, permutation(std::move(*ordering)));
                independent_parts const parts(closed, loose_pairs(closed, order.constraints));
                if (!pick_cliques(make_plan(closed, parts), next.made))
                    return false;
                for (index p = 0; p < parts.size(); ++p)
                    if (parts.is_entangled(p))
                        next.waiting.emplace_back(p, parts.extract(p));
            }
            stack.push_back(std::move(next));
            return true;
        }

        /// To clique_picking, the vertices of entangled parts are isolated.
        static drawing_plan make_plan(flat_pdag const& closed, independent_parts const& parts) {
            flat_array<index> part(closed.size());
            flat_array<index> free_part(closed.size());
            for (vertex_id v = 0; v < closed.size(); ++v) {
                part[v] = parts.part(v);
                free_part[v] = parts.is_entangled(part[v]) ? none : part[v];
            }
            searched_graph mcs = search_known_chordal(edges_within(closed, free_part));
            flat_array<constraint> arcs;
            for (auto const [u, v] : list_arcs(closed))
                if (free_part[u] != none && free_part[u] == free_part[v])
                    arcs.push_back({mcs.visit_of[u], mcs.visit_of[v]});
            flat_array<index> start{0};
            for (index p = 0; p < parts.size(); ++p)
                start.push_back(start.back() + to_index(parts.members(p).size()));
            return {{std::move(mcs), arcs}, std::move(part), std::move(start)};
        }

        bool pick_cliques(drawing_plan plan, split& made) {
            std::optional<big_count> count = plan.picking.count(meter, table.will_draw_);
            if (!count)
                return false;
            made.count = std::move(*count);
            if (table.will_draw_)
                made.plan = std::make_unique<drawing_plan>(std::move(plan));
            return true;
        }

        extension_table& table;
        count_meter meter;
        std::vector<frame> stack{};
        std::map<flat_array<index>, index> known{};
    };

    flat_array<tier_id> tier_;
    bool will_draw_;
    split whole_;
    std::vector<std::array<split, 2>> forks_; ///< The two branches of each entangled part.
    std::optional<big_count> count_;
};

} // namespace boost_psop::detail

#endif
