#ifndef BOOST_PSOP_FILL_SUMMARY_HPP
#define BOOST_PSOP_FILL_SUMMARY_HPP

#include <cstddef>
#include <cstdint>

namespace boost_psop {

/// What an elimination costs.
struct fill_summary {
    std::uint64_t edges = 0;        ///< How many edges it adds.
    std::size_t largest_clique = 0; ///< Of the filled graph, in vertices.
};

} // namespace boost_psop

#endif
