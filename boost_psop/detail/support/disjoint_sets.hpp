#ifndef BOOST_PSOP_DETAIL_SUPPORT_DISJOINT_SETS_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_DISJOINT_SETS_HPP

#include <boost_psop/detail/support/index_lists.hpp>

#include <cassert>
#include <cstddef>

namespace boost_psop::detail {

/// Union-find in which the caller picks the representative, which boost::disjoint_sets does not
/// allow. Path halving alone keeps a find at O(log n) amortised.
class disjoint_sets {
public:
    explicit disjoint_sets(std::size_t size) : parent_(numbers_below(size)) {}

    index find(index element) {
        while (parent_[element] != element)
            element = parent_[element] = parent_[parent_[element]];
        return element;
    }

    /// Merges the set of `representative` into the different set that holds `target`.
    void link(index representative, index target) {
        assert(parent_[representative] == representative && representative != target);
        parent_[representative] = target;
    }

private:
    flat_array<index> parent_;
};

} // namespace boost_psop::detail

#endif
