#ifndef BOOST_PSOP_DETAIL_SUPPORT_FLAT_ARRAY_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_FLAT_ARRAY_HPP

#include <boost_psop/detail/support/memory_block.hpp>
#include <boost_psop/detail/support/slice.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <new>
#include <type_traits>
#include <utility>

namespace boost_psop::detail {

/// Asks for elements that are written before they are read, and so need no first value.
struct for_overwrite_t {};
inline constexpr for_overwrite_t for_overwrite{};

/// A std::vector for elements that are moved as bytes. It can leave them unset, asks for huge
/// pages, and is much quicker to compile. See doc/internals/architecture.md, "Arrays".
template <class T>
class flat_array {
    template <class Iterator>
    using if_iterator = std::enable_if_t<!std::is_integral_v<Iterator>, int>;

public:
    using value_type = T;
    using size_type = std::size_t;
    using reference = T&;
    using const_reference = T const&;
    using iterator = T*;
    using const_iterator = T const*;

    flat_array() = default;
    flat_array(std::size_t size, for_overwrite_t) {
        if (size > 0)
            move_to_block(size);
        last_ = limit_;
    }
    explicit flat_array(std::size_t size) : flat_array(size, T()) {}
    flat_array(std::size_t size, T value) : flat_array(size, for_overwrite) { fill(first_, value); }
    flat_array(std::initializer_list<T> values) : flat_array(values.begin(), values.end()) {}

    template <class Iterator, if_iterator<Iterator> = 0>
    flat_array(Iterator first, Iterator last) : flat_array() {
        insert(last_, first, last);
    }

    flat_array(flat_array const& other) : flat_array(other.begin(), other.end()) {}
    flat_array(flat_array&& other) noexcept { swap(other); }

    flat_array& operator=(flat_array other) noexcept {
        swap(other);
        return *this;
    }

    ~flat_array() {
        static_assert(std::is_trivially_copy_constructible_v<T> &&
                          std::is_trivially_destructible_v<T> &&
                          alignof(T) <= alignof(std::max_align_t),
                      "use std::vector for this type");
        if (first_ != nullptr)
            ::operator delete(first_);
    }

    void swap(flat_array& other) noexcept {
        std::swap(first_, other.first_);
        std::swap(last_, other.last_);
        std::swap(limit_, other.limit_);
    }

    std::size_t size() const { return static_cast<std::size_t>(last_ - first_); }
    std::size_t capacity() const { return static_cast<std::size_t>(limit_ - first_); }
    bool empty() const { return last_ == first_; }

    T* data() { return first_; }
    T* begin() { return first_; }
    T* end() { return last_; }
    auto rbegin() { return std::make_reverse_iterator(end()); }
    auto rend() { return std::make_reverse_iterator(begin()); }
    T& operator[](std::size_t i) { return first_[checked(i)]; }
    T& front() { return (*this)[0]; }
    T& back() { return (*this)[size() - 1]; }

    T const* data() const { return first_; }
    T const* begin() const { return first_; }
    T const* end() const { return last_; }
    auto rbegin() const { return std::make_reverse_iterator(end()); }
    auto rend() const { return std::make_reverse_iterator(begin()); }
    T const& operator[](std::size_t i) const { return first_[checked(i)]; }
    T const& front() const { return (*this)[0]; }
    T const& back() const { return (*this)[size() - 1]; }

    void reserve(std::size_t count) {
        if (count > capacity())
            move_to_block(count);
    }

    void resize(std::size_t count, for_overwrite_t) {
        if (count > capacity())
            move_to_block(std::max(count, 2 * size()));
        last_ = first_ + count;
    }

    void resize(std::size_t count, T value = T()) {
        std::size_t const kept = std::min(size(), count);
        resize(count, for_overwrite);
        fill(first_ + kept, value);
    }

    void assign(std::size_t count, T value) {
        clear();
        resize(count, value);
    }

    template <class Iterator, if_iterator<Iterator> = 0>
    void assign(Iterator first, Iterator last) {
        clear();
        insert(last_, first, last);
    }

    /// Takes forward iterators, which must not point into this array.
    template <class Iterator>
    T* insert(T* place, Iterator first, Iterator last) {
        auto const at = place - first_;
        auto const moved = last_ - place;
        resize(size() + static_cast<std::size_t>(std::distance(first, last)), for_overwrite);
        place = first_ + at;
        for (auto i = moved; i-- > 0;)
            new (last_ - moved + i) T(place[i]);
        for (; first != last; ++first)
            new (place++) T(*first);
        return first_ + at;
    }

    void insert(T* place, T value) { insert(place, &value, &value + 1); }

    void push_back(T value) {
        if (last_ == limit_)
            move_to_block(std::max<std::size_t>(2 * size(), first_capacity));
        new (last_++) T(value);
    }

    template <class... Arguments>
    T& emplace_back(Arguments... arguments) {
        push_back(T(arguments...));
        return back();
    }

    void pop_back() { last_ = first_ + checked(size() - 1); }
    void clear() { last_ = first_; }

    void erase(T* first, T* last) { last_ = std::copy(last, last_, first); }
    void erase(T* place) { erase(place, place + 1); }

    friend bool operator==(flat_array const& a, flat_array const& b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end());
    }
    friend bool operator!=(flat_array const& a, flat_array const& b) { return !(a == b); }
    friend bool operator<(flat_array const& a, flat_array const& b) {
        return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
    }

private:
    /// On a small graph most arrays then never move.
    static constexpr std::size_t first_capacity = 32;

    /// Checked in the builds in which std::vector checks.
    std::size_t checked(std::size_t i) const {
#ifdef _GLIBCXX_ASSERTIONS
        assert(i < size());
#endif
        return i;
    }

    void fill(T* from, T value) {
        for (T* const to = last_; from != to; ++from)
            new (from) T(value);
    }

    void move_to_block(std::size_t count) {
        std::size_t const kept = size();
        first_ = static_cast<T*>(detail::replace_block(first_, kept * sizeof(T), count, sizeof(T)));
        last_ = first_ + kept;
        limit_ = first_ + count;
    }

    T* first_ = nullptr;
    T* last_ = nullptr;
    T* limit_ = nullptr;
};

} // namespace boost_psop::detail

#endif
