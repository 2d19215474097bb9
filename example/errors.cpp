#include <boost_psop/psop_mcs.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    Pairs const edges{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {2, 3}};
    Graph const g(edges.begin(), edges.end(), 4);
    try {
        boost_psop::psop_mcs(g, Pairs{{0, 3}, {3, 2}, {2, 0}});
    } catch (boost_psop::cyclic_order const& error) {
        std::cout << error.what() << '\n' << error.cycle<Vertex>().size() << " vertices\n";
    }
}
