#ifndef BOOST_PSOP_DETAIL_EXACT_CLIQUE_SEARCH_HPP
#define BOOST_PSOP_DETAIL_EXACT_CLIQUE_SEARCH_HPP

// Takes a connected chordal graph and pairs. Seeks a LexDFS that extends them, a maximal clique at
// a time. It may fail to decide, so it only assists component_search.
// See doc/internals/solutions.md, "Depth-first searches".

#include <boost_psop/detail/chordal/separator_tree.hpp>
#include <boost_psop/detail/exact/component_sequence.hpp>
#include <boost_psop/detail/exact/exact_answer.hpp>
#include <boost_psop/detail/search/search_order.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// Once in a component, such a search completes a maximal clique that holds all the component's
/// neighbours, its separator. Then it takes the parts that are left, each whole. Of two parts, that
/// one comes first which has the last visited vertex in which their separators differ.
class clique_search {
public:
    /// `pairs` must be acyclic. The other arguments must outlive this object.
    clique_search(flat_graph const& graph, separator_tree const& tree,
                  flat_array<constraint> const& pairs, step_meter& meter, blocker_log& blockers)
        : graph_(graph), tree_(tree), meter_(meter), blockers_(blockers),
          successors_(list_successors(graph.size(), pairs)),
          cliques_with_(tree.list_cliques_by_member()),
          all_cliques_(numbers_below(tree.clique_count())), row_(numbers_below(graph.size())),
          position_(row_), end_of_part_(graph.size(), graph.size()), part_of_(graph.size()) {}

    /// Goes on for about that many more reads. out_of_budget means that it has not decided.
    exact_answer resume(std::uint64_t reads) {
        for (allowed_reads_ += reads; reads_ < allowed_reads_;) {
            if (stack_.empty()) {
                ++round_;
                begin_component(0, graph_.size());
            } else if (frame& top = stack_.back(); top.next_part == top.end) {
                stack_.pop_back();
                if (stack_.empty())
                    return {search_outcome::yes,
                            search_ordering(graph_, search_kind::lex_dfs, permutation(row_)),
                            {}};
            } else if (top.next_part != none) {
                index const first = std::exchange(top.next_part, end_of_part_[top.next_part]);
                begin_component(first, top.next_part);
            } else if (top.cliques_left == 0) {
                bool const is_final = top.is_final;
                *top.failed_until = is_final ? for_good : round_;
                stack_.pop_back();
                if (stack_.empty() && is_final)
                    return blockers_.refusal();
                refute_clique(is_final);
            } else if (meter_.take_step()) {
                auto const cliques = candidates(top.separator);
                try_clique(top, cliques[(top.offset + --top.cliques_left) % cliques.size()]);
            } else {
                break;
            }
        }
        return {};
    }

private:
    static constexpr std::uint64_t for_good = ~std::uint64_t{0};

    /// A component that is being searched. It is an interval of row_.
    struct frame {
        index first;
        index end;
        flat_array<vertex_id> separator; ///< In the order of the visits.
        std::uint64_t* failed_until;
        std::size_t offset; ///< Of the clique that is tried last.
        std::size_t cliques_left;
        index next_part = none; ///< Under the clique in hand; `none` if there is none.
        bool is_final = true;   ///< Whether no failure has depended on the order of a separator.
    };

    void count_reads(std::size_t entries) {
        reads_ += entries;
        meter_.count_reads(entries);
    }

    bool lies_in(index first, index end, vertex_id v) const {
        return first <= position_[v] && position_[v] < end;
    }

    slice<clique_id const> candidates(flat_array<vertex_id> const& separator) const {
        if (separator.empty())
            return {all_cliques_.data(), all_cliques_.size()};
        return cliques_with_[tree_.mcs().visit_of[separator.back()]];
    }

