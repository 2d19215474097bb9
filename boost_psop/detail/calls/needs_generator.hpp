#ifndef BOOST_PSOP_DETAIL_CALLS_NEEDS_GENERATOR_HPP
#define BOOST_PSOP_DETAIL_CALLS_NEEDS_GENERATOR_HPP

#include <boost_psop/detail/bgl/type_tests.hpp>

#include <type_traits>

namespace boost_psop::detail {

template <class Random>
using generator_test =
    std::enable_if_t<std::is_integral_v<typename Random::result_type> &&
                     std::is_invocable_r_v<typename Random::result_type, Random&>>;

template <class Random>
struct needs_generator : std::bool_constant<is_valid<generator_test, Random>> {
    static auto complain() {
        static_assert(needs_generator::value, "boost_psop: the source of randomness must be a "
                                              "UniformRandomBitGenerator, such as std::mt19937");
    }
};

} // namespace boost_psop::detail

#endif
