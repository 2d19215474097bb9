#include <boost_psop/mcs_solver.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_reference.hpp>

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
    std::ostream_iterator<Vertex> const out(std::cout, " ");

    std::cout << "0 < 3 < 2: ";
    boost_psop::psop_mcs(g, Pairs{{0, 3}, {3, 2}}, out);
    std::cout << "\nby the paper's algorithm: ";
    boost_psop::psop_mcs_reference(g, Pairs{{0, 3}, {3, 2}}, out);

    boost_psop::mcs_solver const solver(g);
    for (Vertex first : {0U, 1U}) {
        std::cout << '\n' << first << " < 3 < 2, prepared: ";
        if (!solver.solve(Pairs{{first, 3}, {3, 2}}, out))
            std::cout << "no";
    }
    std::cout << '\n';
}
