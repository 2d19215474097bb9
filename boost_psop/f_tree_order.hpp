#ifndef BOOST_PSOP_F_TREE_ORDER_HPP
#define BOOST_PSOP_F_TREE_ORDER_HPP

namespace boost_psop {

/// What order_from_f_tree returns. `graph` is a reference, unless a temporary was moved in.
template <class Graph, class ParentMap, class Vertex>
struct f_tree_order {
    Graph graph;
    ParentMap parent_map;
    Vertex root;
};

} // namespace boost_psop

#endif
