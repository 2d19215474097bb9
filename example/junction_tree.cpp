// Exact inference in a small Bayesian network through its junction tree, checked by enumeration.

#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/elimination_order.hpp>
#include <boost_psop/family_cliques.hpp>
#include <boost_psop/junction_tree.hpp>
#include <boost_psop/moral_graph.hpp>
#include <boost_psop/order_from_ranks.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cmath>
#include <cstddef>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <numeric>
#include <string>
#include <vector>

using Dag = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using Vertex = Dag::vertex_descriptor;
using Vertices = std::vector<Vertex>;
using Outcome = std::vector<std::size_t>; // A state for each variable

enum : Vertex { season, rain, sprinkler, puddle, lawn, traffic, late, variables };

std::vector<std::size_t> const states{3, 2, 2, 2, 2, 3, 2};

std::string names(Vertices const& list) {
    std::vector<std::string> const name{"season", "rain",    "sprinkler", "puddle",
                                        "lawn",   "traffic", "late"};
    std::string text;
    for (Vertex v : list)
        text += (text.empty() ? "" : " ") + name[v];
    return text;
}

// A number for each outcome of some variables, of which the last changes fastest.
struct Table {
    Vertices scope;
    std::vector<double> entries;

    static Table filled(Vertices const& scope, double value) {
        std::size_t size = 1;
        for (Vertex v : scope)
            size *= states[v];
        return {scope, std::vector<double>(size, value)};
    }

    std::size_t place(Outcome const& outcome) const {
        std::size_t found = 0;
        for (Vertex v : scope)
            found = found * states[v] + outcome[v];
        return found;
    }

    Outcome outcome_at(std::size_t place) const {
        Outcome outcome(variables);
        for (auto v = scope.rbegin(); v != scope.rend(); place /= states[*v++])
            outcome[*v] = place % states[*v];
        return outcome;
    }

    // The other's scope must lie within this one's.
    void multiply(Table const& other) {
        for (std::size_t i = 0; i < entries.size(); ++i)
            entries[i] *= other.entries[other.place(outcome_at(i))];
    }

    Table sum_to(Vertices const& kept) const {
        Table sum = filled(kept, 0);
        for (std::size_t i = 0; i < entries.size(); ++i)
            sum.entries[sum.place(outcome_at(i))] += entries[i];
        return sum;
    }

    double share(std::size_t place) const {
        return entries[place] / std::accumulate(entries.begin(), entries.end(), 0.0);
    }
};

int main() {
    // The table of each variable: its parents, and then itself.
    std::vector<Table> network{
        {{season}, {.3, .45, .25}},
        {{season, rain}, {.9, .1, .6, .4, .3, .7}},
        {{season, sprinkler}, {.4, .6, .8, .2, .99, .01}},
        {{rain, puddle}, {.95, .05, .2, .8}},
        {{sprinkler, lawn}, {.85, .15, .1, .9}},
        {{puddle, traffic}, {.6, .3, .1, .1, .4, .5}},
        {{traffic, lawn, late}, {.95, .05, .9, .1, .7, .3, .6, .4, .3, .7, .2, .8}}};
    Dag dag(variables);
    for (Vertex v = 0; v < variables; ++v)
        for (Vertex parent : network[v].scope)
            if (parent != v)
                add_edge(parent, v, dag);
    auto const moral = boost_psop::moral_graph(dag);

    std::vector<int> turn(variables, 0);
    turn[season] = 1;
    auto const season_last =
        boost_psop::elimination_order(boost_psop::order_from_ranks(turn.data()));
    Vertices ordering;
    boost_psop::constrained_elimination(moral, season_last, boost_psop::least_tables(states.data()),
                                        std::back_inserter(ordering));

    auto const tree = boost_psop::junction_tree(moral, ordering);
    std::vector<std::size_t> home(variables);
    boost_psop::family_cliques(dag, tree, home.data());

    network[late].multiply({{late}, {0, 1}}); // The evidence
    std::vector<Table> tables;
    for (auto k : boost::make_iterator_range(vertices(tree)))
        tables.push_back(Table::filled(tree[k].members, 1));
    for (Vertex v = 0; v < variables; ++v)
        tables[home[v]].multiply(network[v]);

    for (std::size_t k = tables.size(); k-- > 1;)
        for (auto e : boost::make_iterator_range(out_edges(k, tree)))
            if (std::size_t const parent = target(e, tree); parent < k) {
                tables[parent].multiply(tables[k].sum_to(tree[e].separator));
                std::cout << '{' << names(tree[k].members) << "} tells {"
                          << names(tree[parent].members) << "} about " << names(tree[e].separator)
                          << '\n';
            }
    Table const belief = tables[0].sum_to({season});

    Table joint = Table::filled(ordering, 1);
    for (Table const& table : network)
        joint.multiply(table);
    Table const enumerated = joint.sum_to({season});
    bool agrees = true;
    for (std::size_t s = 0; s < states[season]; ++s) {
        std::cout << std::fixed << std::setprecision(4) << "P(season = " << s
                  << " | late) = " << belief.share(s) << ", by enumeration " << enumerated.share(s)
                  << '\n';
        agrees = agrees && std::abs(belief.share(s) - enumerated.share(s)) < 1e-12;
    }
    return agrees ? 0 : 1;
}
