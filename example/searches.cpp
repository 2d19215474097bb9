#include <boost_psop/elimination_order.hpp>
#include <boost_psop/first_mcs_violation.hpp>
#include <boost_psop/graph_search.hpp>
#include <boost_psop/lex_bfs.hpp>
#include <boost_psop/maximum_cardinality_search.hpp>
#include <boost_psop/position_writer.hpp>
#include <boost_psop/psop_generic.hpp>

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

    std::cout << "MCS from 3: ";
    boost_psop::maximum_cardinality_search(g, 3, out);
    std::cout << "\nLexBFS from 1: ";
    boost_psop::lex_bfs(g, 1, out);

    // LexBFS+ gives each tie to the vertex that came last in the sweep before.
    std::vector<int> from_end(4);
    boost_psop::lex_bfs(
        g, 1, boost_psop::elimination_order(boost_psop::position_writer(from_end.data())));
    std::cout << "\nLexBFS+ after it: ";
    boost_psop::graph_search(g, boost_psop::search_kind::lex_bfs, from_end.data(), out);

    std::cout << "\ngeneric, with 1 < 3 < 2: ";
    boost_psop::psop_generic(g, 0, Pairs{{1, 3}, {3, 2}}, out);

    if (auto const wrong = boost_psop::first_mcs_violation(g, std::vector{1, 0, 3, 2}))
        std::cout << "\n1 0 3 2 is no MCS: " << wrong->better << " must come before "
                  << wrong->vertex << '\n';
}
