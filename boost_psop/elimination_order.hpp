#ifndef BOOST_PSOP_ELIMINATION_ORDER_HPP
#define BOOST_PSOP_ELIMINATION_ORDER_HPP

#include <boost_psop/detail/bgl/direction.hpp>

#include <cstddef>
#include <initializer_list>
#include <utility>
#include <vector>

namespace boost_psop {

/// Says that an ordering, a `before` or an output runs from the first vertex eliminated to the
/// last, which is a visiting order backwards. An lvalue that is no iterator must outlive the
/// result.
template <class T>
detail::marked<T, order_direction::elimination> elimination_order(T&& argument) {
    return {std::forward<T>(argument)};
}

/// For an ordering in braces.
template <class Vertex>
auto elimination_order(std::initializer_list<Vertex> ordering) {
    return boost_psop::elimination_order(std::vector<Vertex>(ordering));
}

/// For pairs in braces.
inline auto elimination_order(detail::braced_numbers pairs) {
    return boost_psop::elimination_order(std::vector(pairs));
}

template <class Vertex, std::size_t Count, detail::unless_number<Vertex> = 0>
auto elimination_order(detail::pair_array<Vertex, Count>&& pairs) {
    return boost_psop::elimination_order(detail::list_pairs(pairs));
}

} // namespace boost_psop

#endif
