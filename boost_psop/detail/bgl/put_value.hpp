#ifndef BOOST_PSOP_DETAIL_BGL_PUT_VALUE_HPP
#define BOOST_PSOP_DETAIL_BGL_PUT_VALUE_HPP

// The caller's property maps may hold any container and any kind of number.

#include <boost_psop/detail/bgl/requirements.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost_psop::detail {

template <class Map, class Key, class Range>
void put_range(Map& map, Key const& key, Range const& range) {
    if constexpr (!std::is_same_v<Map, boost::dummy_property_map>)
        put(map, key, value_of<Map>(std::begin(range), std::end(range)));
}

template <class Map, class Key>
void put_number(Map& map, Key const& key, std::size_t number) {
    put(map, key, static_cast<value_of<Map>>(number));
}

template <class Map, class Key, class Element>
using put_range_test =
    std::enable_if_t<std::is_constructible_v<value_of<Map>, Element const*, Element const*>,
                     writable_test<Map, Key, value_of<Map>>>;

template <class Map, class Key, class Element>
constexpr bool require_container_map() {
    constexpr bool holds = std::is_same_v<Map, boost::dummy_property_map> ||
                           is_valid<put_range_test, Map, Key, Element>;
    static_assert(holds, "boost_psop: a map of members, cliques or separators must be a "
                         "WritablePropertyMap whose values are containers of such descriptors");
    return holds;
}

template <class Graph>
using grow_calls = decltype(add_edge(add_vertex(std::declval<Graph&>()),
                                     add_vertex(std::declval<Graph&>()), std::declval<Graph&>()));

template <class Graph>
constexpr bool require_mutable_graph() {
    constexpr bool holds = !std::is_const_v<Graph> && is_valid<grow_calls, Graph>;
    static_assert(holds, "boost_psop: the graph to fill must be a MutableGraph");
    return holds;
}

} // namespace boost_psop::detail

#endif
