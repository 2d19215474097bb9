#ifndef BOOST_PSOP_DETAIL_BGL_BRACED_LISTS_HPP
#define BOOST_PSOP_DETAIL_BGL_BRACED_LISTS_HPP

// No type is deduced from {{0, 3}, {3, 2}}, so such an argument gets its parameter's default type.

#include <boost_psop/detail/bgl/type_tests.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop::detail {

template <class Graph>
using braced_pairs = std::initializer_list<vertex_pair_of<Graph>>;

template <class Graph>
using braced_vertices = std::initializer_list<vertex_of<Graph>>;

/// For the functions that make an order, which know no graph. They keep a copy.
using braced_numbers = std::initializer_list<std::pair<std::intmax_t, std::intmax_t>>;

/// Those have a second overload for other descriptors, which reads the braces as an array.
template <class Vertex>
using unless_number = std::enable_if_t<!std::is_integral_v<Vertex>, int>;

template <class Vertex, std::size_t Count>
using pair_array = Vertex const[Count][2];

template <class Vertex, std::size_t Count>
std::vector<std::pair<Vertex, Vertex>> list_pairs(pair_array<Vertex, Count>& pairs) {
    std::vector<std::pair<Vertex, Vertex>> listed;
    for (auto const& pair : pairs)
        listed.emplace_back(pair[0], pair[1]);
    return listed;
}

} // namespace boost_psop::detail

#endif
