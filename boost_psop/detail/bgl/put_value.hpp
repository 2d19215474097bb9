#ifndef BOOST_PSOP_DETAIL_BGL_PUT_VALUE_HPP
#define BOOST_PSOP_DETAIL_BGL_PUT_VALUE_HPP

// The caller's property maps may hold any container and any kind of number.

#include <boost_psop/detail/bgl/type_tests.hpp>

#include <cstddef>
#include <type_traits>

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

} // namespace boost_psop::detail

#endif
