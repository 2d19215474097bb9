#include <boost_psop/maximal_cliques_chordal.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

struct clique_printer {
    template <class Clique>
    void clique(Clique const& members, Graph const&) {
        std::cout << "clique:";
        for (Vertex v : members)
            std::cout << ' ' << v;
        std::cout << '\n';
    }
};

int main() {
    Pairs const edges{{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}};
    Graph const g(edges.begin(), edges.end(), 6);
    std::size_t const count = boost_psop::maximal_cliques_chordal(g, clique_printer());
    std::cout << count << " in all\n";
}
