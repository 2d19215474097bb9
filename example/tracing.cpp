#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/trace_visitor.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <functional>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

struct root_counter : boost_psop::default_psop_visitor {
    int ruled_out = 0;

    void rule_out_root(boost_psop::ruled_out_event<Vertex> const&, Graph const&) { ++ruled_out; }
};

int main() {
    enum : Vertex { a, b, c, d, e, f, g, h, i, j };
    char const* const names = "abcdefghij";
    Pairs const edges{{a, b}, {a, c}, {b, c}, {b, d}, {c, d}, {c, e}, {d, e},
                      {a, f}, {e, g}, {g, h}, {g, i}, {h, i}, {i, j}};
    Graph const graph(edges.begin(), edges.end(), 10);

    Pairs const before{{d, a}, {f, c}, {h, j}};
    std::vector<Vertex> order;
    boost_psop::psop_mcs(graph, before, std::back_inserter(order),
                         boost_psop::make_trace_visitor(std::cout, names));

    root_counter counter;
    boost_psop::psop_mcs(graph, before, std::back_inserter(order), std::ref(counter));

    std::vector<int> time(10);
    int clock = 0;
    std::size_t largest = 0;
    auto const vis = boost_psop::make_psop_visitor(
        boost::stamp_times(time.data(), clock, boost::on_discover_vertex()),
        boost_psop::on(boost_psop::on_clique(), [&](auto const& members, Graph const&) {
            largest = std::max(largest, members.size());
        }));
    boost_psop::psop_mcs(graph, Pairs{{d, a}}, std::back_inserter(order), vis);

    std::cout << counter.ruled_out << " roots ruled out; the largest clique has " << largest
              << " vertices; d is visit " << time[d] << '\n';
}
