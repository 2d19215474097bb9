#ifndef BOOST_PSOP_LEAST_FILL_HPP
#define BOOST_PSOP_LEAST_FILL_HPP

#include <boost_psop/search_effort.hpp>

namespace boost_psop {

/// A goal for constrained_elimination: the fewest edges added.
struct least_fill {
    explicit least_fill(search_effort allowed = {}) : effort(allowed) {}

    search_effort effort;
};

} // namespace boost_psop

#endif
