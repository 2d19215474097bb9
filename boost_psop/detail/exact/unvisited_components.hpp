#ifndef BOOST_PSOP_DETAIL_EXACT_UNVISITED_COMPONENTS_HPP
#define BOOST_PSOP_DETAIL_EXACT_UNVISITED_COMPONENTS_HPP

// Takes the visits of a DFS or LexDFS under an order, which can be undone. Gives the components
// into which each visit splits the unvisited graph, or pairs that show why they have no sequence.
// See doc/internals/solutions.md, "Depth-first searches".

#include <boost_psop/detail/exact/component_sequence.hpp>
#include <boost_psop/detail/exact/depth_first_labels.hpp>
#include <boost_psop/detail/exact/predecessor_rows.hpp>
#include <boost_psop/detail/exact/step_meter.hpp>
#include <boost_psop/detail/search/component_splitter.hpp>
#include <boost_psop/detail/search/search_order.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

/// Such a search finishes a component once it has entered it, and changes no label outside. So any
/// sequence of the components that the order and the labels allow is as good as another, and they
/// may be searched in any turn. Component 0 is the graph, which must be connected.
class unvisited_components {
public:
    struct range {
        std::size_t first = 0;
        std::size_t end = 0;
    };

    struct component {
        index name = 0;  ///< The open part of a split keeps it, so that it need not be read.
        index start = 0; ///< Its first position in the ordering.
        index size = 0;
        std::size_t pairs = 0;  ///< Those with both ends in it.
        std::uint64_t hash = 0; ///< Of its vertices.
        range members;          ///< Sorted by tier. Between the two ends, some may have left it.
        range entries;
    };

    struct refusal {
        flat_array<constraint> blockers; ///< Empty if the components have a sequence.
        index deciding_time = none;      ///< If labels are to blame, as depth_first_labels has it.
    };

    /// The graph's rows must be sorted. `graph` and `meter` must outlive this object.
    unvisited_components(flat_graph const& graph, search_kind kind, flat_order const& order,
                         step_meter& meter)
        : graph_(graph), meter_(meter), tier_(order.all_tiers(graph.size())),
          successors_(list_successors(graph.size(), order.constraints)),
          predecessors_(predecessor_rows(graph, order.constraints)), splitter_(graph),
          labels_(graph, kind == search_kind::lex_dfs), name_of_(graph.size(), 0),
          waiting_(graph.size(), 0), members_(sorted_by_key(tier_)), entries_(members_) {
        for (constraint pair : order.constraints)
            ++waiting_[pair.later];
        range const all{0, graph.size()};
        components_.push_back({0, 0, graph.size(), order.constraints.size(), 0, all, all});
    }

    index count() const { return to_index(components_.size()); }
    index visits() const { return to_index(visits_.size()); }
    component const& operator[](index c) const { return components_[c]; }
    depth_first_labels const& labels() const { return labels_; }

    // The next five are for a component that has not been entered.

    bool holds(index c, vertex_id v) const { return name_of_[v] == components_[c].name; }

    /// Its vertices by tier, among others.
    slice<vertex_id const> candidates(index c) const {
        return in(members_, components_[c].members);
    }

    /// Its vertices with the best label. Except in component 0, they are sorted.
    slice<vertex_id const> entries(index c) const { return in(entries_, components_[c].entries); }

    bool is_constrained(index c) const {
        return components_[c].pairs > 0 || tier_[lowest(c)] < tier_[highest(c)];
    }

    bool must_wait(index c, vertex_id v) const {
        return waiting_[v] > 0 || tier_[lowest(c)] < tier_[v];
    }

    /// A pair within c for which v must wait.
    constraint blocker(index c, vertex_id v) const {
        meter_.count_reads(predecessors_[v].size());
        for (predecessor p : predecessors_[v])
            if (holds(c, p.vertex))
                return {p.vertex, v};
        return {lowest(c), v};
    }

