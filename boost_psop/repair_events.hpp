#ifndef BOOST_PSOP_REPAIR_EVENTS_HPP
#define BOOST_PSOP_REPAIR_EVENTS_HPP

// The arguments of a repair's events.

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_psop {

template <class Vertex>
struct drop_event {
    std::pair<Vertex, Vertex> constraint;
    /// Kept pairs with which it has no solution, in the order given. Empty if the tiers, or a first
    /// or last vertex, are enough to rule it out.
    std::vector<std::pair<Vertex, Vertex>> conflicts_with;
};

/// Counts the pairs of two different vertices.
struct progress_event {
    std::size_t decided;
    std::size_t total;
};

} // namespace boost_psop

#endif
