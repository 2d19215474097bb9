#ifndef BOOST_PSOP_WALK_OBSTACLE_HPP
#define BOOST_PSOP_WALK_OBSTACLE_HPP

namespace boost_psop {

enum class walk_fault {
    no_solution,    ///< The order has none at all.
    repeated,       ///< The vertex has been visited.
    not_maximum,    ///< `earlier` has more visited neighbours.
    too_early,      ///< The order puts `earlier`, which is unvisited, before the vertex.
    unit_too_early, ///< The search would have to visit `later` before `earlier`, against the order.
    no_start        ///< The unit that it enters cannot begin with a clique that holds the vertex.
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
