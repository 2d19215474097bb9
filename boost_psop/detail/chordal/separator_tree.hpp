#ifndef BOOST_PSOP_DETAIL_CHORDAL_SEPARATOR_TREE_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_SEPARATOR_TREE_HPP

// Takes a chordal graph in the order of an MCS. Gives its maximal cliques and its distinct minimal
// separators, as one tree. O(n + m).
// See doc/internals/solver.md, "1. The separator tree".

#include <boost_psop/detail/chordal/chordality.hpp>
#include <boost_psop/detail/support/sorted_sets.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

/// A clique tree in which equal separators are merged into one node, so that nodes alternate
/// between maximal cliques and distinct minimal separators. The empty separator joins the
/// components. Cliques are numbered in preorder from the root 0, and those below one separator are
/// consecutive. Members are visit ids, in increasing order.
class separator_tree {
public:
    struct clique_node {
        std::size_t offset; ///< Where its members begin in mcs().closed.items.
        index size;
        index separator_size;   ///< The separator is a prefix of the members.
        visit_id last;          ///< The members after the separator are the ids up to this one.
        separator_id separator; ///< Towards the root; `none` for the root.
        clique_id parent;       ///< `none` for the root.
        clique_id subtree_end;

        /// The first member that no ancestor holds.
        visit_id first() const { return last + 1 - (size - separator_size); }
    };

    /// `mcs` must have passed find_missing_chord, which sorts its rows.
    explicit separator_tree(searched_graph mcs)
        : mcs_(std::move(mcs)), top_(mcs_.size(), for_overwrite) {
        flat_array<clique_node> found = find_cliques();
        index const separators = merge_equal_separators(found);
        number_in_preorder(found, separators);
        assert_invariants();
    }

    searched_graph const& mcs() const { return mcs_; }
    index vertex_count() const { return mcs_.size(); }
    index clique_count() const { return to_index(cliques_.size()); }
    index separator_count() const { return to_index(first_child_.size()); }

    clique_node const& clique(clique_id k) const { return cliques_[k]; }

    /// Prefetches both ends of the node, since it may span two cache lines.
    void prefetch_clique(clique_id k) const {
        prefetch(&cliques_[k].offset);
        prefetch(&cliques_[k].subtree_end);
    }

    slice<visit_id const> members(clique_id k) const { return members_of(cliques_[k]); }

    slice<visit_id const> shared_with_parent(clique_id k) const {
        return separator_of(cliques_[k]);
    }

    /// The lowest-numbered clique among the children of s.
    clique_id first_child(separator_id s) const { return first_child_[s]; }
    slice<visit_id const> separator(separator_id s) const {
        return shared_with_parent(first_child_[s]);
    }

    /// The clique nearest the root that holds v.
    clique_id top(visit_id v) const { return top_[v]; }

    /// Row v lists the cliques that hold v, in preorder.
    jagged_array<clique_id> list_cliques_by_member() const {
        return group_by<clique_id, std::size_t>(vertex_count(), [&](auto add) {
            for (clique_id k = 0; k < clique_count(); ++k)
                for (visit_id v : members(k))
                    add(v, k);
        });
    }

private:
    void assert_invariants() const {
        for (clique_id k = 1; k < clique_count(); ++k) {
            [[maybe_unused]] clique_node const& node = clique(k);
            BOOST_ASSERT_MSG(node.parent < k && node.subtree_end <= clique(node.parent).subtree_end,
                             "the cliques are in preorder");
            BOOST_ASSERT(std::is_sorted(members(k).begin(), members(k).end()));
            BOOST_ASSERT(top(node.first()) == k && top(node.last) == k);
            BOOST_ASSERT_MSG(is_subset(shared_with_parent(k), members(node.parent)),
                             "the graph is chordal");
            BOOST_ASSERT_MSG(clique(first_child(node.separator)).parent == node.parent,
                             "a separator has one parent");
        }
    }

    slice<visit_id const> members_of(clique_node const& node) const {
        return {mcs_.closed.items.data() + node.offset, node.size};
    }

    slice<visit_id const> separator_of(clique_node const& node) const {
        return members_of(node).prefix(node.separator_size);
    }

