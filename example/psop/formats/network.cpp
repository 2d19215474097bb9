#include "formats/network.hpp"

#include "text/limits.hpp"
#include "text/quoting.hpp"

#include <algorithm>
#include <utility>

namespace psop {
namespace {

std::vector<vertex_pair> arcs_of(network const& model) {
    std::vector<vertex_pair> arcs;
    for (auto const& scope : model.scopes)
        for (std::size_t i = 0; i + 1 < scope.size(); ++i)
            arcs.emplace_back(scope[i], scope.back());
    std::sort(arcs.begin(), arcs.end());
    arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
    return arcs;
}

void check_acyclic(vertex_names const& names, std::vector<vertex_pair> const& arcs,
                   source const& file) {
    vertex const n = names.size();
    auto const is_left = leads_to_cycle(arcs, n);
    if (std::find(is_left.begin(), is_left.end(), true) == is_left.end())
        return;

    // Each variable that is left has a child that is left, so n steps end on a cycle.
    std::vector<vertex> next(n);
    vertex start = 0;
    for (auto const& [parent, child] : arcs)
        if (is_left[child])
            start = next[parent] = child;
    for (vertex step = 0; step < n; ++step)
        start = next[start];
    constexpr std::size_t most_listed = 20;
    std::string cycle = cited(names[start]);
    std::size_t listed = 1;
    for (vertex v = next[start]; v != start && listed <= most_listed; v = next[v])
        cycle += " -> " + (++listed <= most_listed ? cited(names[v]) : "...");
    file.fail(0, "a Bayesian network has no cycle, but this has ", cycle, " -> ",
              cited(names[start]));
}

std::vector<vertex_pair> moral_edges(network const& model, source const& file) {
    std::uint64_t count = 0;
    for (auto const& scope : model.scopes) {
        count += std::uint64_t{scope.size()} * (scope.size() - 1) / 2;
        if (count > max_edges)
            file.fail(0, "the moral graph has more edges than the limit of ", max_edges);
    }
    std::vector<vertex_pair> edges;
    edges.reserve(count);
    for (auto const& scope : model.scopes)
        for (std::size_t i = 0; i < scope.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                edges.emplace_back(scope[j], scope[i]);
    return edges;
}

} // namespace

graph_file graph_of_network(network model, source const& file, graph_options const& options) {
    graph_file graph;
    if (model.is_bayesian) {
        graph.details.arcs = arcs_of(model);
        check_acyclic(model.names, graph.details.arcs, file);
    }
    bool const is_directed = model.is_bayesian && options.arrows != directions::dropped;
    graph.edges = is_directed ? graph.details.arcs : moral_edges(model, file);
    graph.details.states = std::move(model.states);
    graph.names = std::move(model.names);
    return graph;
}

} // namespace psop
