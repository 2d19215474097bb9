#include <boost_psop/count_extensions.hpp>
#include <boost_psop/essential_graph.hpp>
#include <boost_psop/forced_arcs.hpp>
#include <boost_psop/no_constraints.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/pdag_explain.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

namespace bp = boost_psop;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

enum : Vertex { PKC, PKA, Plcg, Raf, Jnk, P38, PIP3, PIP2, Mek, Erk, Akt };

int main() {
    std::vector<std::string> const names{"PKC",  "PKA",  "Plcg", "Raf", "Jnk", "P38",
                                         "PIP3", "PIP2", "Mek",  "Erk", "Akt"};
    Pairs const arcs{{PKC, PKA}, {PKC, Raf},   {PKC, Jnk},   {PKC, P38},   {PKC, Mek}, {PKA, Raf},
                     {PKA, Jnk}, {PKA, P38},   {PKA, Mek},   {PKA, Erk},   {PKA, Akt}, {Raf, Mek},
                     {Mek, Erk}, {Plcg, PIP3}, {Plcg, PIP2}, {PIP3, PIP2}, {Erk, Akt}};
    Graph const dag(arcs.begin(), arcs.end(), names.size());

    Pairs both_ways;
    bp::essential_graph(dag, std::back_inserter(both_ways));
    Graph const essential(both_ways.begin(), both_ways.end(), names.size());
    std::cout << both_ways.size() - arcs.size() << " undirected edges, "
              << bp::count_extensions(essential, bp::no_constraints).value_or(0) << " DAGs\n";

    std::vector<int> const tier{1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3};
    auto const tiers = bp::order_from_ranks(tier.data());
    auto const tell = bp::on(bp::on_force_arc(), [&](bp::forced_arc<Vertex> const& arc) {
        if (arc.cause == bp::arc_cause::meek_1)
            std::cout << names[arc.from] << " -> " << names[arc.to] << ", or else it would meet "
                      << names[arc.witnesses[0]] << " -> " << names[arc.from] << '\n';
    });
    Pairs settled;
    bp::forced_arcs(essential, tiers, std::back_inserter(settled), tell);
    std::cout << "With tiers: " << settled.size() << " arcs, "
              << bp::count_extensions(essential, tiers).value_or(0) << " DAGs\n\n";

    Pairs const claim{{Erk, Mek}};
    if (auto const why = bp::pdag_explain(essential, bp::order_from_ranks(tier.data(), claim)))
        bp::write_explanation(std::cout, *why, names.data());
}
