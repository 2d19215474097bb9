#include <boost_psop/elimination_order.hpp>
#include <boost_psop/event_recorder.hpp>
#include <boost_psop/position_writer.hpp>
#include <boost_psop/psop_mcs.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>

#include <iostream>
#include <utility>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

int main() {
    std::vector<std::pair<int, int>> const edges{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {2, 3}};
    Graph const g(edges.begin(), edges.end(), 4);

    std::vector<std::size_t> parent{0, 1, 2, 3}, eliminated_at(4);
    boost_psop::psop_mcs(
        g, {{0, 3}, {3, 2}},
        boost_psop::elimination_order(boost_psop::position_writer(eliminated_at.data())),
        boost::visitor(boost::record_predecessors(parent.data(), boost::on_tree_edge())));
    for (std::size_t v = 0; v < 4; ++v)
        std::cout << v << ": parent " << parent[v] << ", eliminated at " << eliminated_at[v]
                  << '\n';

    boost_psop::event_recorder<Graph> const record;
    boost_psop::psop_mcs(g, {{1, 3}, {3, 0}, {3, 2}}, {}, record);
    std::cout << record.count(boost_psop::on_clique()) << " cliques, and in the end "
              << record.events().back().name << '\n';
}
