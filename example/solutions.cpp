#include <boost_psop/mcs_walk.hpp>
#include <boost_psop/psop_mcs_all.hpp>
#include <boost_psop/psop_mcs_least.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    Pairs const edges{{0, 1}, {0, 2}, {1, 2}, {0, 3}, {0, 4}}; // a triangle; 3 and 4 hang on 0
    Graph const g(edges.begin(), edges.end(), 5);
    Pairs const before{{3, 1}, {2, 4}};
    std::ostream_iterator<Vertex> const out(std::cout, " ");

    boost_psop::psop_mcs_all(g, before, [&](std::vector<Vertex> const& ordering) {
        std::copy(ordering.begin(), ordering.end(), out);
        std::cout << '\n';
    });

    std::vector<int> const priority{5, 1, 2, 4, 3};
    std::cout << "least: ";
    boost_psop::psop_mcs_least(g, before, priority.data(), out);

    boost_psop::mcs_solver const solver(g);
    boost_psop::mcs_walk walk(solver, before);
    walk.visit(0);
    std::cout << "\nafter 0: ";
    walk.choices(out);
    if (auto const why = walk.obstacle(2))
        std::cout << "\nnot 2, which would bring " << why->later << " before " << why->earlier
                  << '\n';
}