    /// Enters c by v, and adds its parts as new components, the one that was not read whole last.
    refusal visit(index c, vertex_id v) {
        visits_.push_back({v, c, count(), members_.size(), entries_.size(), released_.size()});
        meter_.count_reads(2 * graph_[v].size() + successors_[v].size());
        component rest = components_[c];
        name_of_[v] = none;
        --rest.size;
        rest.hash -= scramble(v);
        for (vertex_id w : successors_[v])
            if (holds(c, w))
                release(w, rest);
        seeds_.clear();
        for (vertex_id w : graph_[v])
            if (holds(c, w))
                seeds_.push_back(w);
        if (seeds_.empty())
            return {};
        labels_.visit(v, visits(), seeds_);
        meter_.count_reads(splitter_.split(seeds_, [&](vertex_id w) { return holds(c, w); }));
        index const first = count();
        components_.resize(first + splitter_.count());
        flat_array<constraint> const crossing = divide_pairs(c, first, rest);
        divide_vertices(first, rest);
        refusal refused = place_parts(first, rest.start + 1, crossing);
        std::swap(components_[first + splitter_.open_part()], components_.back());
        return refused;
    }

    /// Undoes all but that many visits.
    void undo_to(index kept) {
        for (; visits() > kept; visits_.pop_back()) {
            visit_record const& last = visits_.back();
            index const name = name_of_[last.vertex] = components_[last.entered].name;
            for (; members_.size() > last.members; members_.pop_back())
                name_of_[members_.back()] = name;
            for (; released_.size() > last.released; released_.pop_back())
                ++waiting_[released_.back()];
            labels_.undo_visit(last.vertex);
            components_.truncate(last.components);
            entries_.truncate(last.entries);
        }
    }

    /// Each visited vertex's position in the ordering, and for any other that of its component.
    flat_array<index> positions() const {
        flat_array<index> start_by_name(count());
        for (component const& each : components_)
            start_by_name[each.name] = each.start;
        flat_array<index> position;
        for (index name : name_of_)
            position.push_back(name == none ? none : start_by_name[name]);
        for (visit_record const& made : visits_)
            position[made.vertex] = components_[made.entered].start;
        return position;
    }

private:
    /// A visit, and the sizes of the arrays before it.
    struct visit_record {
        vertex_id vertex;
        index entered;
        index components;
        std::size_t members;
        std::size_t entries;
        std::size_t released;
    };

    static slice<vertex_id const> in(flat_array<vertex_id> const& all, range own) {
        return {all.data() + own.first, own.end - own.first};
    }

    static range append(flat_array<vertex_id>& all, slice<vertex_id const> more) {
        all.insert(all.end(), more.begin(), more.end());
        return {all.size() - more.size(), all.size()};
    }

    vertex_id lowest(index c) const { return candidates(c)[0]; }
    vertex_id highest(index c) const { return candidates(c).back(); }

    /// A pair into v no longer lies within a component.
    void release(vertex_id v, component& rest) {
        --waiting_[v];
        released_.push_back(v);
        --rest.pairs;
    }

    /// Returns the pairs between two parts. Each has an end in a part that was read whole.
    flat_array<constraint> divide_pairs(index c, index first, component& rest) {
        flat_array<constraint> crossing;
        for (vertex_id v : splitter_.reached()) {
            index const part = splitter_.part_of(v);
            if (part == splitter_.open_part())
                continue;
            meter_.count_reads(successors_[v].size() + predecessors_[v].size());
            for (vertex_id w : successors_[v])
                if (holds(c, w) && splitter_.part_of(w) != part)
                    crossing.push_back({v, w});
                else if (holds(c, w))
                    ++components_[first + part].pairs;
            for (predecessor p : predecessors_[v])
                if (holds(c, p.vertex) && splitter_.part_of(p.vertex) == splitter_.open_part())
                    crossing.push_back({p.vertex, v});
        }
        for (constraint pair : crossing)
            release(pair.later, rest);
        return crossing;
    }