    flat_array<constraint> pairs_within(index first, index end) {
        flat_array<constraint> pairs;
        for (index i = first; i < end; ++i) {
            count_reads(1 + successors_[row_[i]].size());
            for (vertex_id w : successors_[row_[i]])
                if (lies_in(first, end, w))
                    pairs.push_back({row_[i], w});
        }
        return pairs;
    }

    void begin_component(index first, index end) {
        if (pairs_within(first, end).empty() && !stack_.empty())
            return;
        flat_array<vertex_id> key;
        for (index i = first; i < end; ++i) {
            count_reads(graph_[row_[i]].size());
            for (vertex_id w : graph_[row_[i]])
                if (position_[w] < first)
                    key.push_back(w);
        }
        key = sorted_set(std::move(key));
        flat_array<vertex_id> separator = key;
        std::sort(separator.begin(), separator.end(),
                  [&](vertex_id a, vertex_id b) { return position_[a] < position_[b]; });
        key.push_back(*std::min_element(row_.begin() + first, row_.begin() + end));
        std::uint64_t& failed_until = failed_until_[key];
        std::size_t const cliques = candidates(separator).size();
        if (failed_until >= round_)
            refute_clique(failed_until == for_good);
        else
            stack_.push_back(
                {first, end, std::move(separator), &failed_until, draws_.below(cliques), cliques});
    }

    void refute_clique(bool is_final) {
        if (stack_.empty())
            return;
        stack_.back().next_part = none;
        stack_.back().is_final = stack_.back().is_final && is_final;
    }

    /// If the clique can come first, lays out its own vertices and then the parts.
    void try_clique(frame& top, clique_id k) {
        auto const members = tree_.members(k);
        auto const clique =
            renamed(flat_array<visit_id>(members.begin(), members.end()), tree_.mcs().vertex_at);
        count_reads(clique.size());
        flat_array<vertex_id> visits = top.separator;
        for (vertex_id v : clique)
            if (lies_in(top.first, top.end, v))
                visits.push_back(v);
        if (visits.size() != clique.size() || visits.size() == top.separator.size())
            return;
        for (index i = top.first; i < top.end; ++i)
            part_of_[row_[i]] = none;
        for (vertex_id v : clique)
            part_of_[v] = 0;
        flat_order const inner{pairs_within(top.first, top.end), {}, {}};
        for (constraint pair : inner.constraints)
            if (part_of_[pair.later] == 0 && part_of_[pair.earlier] != 0)
                return blockers_.add(pair);
        jagged_array<vertex_id> const parts = find_parts(top);
        component_sequence const sequence = sequence_components(parts.size(), part_of_, inner);
        blockers_.add(sequence.blockers);
        if (!sequence.blockers.empty() || !arrange(top, visits, inner.constraints))
            return;
        index next = top.first;
        auto const place = [&](vertex_id v) { row_[position_[v] = next++] = v; };
        std::for_each(visits.begin() + top.separator.size(), visits.end(), place);
        top.next_part = next;
        for (index p : sequence.components)
            if (p != 0) {
                end_of_part_[next] = next + to_index(parts[p].size());
                std::for_each(parts[p].begin(), parts[p].end(), place);
            }
    }

    /// Fills part_of_ and separators_. Part 0 stands for the clique, and is empty.
    jagged_array<vertex_id> find_parts(frame const& top) {
        jagged_array<vertex_id> parts;
        parts.offsets.push_back(0);
        separators_.assign(1, {});
        for (index i = top.first; i < top.end; ++i) {
            if (part_of_[row_[i]] != none)
                continue;
            flat_array<vertex_id>& separator = separators_.emplace_back();
            part_of_[row_[i]] = parts.size();
            parts.items.push_back(row_[i]);
            for (std::size_t next = parts.offsets.back(); next < parts.items.size(); ++next) {
                count_reads(graph_[parts.items[next]].size());
                for (vertex_id w : graph_[parts.items[next]])
                    if (part_of_[w] == 0) {
                        separator.push_back(w);
                    } else if (part_of_[w] == none) {
                        part_of_[w] = parts.size();
                        parts.items.push_back(w);
                    }
            }
            parts.offsets.push_back(parts.items.size());
            separator = sorted_set(std::move(separator));
        }
        return parts;
    }

