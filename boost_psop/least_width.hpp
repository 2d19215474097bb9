#ifndef BOOST_PSOP_LEAST_WIDTH_HPP
#define BOOST_PSOP_LEAST_WIDTH_HPP

#include <boost_psop/search_effort.hpp>

namespace boost_psop {

/// A goal for constrained_elimination: the smallest largest clique.
struct least_width {
    explicit least_width(search_effort allowed = {}) : effort(allowed) {}

    search_effort effort;
};

} // namespace boost_psop

#endif