    void divide_vertices(index first, component rest) {
        auto const members = group_by<vertex_id>(splitter_.count(), [&](auto add) {
            for (vertex_id v : splitter_.reached())
                if (splitter_.part_of(v) != splitter_.open_part())
                    add(splitter_.part_of(v), v);
        });
        for (index p = 0; p < members.size(); ++p) {
            component& part = components_[first + p];
            part.name = first + p;
            part.size = to_index(members[p].size());
            part.members = append(members_, members[p]);
            std::sort(members_.data() + part.members.first, members_.end(), [&](auto a, auto b) {
                return sort_key(tier_[a], a) < sort_key(tier_[b], b);
            });
            for (vertex_id v : members[p]) {
                name_of_[v] = part.name;
                part.hash += scramble(v);
            }
            rest.size -= part.size;
            rest.pairs -= part.pairs;
            rest.hash -= part.hash;
        }
        for (; name_of_[members_[rest.members.first]] != rest.name; ++rest.members.first)
            meter_.count_reads(1);
        for (; name_of_[members_[rest.members.end - 1]] != rest.name; --rest.members.end)
            meter_.count_reads(1);
        components_[first + splitter_.open_part()] = rest;

        flat_array<std::uint64_t> best(members.size(), 0);
        for (vertex_id w : seeds_)
            best[splitter_.part_of(w)] = labels_.value(w); // The seeds are sorted by it.
        auto const entries = group_by<vertex_id>(members.size(), [&](auto add) {
            for (vertex_id w : seeds_)
                if (labels_.value(w) == best[splitter_.part_of(w)])
                    add(splitter_.part_of(w), w);
        });
        for (index p = 0; p < entries.size(); ++p)
            components_[first + p].entries = append(entries_, entries[p]);
    }

    /// Gives the parts their positions, from `start` on, with those of a better label first.
    refusal place_parts(index first, index start, flat_array<constraint> const& crossing) {
        auto const value = [&](index p) { return labels_.value(entries(first + p)[0]); };
        auto const against_labels = [&](constraint pair) {
            return refusal{
                {pair},
                labels_.deciding_time(entries(first + splitter_.part_of(pair.earlier))[0],
                                      entries(first + splitter_.part_of(pair.later))[0])};
        };
        for (constraint pair : crossing)
            if (value(splitter_.part_of(pair.earlier)) < value(splitter_.part_of(pair.later)))
                return against_labels(pair);
        auto [row, blockers] = sequence_parts(first, crossing);
        std::stable_sort(row.begin(), row.end(),
                         [&](index p, index q) { return value(p) > value(q); });
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (i > 0 && tier_[lowest(first + row[i])] < tier_[highest(first + row[i - 1])])
                return against_labels({lowest(first + row[i]), highest(first + row[i - 1])});
            components_[first + row[i]].start = start;
            start += components_[first + row[i]].size;
        }
        return {std::move(blockers)};
    }

    /// The ends of the pairs, and of each part's tiers, stand for all its vertices.
    component_sequence sequence_parts(index first, flat_array<constraint> const& crossing) const {
        if (splitter_.count() == 1)
            return {{0}, {}};
        flat_array<vertex_id> vertices;
        flat_array<index> part_of;
        flat_order among;
        auto const add = [&](vertex_id v) {
            vertices.push_back(v);
            part_of.push_back(splitter_.part_of(v));
            among.tier.push_back(tier_[v]);
            return to_index(vertices.size() - 1);
        };
        for (index c = first; c < count(); ++c) {
            add(lowest(c));
            add(highest(c));
        }
        for (constraint pair : crossing)
            among.constraints.push_back({add(pair.earlier), add(pair.later)});
        component_sequence found = sequence_components(splitter_.count(), part_of, among);
        return {std::move(found.components), renamed(std::move(found.blockers), vertices)};
    }

    flat_graph const& graph_;
    step_meter& meter_;
    flat_array<tier_id> tier_;
    jagged_array<vertex_id, index> successors_;
    jagged_array<predecessor, index> predecessors_;
    component_splitter splitter_;
    depth_first_labels labels_;
    flat_array<index> name_of_; ///< By vertex: its component's name, or `none` once it is visited.
    flat_array<index> waiting_; ///< By vertex: its predecessors within its component.
    flat_array<vertex_id> released_;
    flat_array<vertex_id> members_;
    flat_array<vertex_id> entries_;
    flat_array<component> components_; ///< Those that have been entered stay, for undo_to.
    flat_array<visit_record> visits_;
    flat_array<vertex_id> seeds_;
};

} // namespace boost_psop::detail

#endif
