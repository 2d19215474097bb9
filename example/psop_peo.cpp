#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_peo.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    Pairs const edges{{0, 1}, {0, 2}, {1, 2}, {0, 3}}; // a triangle, and 3 hanging on 0
    Graph const g(edges.begin(), edges.end(), 4);

    Pairs const before{{1, 3}, {3, 2}};
    std::cout << "MCS: " << (boost_psop::psop_mcs(g, before) ? "yes" : "no") << "\nno fill: ";
    boost_psop::psop_peo(g, before, std::ostream_iterator<Vertex>(std::cout, " "));
    std::cout << '\n';
}
