#ifndef BOOST_PSOP_ORDER_TYPES_HPP
#define BOOST_PSOP_ORDER_TYPES_HPP

// What order_from_edges, order_from_ranks, with_first and with_last return. A member whose type is
// deduced from an lvalue is a reference; a temporary is moved in, so that nothing dangles.

namespace boost_psop {

/// The default vertex map of order_from_edges, and the default name map: each vertex is itself.
struct same_vertex {
    template <class Vertex>
    friend Vertex get(same_vertex, Vertex v) {
        return v;
    }
};

/// The order that asks nothing.
struct no_constraints_t {};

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

} // namespace boost_psop

#endif
