#ifndef BOOST_PSOP_DETAIL_BGL_NAME_TEXT_HPP
#define BOOST_PSOP_DETAIL_BGL_NAME_TEXT_HPP

#include <boost_psop/detail/bgl/type_tests.hpp>

#include <sstream>
#include <string>
#include <type_traits>

namespace boost_psop::detail {

/// What `<<` prints for a vertex's name, whatever the flags of the stream that it is meant for.
template <class NameMap, class Vertex>
std::string name_text(NameMap const& name_map, Vertex const& v) {
    if constexpr (std::is_same_v<map_value<NameMap, Vertex>, std::string>) {
        return get(name_map, v);
    } else {
        std::ostringstream text;
        text << get(name_map, v);
        return text.str();
    }
}

} // namespace boost_psop::detail

#endif
