#ifndef BOOST_PSOP_DETAIL_SUPPORT_BIT_WORDS_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_BIT_WORDS_HPP

#include <boost_psop/detail/support/ids.hpp>

#include <cstdint>

namespace boost_psop::detail {

using bit_word = std::uint64_t;
inline constexpr index word_bits = 64;

/// Without a flag for the processor, the builtin and std::bitset call a slower library function.
constexpr index count_ones(bit_word word) {
    word -= (word >> 1) & 0x5555555555555555;
    word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
    return to_index((((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
}

/// Calls function(position) for each bit that is set in the word at place `at` of a row.
template <class Function>
void for_each_bit(bit_word word, index at, Function function) {
    for (; word != 0; word &= word - 1) {
#if defined(__GNUC__)
        function(at * word_bits + to_index(__builtin_ctzll(word)));
#else
        function(at * word_bits + count_ones(~word & (word - 1)));
#endif
    }
}

} // namespace boost_psop::detail

#endif
