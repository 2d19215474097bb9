#include <boost_psop/chordal_clique_cover.hpp>
#include <boost_psop/chordal_coloring.hpp>
#include <boost_psop/chordal_maximum_clique.hpp>
#include <boost_psop/chordal_maximum_independent_set.hpp>
#include <boost_psop/chordal_treewidth.hpp>
#include <boost_psop/is_chordal.hpp>
#include <boost_psop/minimal_separators.hpp>
#include <boost_psop/simplicial_vertices.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    // Two triangles that share an edge, with two tails.
    Pairs const edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {3, 5}};
    Graph g(edges.begin(), edges.end(), 6);
    std::ostream_iterator<Vertex> const out(std::cout, " ");

    std::cout << "treewidth " << boost_psop::chordal_treewidth(g) << "\nlargest clique: ";
    boost_psop::chordal_maximum_clique(g, out);
    std::cout << "\nindependent: ";
    boost_psop::chordal_maximum_independent_set(g, out);
    std::cout << "\nsimplicial: ";
    boost_psop::simplicial_vertices(g, out);

    std::vector<std::size_t> label(num_vertices(g));
    std::cout << '\n' << boost_psop::chordal_coloring(g, label.data()) << " colours: ";
    std::copy(label.begin(), label.end(), out);
    std::cout << '\n' << boost_psop::chordal_clique_cover(g, label.data()) << " cliques cover it: ";
    std::copy(label.begin(), label.end(), out);

    std::vector<std::pair<std::vector<Vertex>, std::size_t>> separators;
    boost_psop::minimal_separators(g, std::back_inserter(separators));
    for (auto const& [members, multiplicity] : separators) {
        std::cout << "\nseparator of multiplicity " << multiplicity << ": ";
        std::copy(members.begin(), members.end(), out);
    }

    add_edge(4, 0, g);
    std::cout << "\nwith the edge 4-0, a hole: ";
    boost_psop::is_chordal(g, out);
    std::cout << '\n';
}
