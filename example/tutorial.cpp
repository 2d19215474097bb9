#include <boost_psop/psop.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <functional>
#include <iostream>
#include <iterator>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

struct Task {
    std::string name;
};

using Graph = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, Task>;
using Vertex = Graph::vertex_descriptor;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;

template <class Vertices>
std::string names(Vertices const& members, Graph const& g) {
    std::set<std::string> sorted;
    for (Vertex v : members)
        sorted.insert(g[v].name);
    std::string text;
    for (std::string const& name : sorted)
        text += (text.empty() ? "" : " ") + name;
    return '{' + text + '}';
}

struct clique_printer {
    template <class Clique>
    void clique(Clique const& members, Graph const& g) {
        std::cout << "clique " << names(members, g) << '\n';
    }
};

void print_cliques(Graph const& g) {
    boost_psop::maximal_cliques_chordal(g, clique_printer());
}

struct Team {
    std::set<Vertex> tasks;
};

struct Handover {
    std::set<Vertex> shared;
    int size = 0;
};

using Teams = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Team, Handover>;

Teams find_teams(Graph const& g) {
    Teams teams;
    boost_psop::clique_graph(g, teams, get(&Team::tasks, teams), get(&Handover::shared, teams),
                             get(&Handover::size, teams));
    for (auto e : boost::make_iterator_range(edges(teams)))
        std::cout << names(teams[source(e, teams)].tasks, g) << " and "
                  << names(teams[target(e, teams)].tasks, g) << " share "
                  << names(teams[e].shared, g) << '\n';
    return teams;
}

struct Unit {
    std::vector<Teams::vertex_descriptor> teams;
    int layer = 0;
};

using Units = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Unit>;

void print_layers(Teams const& teams, Graph const& g) {
    Units units;
    boost::dummy_property_map const unwanted;
    boost_psop::layer_structure(teams, 0, get(&Handover::shared, teams),
                                get(&Handover::size, teams), units, get(&Unit::teams, units),
                                get(&Unit::layer, units), unwanted, unwanted, unwanted);
    for (auto u : boost::make_iterator_range(vertices(units))) {
        std::cout << "layer " << units[u].layer << ':';
        for (auto team : units[u].teams)
            std::cout << ' ' << names(teams[team].tasks, g);
        std::cout << '\n';
    }
}

struct progress : boost_psop::default_psop_visitor {
    int ruled_out = 0;

    void rule_out_root(boost_psop::ruled_out_event<Vertex> const&, Graph const&) { ++ruled_out; }

    void enter_clique(std::vector<Vertex> const& members, Graph const& g) {
        std::cout << "enter " << names(members, g) << '\n';
    }
};

void schedule(Graph const& g, Pairs const& before) {
    std::vector<Vertex> order;
    progress watcher;
    if (boost_psop::psop_mcs(g, before, std::back_inserter(order), std::ref(watcher))) {
        for (Vertex v : order)
            std::cout << g[v].name << ' ';
        std::cout << "(" << watcher.ruled_out << " beginnings ruled out)\n";
        return;
    }
    Pairs conflict;
    boost_psop::psop_mcs_conflict(g, before, std::back_inserter(conflict));
    for (auto [x, y] : conflict)
        std::cout << "conflict: " << g[x].name << " < " << g[y].name << '\n';
}

int main() {
    Graph g;
    std::map<std::string, Vertex> task;
    for (char const* name : {"plan", "build", "test", "ship", "budget", "manual"})
        task[name] = add_vertex(Task{name}, g);
    for (auto [u, v] : {std::pair{"plan", "build"},
                        {"plan", "test"},
                        {"build", "test"},
                        {"build", "ship"},
                        {"test", "ship"},
                        {"plan", "budget"},
                        {"ship", "manual"}})
        add_edge(task[u], task[v], g);

    print_cliques(g);
    print_layers(find_teams(g), g);

    Pairs before{{task["budget"], task["build"]}, {task["test"], task["build"]}};
    schedule(g, before);
    before.emplace_back(task["manual"], task["test"]);
    schedule(g, before);
}
