#ifndef BOOST_PSOP_ORDER_TYPES_HPP
#define BOOST_PSOP_ORDER_TYPES_HPP

// What order_from_edges, order_from_ranks, with_first, with_last, visiting_order and
// elimination_order return. A member whose type is deduced from an lvalue is a reference; a
// temporary is moved in, so that nothing dangles.

#include <boost_psop/no_constraints.hpp>

namespace boost_psop {

/// The default vertex map of order_from_edges, and the default name map: each vertex is itself.
struct same_vertex {
    template <class Vertex>
    friend Vertex get(same_vertex, Vertex v) {
        return v;
    }
};

template <class Dag, class VertexMap = same_vertex>
struct edge_order {
    Dag dag;
    VertexMap vertex_map;
};

template <class RankMap, class Pairs = no_constraints_t>
struct rank_order {
    RankMap rank_map;
    Pairs pairs;
};

enum class order_end { first, last };

template <class Before, class Vertex>
struct pinned_order {
    Before before;
    Vertex vertex;
    order_end end;
};

/// An elimination order is a visiting order read backwards.
enum class order_direction { visiting, elimination };

/// An ordering, a `before` or an output, with the direction in which it is meant.
template <class T, order_direction Direction>
struct directed_order {
    T value;
};

} // namespace boost_psop

#endif
