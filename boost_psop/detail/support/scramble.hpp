#ifndef BOOST_PSOP_DETAIL_SUPPORT_SCRAMBLE_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_SCRAMBLE_HPP

#include <boost_psop/detail/support/ids.hpp>

#include <cstdint>

namespace boost_psop::detail {

inline constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;

/// A hash of one number, mixed well enough that a set can be hashed by the sum over its members.
constexpr std::uint64_t scramble(index value) {
    std::uint64_t const product = (std::uint64_t{value} + 1) * golden_ratio;
    return (product ^ (product >> 32)) * golden_ratio;
}

/// The same for two numbers.
constexpr std::uint64_t scramble_pair(index first, index second) {
    std::uint64_t const once = ((std::uint64_t{first} << 32) | second) * golden_ratio;
    std::uint64_t const twice = (once ^ (once >> 32)) * golden_ratio;
    return twice ^ (twice >> 32);
}

} // namespace boost_psop::detail

#endif
