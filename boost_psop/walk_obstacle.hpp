#ifndef BOOST_PSOP_WALK_OBSTACLE_HPP
#define BOOST_PSOP_WALK_OBSTACLE_HPP

namespace boost_psop {

enum class walk_fault {
    no_solution, ///< The order has none at all.
    repeated,    ///< The vertex has been visited.
    not_maximum, ///< `earlier` has more visited neighbours.
    too_early,   ///< The order puts `earlier`, which is unvisited, before the vertex.
    dead_end ///< After the vertex, every MCS visits `later` before `earlier`, against the order.
};

/// Why no solution goes on with a vertex. A member that the fault does not name is that vertex.
template <class Vertex>
struct walk_obstacle {
    walk_fault fault;
    Vertex earlier;
    Vertex later;
};

} // namespace boost_psop

#endif
