#ifndef BOOST_PSOP_TEST_HABITS_OWN_GRAPH_HPP
#define BOOST_PSOP_TEST_HABITS_OWN_GRAPH_HPP

// A caller's own graph type. It calls itself undirected whatever its lists hold, and its
// descriptors can be neither hashed nor ordered.

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace own {

struct node {
    std::size_t number = static_cast<std::size_t>(-1);

    friend bool operator==(node a, node b) { return a.number == b.number; }
    friend bool operator!=(node a, node b) { return a.number != b.number; }
};

struct link {
    node from, to;

    friend bool operator==(link a, link b) { return a.from == b.from && a.to == b.to; }
    friend bool operator!=(link a, link b) { return !(a == b); }
};

struct graph {
    using vertex_descriptor = node;
    using edge_descriptor = link;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag, boost::incidence_graph_tag {};

    static node null_vertex() { return {}; }

    std::vector<node> nodes;
    std::vector<std::vector<link>> links;
};

inline auto vertices(graph const& g) {
    return std::make_pair(g.nodes.begin(), g.nodes.end());
}
inline auto out_edges(node v, graph const& g) {
    return std::make_pair(g.links.at(v.number).begin(), g.links.at(v.number).end());
}
inline node source(link e, graph const&) {
    return e.from;
}
inline node target(link e, graph const&) {
    return e.to;
}

/// Its indices are too sparse for an array.
struct index_map {
    friend std::size_t get(index_map, node v) {
        if (v == graph::null_vertex())
            throw std::logic_error("the index map was asked about null_vertex()");
        return v.number << 20;
    }
};

} // namespace own

#endif
