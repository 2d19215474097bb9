#ifndef BOOST_PSOP_DETAIL_CHORDAL_CLIQUE_GRAPH_EDGES_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_CLIQUE_GRAPH_EDGES_HPP

// Takes the separator tree. Gives the edges of the clique graph, or only their number.
// See doc/internals/engines.md, "The clique graph and its layers".

#include <boost_psop/detail/chordal/separator_tree.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_psop::detail {

/// The edges of the clique graph, held implicitly. The cliques that contain a separator fall into
/// the parts of the separator tree around it, and any two from different parts are adjacent.
class clique_graph_edges {
public:
    explicit clique_graph_edges(separator_tree const& tree)
        : tree_(tree), cliques_with_(tree.list_cliques_by_member()) {}

    std::uint64_t count() {
        std::uint64_t total = 0;
        for_each_holder(
            [&](separator_id, std::size_t, std::size_t earlier_parts) { total += earlier_parts; });
        return total;
    }

    bool has_more_than(std::uint64_t limit) {
        std::uint64_t const cliques = tree_.clique_count();
        return cliques * cliques / 2 > limit && count() > limit;
    }

    /// Calls function(separator, one clique, the other) for each edge, separator by separator.
    template <class Function>
    void for_each(Function function) {
        for_each_holder([&](separator_id s, std::size_t i, std::size_t earlier_parts) {
            for (std::size_t j = 0; j < earlier_parts; ++j)
                function(s, holders_[j], holders_[i]);
        });
    }

private:
    /// For each separator s, lists the cliques that hold it in holders_, part by part. Calls
    /// function(s, i, the number of holders in earlier parts) for each holders_[i]: those are its
    /// neighbours.
    template <class Function>
    void for_each_holder(Function function) {
        for (separator_id s = 0; s < tree_.separator_count(); ++s) {
            if (tree_.separator(s).empty())
                continue;
            list_holders(s);
            std::size_t part = 0;
            for (std::size_t i = 0; i < holders_.size(); ++i) {
                if (tree_.clique(holders_[i]).separator == s)
                    part = i;
                function(s, i, part);
            }
        }
    }

    /// The part above s comes first. Each part below it begins with a child of s.
    void list_holders(separator_id s) {
        auto const separator = tree_.separator(s);
        visit_id const rarest =
            *std::min_element(separator.begin(), separator.end(), [&](visit_id a, visit_id b) {
                return cliques_with_[a].size() < cliques_with_[b].size();
            });
        holders_.clear();
        below_.clear();
        clique_id below_end = 0;
        for (clique_id k : cliques_with_[rarest]) {
            if (tree_.clique(k).separator == s)
                below_end = tree_.clique(k).subtree_end;
            if (holds(k, s))
                (k < below_end ? below_ : holders_).push_back(k);
        }
        BOOST_ASSERT_MSG(!holders_.empty() && !below_.empty(), "cliques on both sides hold s");
        holders_.insert(holders_.end(), below_.begin(), below_.end());
    }

    /// The parent of s is the highest clique that holds it. Any other has it from its own parent,
    /// in a separator that is s or is larger.
    bool holds(clique_id k, separator_id s) const {
        auto const& child = tree_.clique(tree_.first_child(s));
        auto const& node = tree_.clique(k);
        return k == child.parent || node.separator == s ||
               (k > child.parent && node.separator_size > child.separator_size &&
                is_subset(tree_.separator(s), tree_.shared_with_parent(k)));
    }

    separator_tree const& tree_;
    jagged_array<clique_id> cliques_with_;
    flat_array<clique_id> holders_;
    flat_array<clique_id> below_;
};

} // namespace boost_psop::detail

#endif
