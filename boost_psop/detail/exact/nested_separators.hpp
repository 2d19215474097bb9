#ifndef BOOST_PSOP_DETAIL_EXACT_NESTED_SEPARATORS_HPP
#define BOOST_PSOP_DETAIL_EXACT_NESTED_SEPARATORS_HPP

// Takes the separator tree. Gives every vertex in which some MNS, and so some LexDFS, can end: the
// simplicial ones in whose clique the minimal separators form a chain.
// See doc/internals/solutions.md, "End vertices of the other searches".

#include <boost_psop/detail/chordal/separator_tree.hpp>
#include <boost_psop/detail/chordal/simplicial.hpp>
#include <boost_psop/detail/exact/free_reads.hpp>
#include <boost_psop/detail/search/search_order.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// The separators as a trie, with the commonest vertices first, so that nested ones share a path.
/// The search for those within a clique meets only nodes whose path lies within it.
class separator_trie {
public:
    /// `tree` must outlive this object.
    explicit separator_trie(separator_tree const& tree)
        : tree_(tree), rank_(rank_by_frequency(tree)), place_(tree.vertex_count(), none),
          known_subset_(tree.separator_count(), none) {
        jagged_array<index> words;
        for (separator_id s = 0; s < tree.separator_count(); ++s) {
            append_ranks(tree.separator(s), words.items);
            words.offsets.push_back(words.items.size());
        }
        flat_array<separator_id> sorted = numbers_below(words.size());
        std::sort(sorted.begin(), sorted.end(), [&](separator_id s, separator_id t) {
            return std::lexicographical_compare(words[s].begin(), words[s].end(), words[t].begin(),
                                                words[t].end());
        });
        flat_array<std::size_t> parent{0};
        flat_array<std::size_t> path{0};
        for (separator_id s : sorted) {
            std::size_t depth = 0;
            while (depth + 1 < path.size() && nodes_[path[depth + 1]].rank == words[s][depth])
                ++depth;
            for (path.truncate(depth + 1); depth < words[s].size(); ++depth) {
                parent.push_back(path.back());
                path.push_back(nodes_.size());
                nodes_.push_back({words[s][depth], none});
            }
            nodes_[path.back()].separator = s;
        }
        children_ = group_by<std::size_t, std::size_t>(nodes_.size(), [&](auto add) {
            for (std::size_t node = 1; node < nodes_.size(); ++node)
                add(parent[node], node);
        });
    }

    /// Whether the separators within k form a chain. Adds its work to `reads`.
    bool is_chain_within(clique_id k, std::size_t& reads) {
        for (index rank : members_)
            place_[rank] = none;
        members_.clear();
        append_ranks(tree_.members(k), members_);
        for (index i = 0; i < members_.size(); ++i)
            place_[members_[i]] = i;
        of_size_.assign(members_.size(), none);
        for (stack_.assign(1, 0); !stack_.empty();) {
            std::size_t const node = stack_.back();
            stack_.pop_back();
            if (separator_id const s = nodes_[node].separator;
                s != none && std::exchange(of_size_[tree_.separator(s).size()], s) != none)
                return false;
            reads += 1 + push_children(node);
        }
        separator_id smaller = none;
        for (separator_id s : of_size_) {
            if (s == none)
                continue;
            if (smaller != none && known_subset_[s] != smaller) {
                reads += tree_.separator(smaller).size();
                if (!is_subset(tree_.separator(smaller), tree_.separator(s)))
                    return false;
                known_subset_[s] = smaller;
            }
            smaller = s;
        }
        return true;
    }

private:
    struct trie_node {
        index rank = none;
        separator_id separator = none; ///< The one that ends here.
    };

    static flat_array<index> rank_by_frequency(separator_tree const& tree) {
        flat_array<index> lacking(tree.vertex_count(), tree.separator_count());
        for (separator_id s = 0; s < tree.separator_count(); ++s)
            for (visit_id v : tree.separator(s))
                --lacking[v];
        return permutation(sorted_by_key(lacking)).visit_of;
    }

    void append_ranks(slice<visit_id const> set, flat_array<index>& to) {
        for (visit_id v : set)
            to.push_back(rank_[v]);
        sort_set({to.end() - set.size(), set.size()}, scratch_);
    }

    /// Goes through the children or through the clique, whichever is shorter. Returns that length.
    std::size_t push_children(std::size_t node) {
        auto const children = children_[node];
        std::size_t const first = node == 0 ? 0 : place_[nodes_[node].rank] + 1;
        if (children.size() <= members_.size() - first) {
            for (std::size_t child : children)
                if (place_[nodes_[child].rank] != none)
                    stack_.push_back(child);
            return children.size();
        }
        for (std::size_t i = first; i < members_.size(); ++i) {
            auto const* const child =
                std::partition_point(children.begin(), children.end(),
                                     [&](std::size_t c) { return nodes_[c].rank < members_[i]; });
            if (child != children.end() && nodes_[*child].rank == members_[i])
                stack_.push_back(*child);
        }
        return members_.size() - first;
    }

    separator_tree const& tree_;
    flat_array<index> rank_;
    flat_array<trie_node> nodes_{trie_node{}};
    jagged_array<std::size_t> children_; ///< In increasing rank.
    flat_array<index> members_;          ///< The ranks of the clique in hand, sorted.
    flat_array<index> place_;            ///< By rank: its place in members_, or `none`.
    flat_array<separator_id> of_size_;   ///< Those found within that clique.
    /// A separator that lies in this one. It spares a long chain the same tests for each clique.
    flat_array<separator_id> known_subset_;
    flat_array<std::size_t> stack_;
    flat_array<index> scratch_;
};

/// For each visit id, whether some MNS visits it last. Nothing if the budget runs out.
inline std::optional<flat_array<bool>> find_mns_end_vertices(separator_tree const& tree,
                                                             step_meter& meter) {
    separator_trie trie(tree);
    free_reads allowance(64, tree.mcs().closed.items.size());
    flat_array<bool> is_end(tree.vertex_count(), false);
    clique_id tested = none;
    bool is_chain = false;
    for (visit_id v : find_simplicial(tree.mcs())) {
        std::size_t reads = 0;
        if (std::exchange(tested, tree.top(v)) != tree.top(v))
            is_chain = trie.is_chain_within(tested, reads);
        if (!allowance.spend(reads, meter))
            return std::nullopt;
        is_end[v] = is_chain;
    }
    return is_end;
}

} // namespace boost_psop::detail

#endif
