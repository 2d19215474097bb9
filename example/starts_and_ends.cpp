#include <boost_psop/is_mcs_f_tree.hpp>
#include <boost_psop/mcs_end_vertices.hpp>
#include <boost_psop/psop_mcs_ends.hpp>
#include <boost_psop/psop_mcs_starts.hpp>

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
    std::ostream_iterator<Vertex> const out(std::cout, " ");

    std::cout << "starts, with 3 before 1: ";
    boost_psop::psop_mcs_starts(g, Pairs{{3, 1}}, out);
    std::cout << "\nends: ";
    boost_psop::mcs_end_vertices(g, out);
    std::cout << "\nends, with 3 before 1: ";
    boost_psop::psop_mcs_ends(g, Pairs{{3, 1}}, out);

    std::vector<Vertex> const parent{1, 1, 1, 0};
    std::cout << "\na search with this F-tree: ";
    boost_psop::is_mcs_f_tree(g, parent.data(), 1, out);
    std::cout << '\n';
}
