#ifndef BOOST_PSOP_DETAIL_SUPPORT_SCRAMBLE_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_SCRAMBLE_HPP

#include <boost_psop/detail/support/ids.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_psop::detail {

inline constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;

/// A hash of one number, mixed well enough that a set can be hashed by the sum over its members.
constexpr std::uint64_t scramble(std::uint64_t value) {
    std::uint64_t const once = (value + 1) * golden_ratio;
    std::uint64_t const twice = (once ^ (once >> 32)) * golden_ratio;
    return twice ^ (twice >> 32);
}

/// The same for two numbers.
constexpr std::uint64_t scramble_pair(index first, index second) {
    return scramble(sort_key(first, second) - 1);
}

/// Random choices that are the same on every run, so that a result can be repeated.
class repeatable_draws {
public:
    std::size_t below(std::size_t bound) { return to_index(scramble(made_++) >> 32) % bound; }

private:
    index made_ = 0;
};

} // namespace boost_psop::detail

#endif
