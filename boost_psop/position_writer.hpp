#ifndef BOOST_PSOP_POSITION_WRITER_HPP
#define BOOST_PSOP_POSITION_WRITER_HPP

#include <boost_psop/detail/bgl/put_value.hpp>

#include <cstddef>
#include <iterator>
#include <type_traits>

namespace boost_psop {

/// An OutputIterator that puts 0, 1, 2... into a map, at the keys that are written to it.
template <class PositionMap>
class position_iterator {
public:
    using iterator_category = std::output_iterator_tag;
    using value_type = void;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = void;

    explicit position_iterator(PositionMap map) : map_(map) {}

    /// How many keys have been written.
    std::size_t position() const { return position_; }

    /// Throws value_too_large unless the map's values can number `count` more keys.
    void throw_unless_room_for(std::size_t count) const {
        if (count > 0)
            detail::throw_if_wraps<detail::stored_value<PositionMap>>(position_ + count - 1,
                                                                      "position");
    }

    template <class Key, std::enable_if_t<detail::is_key_of<Key, PositionMap>, int> = 0>
    position_iterator& operator=(Key const& key) {
        throw_unless_room_for(1);
        detail::put_number(map_, key, position_);
        return *this;
    }

    position_iterator& operator*() { return *this; }

    position_iterator& operator++() {
        ++position_;
        return *this;
    }

    position_iterator operator++(int) {
        position_iterator old = *this;
        ++position_;
        return old;
    }

private:
    PositionMap map_;
    std::size_t position_ = 0;
};

/// Stands for the output of an ordering, and gives each vertex its position in `position_map`, a
/// WritablePropertyMap.
template <class PositionMap>
position_iterator<PositionMap> position_writer(PositionMap position_map) {
    return position_iterator<PositionMap>(position_map);
}

} // namespace boost_psop

#endif
