#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/trace_visitor.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    enum : Vertex { a, b, c, d, e, f, g, h };
    Pairs const edges{{a, b}, {a, c}, {b, c}, {b, d}, {c, d},
                      {c, e}, {d, e}, {a, f}, {e, g}, {b, h}};
    Graph const graph(edges.begin(), edges.end(), 8);

    std::vector<Vertex> order;
    boost_psop::psop_mcs(graph, Pairs{{d, a}, {c, e}, {g, f}}, std::back_inserter(order),
                         boost_psop::make_trace_visitor(std::cout, "abcdefgh"));
}
