#ifndef BOOST_PSOP_WITH_FIRST_HPP
#define BOOST_PSOP_WITH_FIRST_HPP

#include <boost_psop/detail/bgl/braced_lists.hpp>
#include <boost_psop/order_types.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop {

/// Stands for `before`, and also requires that `vertex` comes first. If `before` forbids that,
/// there is no solution. An lvalue `before` must outlive the result.
template <class Before, class Vertex>
pinned_order<Before, Vertex> with_first(Before&& before, Vertex vertex) {
    return {std::forward<Before>(before), vertex, order_end::first};
}

/// For pairs in braces.
template <class Vertex>
auto with_first(detail::braced_numbers pairs, Vertex vertex) {
    return boost_psop::with_first(std::vector(pairs), vertex);
}

template <class Vertex, std::size_t Count, detail::unless_number<Vertex> = 0>
auto with_first(detail::pair_array<Vertex, Count>&& pairs, Vertex vertex) {
    return boost_psop::with_first(detail::list_pairs(pairs), vertex);
}

} // namespace boost_psop

#endif
