#ifndef BOOST_PSOP_DETAIL_SUPPORT_JAGGED_ARRAY_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_JAGGED_ARRAY_HPP

#include <boost_psop/detail/support/flat_array.hpp>
#include <boost_psop/detail/support/ids.hpp>
#include <boost_psop/detail/support/prefetch.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace boost_psop::detail {

/// Rows of different lengths in one block. Row r is items[offsets[r], offsets[r + 1]).
template <class T, class Offset = std::size_t>
struct jagged_array {
    flat_array<Offset> offsets{0};
    flat_array<T> items;

    /// The number of rows.
    index size() const { return to_index(offsets.size() - 1); }

    slice<T const> operator[](std::size_t row) const {
        return {items.data() + offsets[row], std::size_t{offsets[row + 1] - offsets[row]}};
    }

    /// Reading a row takes two trips to memory. These start the first, and later the second.
    void prefetch_offset(std::size_t row) const { prefetch(&offsets[row]); }
    void prefetch_row(std::size_t row) const {
        std::size_t const first = offsets[row];
        prefetch(items.data() + first);
        prefetch(items.data() + std::min(first + 64 / sizeof(T), items.size()));
    }
};

/// A stable counting sort. `list(add)` runs twice, and calls add(row, item) for each item.
template <class T, class Offset = index, class List>
jagged_array<T, Offset> group_by(std::size_t rows, List list) {
    // Counts sit two places late, so that filling moves each offset to its own place.
    jagged_array<T, Offset> groups{flat_array<Offset>(rows + 2), {}};
    list([&](std::size_t row, T const&) { ++groups.offsets[row + 2]; });
    std::partial_sum(groups.offsets.begin(), groups.offsets.end(), groups.offsets.begin());
    groups.items.resize(groups.offsets.back(), for_overwrite);
    list([&](std::size_t row, T const& item) { groups.items[groups.offsets[row + 1]++] = item; });
    groups.offsets.pop_back();
    return groups;
}

} // namespace boost_psop::detail

#endif
