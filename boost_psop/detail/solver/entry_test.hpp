#ifndef BOOST_PSOP_DETAIL_SOLVER_ENTRY_TEST_HPP
#define BOOST_PSOP_DETAIL_SOLVER_ENTRY_TEST_HPP

// Takes the separator tree and the constraints between adjacent vertices. Gives a test of whether a
// search that has visited a separator can go on with a given clique.
// See doc/internals/solver.md, "4. Entering a unit".

#include <boost_psop/detail/solver/constraint_counts.hpp>
#include <boost_psop/detail/solver/constraint_masks.hpp>

#include <cstdint>
#include <optional>

namespace boost_psop::detail {

enum class entry_verdict : std::uint8_t { open, separator_missing, constraint_into_separator };

/// A search that has visited the separator S can go on with the clique K when S lies in K, and no
/// constraint puts a vertex of K outside S before one in S.
class entry_test {
public:
    /// `adjacent` holds the constraints between adjacent vertices.
    entry_test(separator_tree const& tree, flat_array<constraint> const& adjacent)
        : tree_(tree), masks_(tree, adjacent) {
        if (!adjacent.empty() && !masks_.is_usable())
            counts_.emplace(tree, adjacent);
    }

    /// `attached` is a clique that is known to hold s.
    entry_verdict operator()(separator_id s, clique_id k, clique_id attached) const {
        if (k != attached && !is_subset(tree_.separator(s), tree_.members(k)))
            return entry_verdict::separator_missing;
        bool const is_blocked =
            masks_.is_usable() ? masks_.leads_into(s, k) : counts_ && counts_->leads_into(s, k);
        return is_blocked ? entry_verdict::constraint_into_separator : entry_verdict::open;
    }

private:
    separator_tree const& tree_;
    constraint_masks masks_;
    std::optional<constraint_counts> counts_;
};

} // namespace boost_psop::detail

#endif
