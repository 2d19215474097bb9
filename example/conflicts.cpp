#include <boost_psop/psop_mcs_conflict.hpp>
#include <boost_psop/psop_mcs_explain.hpp>
#include <boost_psop/psop_mcs_repair.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

int main() {
    enum : Vertex { a, b, c, d };
    char const* const names = "abcd";
    Pairs const edges{{a, b}, {a, c}, {a, d}, {b, c}, {c, d}};
    Graph const g(edges.begin(), edges.end(), 4);
    Pairs const before{{a, c}, {b, d}, {d, a}};

    Pairs conflict;
    if (boost_psop::psop_mcs_conflict(g, before, std::back_inserter(conflict)))
        std::cout << conflict.size() << " of the " << before.size() << " pairs conflict\n\n";

    if (auto const why = boost_psop::psop_mcs_explain(g, before))
        boost_psop::write_explanation(std::cout, *why, names);

    Pairs dropped;
    std::vector<Vertex> order;
    boost_psop::psop_mcs_repair(g, before, std::back_inserter(dropped), std::back_inserter(order));
    for (auto [x, y] : dropped)
        std::cout << "\nwithout " << names[x] << " < " << names[y] << ':';
    for (Vertex v : order)
        std::cout << ' ' << names[v];
    std::cout << '\n';
}
