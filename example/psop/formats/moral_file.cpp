#include "formats/moral_file.hpp"

#include "formats/network.hpp"
#include "text/quoting.hpp"

namespace psop {

graph_file read_moral_graph(source const& file, graph_options const& options) {
    graph_options directed = options;
    directed.arrows = directions::directed;
    graph_file read = read_graph(file, directed);
    auto const& arcs = read.details.arcs;
    bool const is_markov_network = !read.details.states.empty() && arcs.empty();
    if (is_markov_network)
        return read;
    if (read.details.matrix)
        file.fail(0, "--moral needs arcs, and the numbers of an adjacency matrix do not tell which "
                     "way they go; psop orient --matrix writes them as arcs");
    if (auto const edge = find_undirected_edge(read))
        file.fail(0, "--moral needs a DAG, but the edge between ", cited(read.names[edge->first]),
                  " and ", cited(read.names[edge->second]), " has no direction, or both");

    network model;
    model.is_bayesian = true;
    model.scopes.resize(read.names.size());
    for (auto const& [parent, child] : arcs)
        model.scopes[child].push_back(parent);
    for (vertex child = 0; child < read.names.size(); ++child)
        model.scopes[child].push_back(child);
    model.names = std::move(read.names);
    model.states = std::move(read.details.states);
    graph_file moral = graph_of_network(std::move(model), file, {});
    simplify(moral.edges, moral.names.size());
    return moral;
}

} // namespace psop
