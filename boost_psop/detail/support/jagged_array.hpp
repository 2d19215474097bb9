#ifndef BOOST_PSOP_DETAIL_SUPPORT_JAGGED_ARRAY_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_JAGGED_ARRAY_HPP

#include <boost_psop/detail/support/index_lists.hpp>
#include <boost_psop/detail/support/prefetch.hpp>

#include <algorithm>
#include <cstddef>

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

    std::size_t row_size(std::size_t row) const { return offsets[row + 1] - offsets[row]; }

    template <class Function>
    void for_each(std::size_t row, Function function) const {
        for (T const& item : (*this)[row])
            function(item);
    }

    /// Reading a row misses the cache twice: for its offset, and then for its items. Prefetch the
    /// offset first, and the row some steps later.
    void prefetch_offset(std::size_t row) const { prefetch(&offsets[row]); }
    void prefetch_row(std::size_t row) const {
        std::size_t const first = offsets[row];
        prefetch(items.data() + first);
        prefetch(items.data() + (std::min)(first + 64 / sizeof(T), items.size()));
    }
};

template <class Offset>
BOOST_NOINLINE Offset add_up(flat_array<Offset>& counts) {
    Offset sum = 0;
    for (Offset& count : counts)
        count = sum += count;
    return sum;
}

/// A stable counting sort. `list(add)` runs twice, and calls add(row, item) for each item.
template <class T, class Offset = index, class List>
jagged_array<T, Offset> group_by(std::size_t rows, List list) {
    // Row r is counted at r + 2. After summing, r + 1 holds where the row begins, and filling it
    // advances that to where it ends, which is the offset that belongs there.
    flat_array<Offset> offsets(rows + 2);
    list([&](std::size_t row, T const&) { ++offsets[row + 2]; });
    flat_array<T> items(detail::add_up(offsets), for_overwrite);
    list([&](std::size_t row, T const& item) { items[offsets[row + 1]++] = item; });
    offsets.pop_back();
    return {std::move(offsets), std::move(items)};
}

/// Row r lists, in increasing order, each i with key[i] == r. A key of `none` is in no row.
inline jagged_array<index, index> group_by_key(std::size_t rows, flat_array<index> const& key) {
    return detail::group_by<index>(rows, [&](auto add) {
        for (index i = 0; i < key.size(); ++i)
            if (key[i] != none)
                add(key[i], i);
    });
}

/// Row w lists, in increasing order, each v whose row holds w.
template <class Offset>
jagged_array<index, Offset> transposed(jagged_array<index, Offset> const& rows) {
    return detail::group_by<index, Offset>(rows.size(), [&](auto add) {
        for (index v = 0; v < rows.size(); ++v)
            for (index w : rows[v])
                add(w, v);
    });
}

inline void sort_rows(jagged_array<index>& rows) {
    for (index row = 0; row < rows.size(); ++row)
        std::sort(rows.items.data() + rows.offsets[row], rows.items.data() + rows.offsets[row + 1]);
}

} // namespace boost_psop::detail

#endif
