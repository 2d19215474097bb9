#include <boost_psop/psop_mcs_conflict.hpp>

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

    Pairs const impossible{{0, 2}, {1, 3}, {3, 0}};
    Pairs conflict;
    if (boost_psop::psop_mcs_conflict(g, impossible, std::back_inserter(conflict)))
        for (auto [x, y] : conflict)
            std::cout << x << " < " << y << '\n';
}
