#include <boost_psop/order_from_edges.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/with_last.hpp>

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

    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> dag(4);
    add_edge(3, 1, dag);
    std::cout << "a DAG: ";
    boost_psop::psop_mcs(g, boost_psop::order_from_edges(dag), out);

    std::vector<int> const rank{1, 0, 0, 1};
    std::cout << "\ntiers: ";
    boost_psop::psop_mcs(g, boost_psop::order_from_ranks(rank.data()), out);

    std::cout << "\n0 before 3, and 2 last: ";
    boost_psop::psop_mcs(g, boost_psop::with_last(Pairs{{0, 3}}, 2), out);
    std::cout << '\n';
}
