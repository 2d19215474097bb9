#ifndef BOOST_PSOP_DETAIL_SUPPORT_INDEX_LISTS_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_INDEX_LISTS_HPP

#include <boost_psop/detail/support/flat_array.hpp>
#include <boost_psop/detail/support/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace boost_psop::detail {

/// 0, 1, ..., count - 1.
inline flat_array<index> numbers_below(std::size_t count) {
    flat_array<index> numbers(count, for_overwrite);
    std::iota(numbers.begin(), numbers.end(), index{0});
    return numbers;
}

/// The positions of `key` in increasing order of their keys, and in their own order among equals.
template <class Keys>
flat_array<index> sorted_by_key(Keys const& key) {
    flat_array<index> sorted = numbers_below(key.size());
    std::stable_sort(sorted.begin(), sorted.end(),
                     [&](index a, index b) { return key[a] < key[b]; });
    return sorted;
}

/// The items in increasing order, each once.
template <class T>
flat_array<T> sorted_set(flat_array<T> items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
    return items;
}

} // namespace boost_psop::detail

#endif