    /// 1 if the pair is met when v is the last of the visits that bear on it, -1 if it is broken
    /// then, and 0 if v does not bear on it.
    int effect(constraint pair, vertex_id v) const {
        if (part_of_[pair.later] == 0)
            return int{v == pair.later} - int{v == pair.earlier};
        auto const touches = [&](vertex_id end) {
            auto const& separator = separators_[part_of_[end]];
            return int{std::binary_search(separator.begin(), separator.end(), v)};
        };
        return touches(pair.earlier) - touches(pair.later);
    }

    /// Orders the visits after the separator, from the last back. Any vertex that breaks no pair
    /// will do, since placing it can only meet others.
    bool arrange(frame& top, flat_array<vertex_id>& visits, flat_array<constraint> const& pairs) {
        flat_array<constraint> open;
        for (constraint pair : pairs)
            if (index const from = part_of_[pair.earlier], to = part_of_[pair.later];
                to == 0 || (from != 0 && from != to))
                open.push_back(pair);
        auto const may_be_last = [&](vertex_id v) {
            count_reads(1 + open.size());
            return meter_.is_spent() ||
                   std::none_of(open.begin(), open.end(),
                                [&](constraint pair) { return effect(pair, v) < 0; });
        };
        for (std::size_t left = visits.size(); left > 0; --left) {
            bool const is_fixed = left <= top.separator.size();
            auto* const first = visits.begin() + (is_fixed ? left - 1 : top.separator.size());
            auto* const end = visits.begin() + left;
            std::iter_swap(first, first + draws_.below(static_cast<std::size_t>(end - first)));
            auto* const last = std::find_if(first, end, may_be_last);
            if (last == end || meter_.is_spent()) {
                blockers_.add(open);
                top.is_final =
                    top.is_final && !meter_.is_spent() && (!is_fixed || has_lost_pair(open));
                return false;
            }
            std::iter_swap(last, end - 1);
            open.erase(std::remove_if(open.begin(), open.end(),
                                      [&](constraint pair) { return effect(pair, end[-1]) > 0; }),
                       open.end());
        }
        return true;
    }

    /// Whether a pair asks for a part before one with a larger separator that holds its own.
    bool has_lost_pair(flat_array<constraint> const& pairs) const {
        return std::any_of(pairs.begin(), pairs.end(), [&](constraint pair) {
            auto const& early = separators_[part_of_[pair.earlier]];
            auto const& late = separators_[part_of_[pair.later]];
            return early.size() < late.size() &&
                   std::includes(late.begin(), late.end(), early.begin(), early.end());
        });
    }

    flat_graph const& graph_;
    separator_tree const& tree_;
    step_meter& meter_;
    blocker_log& blockers_;
    jagged_array<vertex_id, index> successors_;
    jagged_array<clique_id> cliques_with_; ///< By visit id.
    flat_array<clique_id> all_cliques_;
    flat_array<vertex_id> row_;     ///< The vertices, in the order that breaks the ties.
    flat_array<index> position_;    ///< By vertex: its place in row_.
    flat_array<index> end_of_part_; ///< By the position at which a part begins.
    flat_array<index> part_of_;
    std::vector<flat_array<vertex_id>> separators_; ///< By part, each sorted.
    /// By a component's sorted separator and least vertex: the last round in which to skip it.
    std::map<flat_array<vertex_id>, std::uint64_t> failed_until_;
    std::vector<frame> stack_;
    std::uint64_t round_ = 0;
    std::uint64_t reads_ = 0;
    std::uint64_t allowed_reads_ = 0;
    repeatable_draws draws_;
};

} // namespace boost_psop::detail

#endif