    /// Lists the cliques in the order of the search, in which a parent comes before its children.
    flat_array<clique_node> find_cliques() {
        flat_array<clique_node> found(mcs_.size(), for_overwrite);
        clique_id count = 0;
        for_each_maximal_clique(mcs_, [&](visit_id first, visit_id last) {
            auto const members = mcs_.closed[last];
            index const size = to_index(members.size());
            index const shared = size - (last + 1 - first);
            clique_id const parent = shared > 0 ? top_[members[shared - 1]] : count > 0 ? 0 : none;
            for (visit_id v = first; v <= last; ++v)
                top_[v] = count;
            found[count++] = {mcs_.closed.offsets[last], size, shared, last, none, parent, 1};
        });
        found.truncate(count);
        return found;
    }

    /// Gives equal separators one number, and returns how many differ. Equal ones have the same
    /// parent, so each parent gets a small hash table of its own.
    index merge_equal_separators(flat_array<clique_node>& found) const {
        auto const children = group_by<clique_id>(found.size(), [&](auto add) {
            for (clique_id k = 1; k < found.size(); ++k)
                add(found[k].parent, k);
        });
        index count = 0;
        flat_array<clique_id> table;
        for (clique_id parent = 0; parent < children.size(); ++parent) {
            auto const siblings = children[parent];
            if (siblings.size() == 1)
                found[siblings[0]].separator = count++;
            if (siblings.size() < 2)
                continue;
            table.assign(2 * siblings.size(), none);
            for (clique_id k : siblings) {
                auto const wanted = separator_of(found[k]);
                auto const is_other = [&](clique_id seen) {
                    auto const held = separator_of(found[seen]);
                    return !std::equal(wanted.begin(), wanted.end(), held.begin(), held.end());
                };
                auto slot = static_cast<std::size_t>((hash(wanted) * table.size()) >> 32);
                while (table[slot] != none && is_other(table[slot]))
                    slot = slot + 1 == table.size() ? 0 : slot + 1;
                if (table[slot] == none) {
                    table[slot] = k;
                    found[k].separator = count++;
                }
                found[k].separator = found[table[slot]].separator;
            }
        }
        return count;
    }

    /// The result is below 2^32, and its high bits are mixed well enough for linear probing.
    static std::uint64_t hash(slice<visit_id const> set) {
        std::uint64_t state = 0;
        for (visit_id v : set)
            state = (state + v + 1) * golden_ratio;
        return scramble(state) >> 32;
    }

    /// Renumbers the cliques from the order of the search to preorder, by counting the size of each
    /// subtree. Separators are then numbered as that preorder meets them.
    void number_in_preorder(flat_array<clique_node>& found, index separators) {
        struct block {
            index cliques = 0;
            clique_id next = none;
            separator_id id = none;
        };
        flat_array<block> below(separators);
        // Until a clique has its number, subtree_end is the size of its subtree.
        for (auto k = to_index(found.size()); k-- > 1;) {
            found[found[k].parent].subtree_end += found[k].subtree_end;
            below[found[k].separator].cliques += found[k].subtree_end;
        }
        flat_array<clique_id> number(found.size(), 0);
        flat_array<clique_id> next_free(found.size(), 1);
        cliques_.resize(found.size(), for_overwrite);
        for (clique_id k = 0; k < found.size(); ++k) {
            clique_node node = found[k];
            if (k > 0) {
                block& siblings = below[node.separator];
                if (siblings.next == none) {
                    siblings.next = next_free[node.parent];
                    next_free[node.parent] += siblings.cliques;
                }
                number[k] = siblings.next;
                siblings.next += node.subtree_end;
                next_free[k] = number[k] + 1;
                node.parent = number[node.parent];
                node.subtree_end += number[k];
            }
            cliques_[number[k]] = node;
        }
        for (clique_id& k : top_)
            k = number[k];
        first_child_.reserve(separators);
        for (clique_id k = 1; k < cliques_.size(); ++k) {
            separator_id& id = below[cliques_[k].separator].id;
            if (id == none) {
                id = to_index(first_child_.size());
                first_child_.push_back(k);
            }
            cliques_[k].separator = id;
        }
    }

    searched_graph mcs_;
    flat_array<clique_id> top_;
    flat_array<clique_node> cliques_;
    flat_array<clique_id> first_child_;
};

} // namespace boost_psop::detail

#endif
