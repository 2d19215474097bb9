#ifndef BOOST_PSOP_VISITING_ORDER_HPP
#define BOOST_PSOP_VISITING_ORDER_HPP

#include <boost_psop/detail/bgl/direction.hpp>

#include <cstddef>
#include <initializer_list>
#include <utility>
#include <vector>

namespace boost_psop {

/// Says that an ordering, a `before` or an output runs from the first vertex visited to the last.
/// An lvalue that is no iterator must outlive the result.
template <class T>
detail::marked<T, order_direction::visiting> visiting_order(T&& argument) {
    return {std::forward<T>(argument)};
}

/// For an ordering in braces.
template <class Vertex>
auto visiting_order(std::initializer_list<Vertex> ordering) {
    return boost_psop::visiting_order(std::vector<Vertex>(ordering));
}

/// For pairs in braces.
inline auto visiting_order(detail::braced_numbers pairs) {
    return boost_psop::visiting_order(std::vector(pairs));
}

template <class Vertex, std::size_t Count, detail::unless_number<Vertex> = 0>
auto visiting_order(detail::pair_array<Vertex, Count>&& pairs) {
    return boost_psop::visiting_order(detail::list_pairs(pairs));
}

} // namespace boost_psop

#endif
