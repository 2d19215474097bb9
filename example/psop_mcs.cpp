#include <boost_psop/psop.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    Pairs const edges{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {2, 3}};
    Graph const g(edges.begin(), edges.end(), 4);

    Pairs const before{{0, 3}, {3, 2}}; // 0 before 3 before 2
    std::vector<Vertex> order;
    if (boost_psop::psop_mcs(g, before, std::back_inserter(order)))
        for (Vertex v : order)
            std::cout << v << ' '; // 0 3 2 1
    std::cout << '\n';
}
