#include <boost_psop/clique_separator_atoms.hpp>
#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/elimination_fill.hpp>
#include <boost_psop/is_perfect_elimination_ordering.hpp>
#include <boost_psop/minimal_triangulation.hpp>
#include <boost_psop/visiting_order.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    // The square 0 1 2 3 and the pentagon 2 3 4 5 6, which share an edge.
    Pairs const edges{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {3, 4}, {4, 5}, {5, 6}, {6, 2}};
    Graph g(edges.begin(), edges.end(), 7);

    std::vector<std::vector<Vertex>> atoms;
    boost_psop::clique_separator_atoms(g, std::back_inserter(atoms));
    std::cout << atoms.size() << " atoms; a minimal triangulation adds "
              << boost_psop::minimal_triangulation(g).edges << " edges\n";

    std::vector<Vertex> ordering; // 5 is visited before 0, and so eliminated after it
    boost_psop::constrained_elimination(g, Pairs{{5, 0}}, std::back_inserter(ordering));
    Pairs fill;
    boost_psop::elimination_fill(g, ordering, std::back_inserter(fill));
    for (auto [u, v] : fill) {
        std::cout << "add " << u << '-' << v << '\n';
        add_edge(u, v, g);
    }

    if (boost_psop::is_perfect_elimination_ordering(g, boost_psop::visiting_order(ordering)))
        std::cout << "now that elimination adds nothing\n";
}
