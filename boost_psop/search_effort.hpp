#ifndef BOOST_PSOP_SEARCH_EFFORT_HPP
#define BOOST_PSOP_SEARCH_EFFORT_HPP

#include <boost_psop/exceptions.hpp>

#include <boost/throw_exception.hpp>

#include <cstdint>
#include <string>
#include <type_traits>

namespace boost_psop {

/// How much work the search for a goal may do. It is a count, so results repeat. One unit is a
/// million steps, and takes a millisecond or two.
class search_effort {
public:
    search_effort() = default;

    /// Throws boost::bad_graph for a negative number.
    template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
    search_effort(Integer units) : units_(static_cast<std::uint64_t>(units)) {
        if constexpr (std::is_signed_v<Integer>)
            if (units < 0)
                BOOST_THROW_EXCEPTION(
                    boost::bad_graph("the effort is negative: " + std::to_string(units)));
    }

    std::uint64_t units() const { return units_; }

private:
    std::uint64_t units_ = 1500;
};

} // namespace boost_psop

#endif
