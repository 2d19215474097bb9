#ifndef BOOST_PSOP_DETAIL_SUPPORT_SLICE_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_SLICE_HPP

#include <cassert>
#include <cstddef>

namespace boost_psop::detail {

/// A view of consecutive elements.
template <class T>
class slice {
public:
    slice() = default;
    slice(T* first, std::size_t size) : first_(first), size_(size) {}

    T* begin() const { return first_; }
    T* end() const { return first_ + size_; }
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T& operator[](std::size_t i) const {
        assert(i < size_);
        return first_[i];
    }
    T& back() const { return (*this)[size_ - 1]; }
    slice prefix(std::size_t size) const {
        assert(size <= size_);
        return {first_, size};
    }

private:
    T* first_ = nullptr;
    std::size_t size_ = 0;
};

} // namespace boost_psop::detail

#endif
