#include "problem.hpp"

#include "orders/states_file.hpp"
#include "text/quoting.hpp"

#include <unistd.h>

#include <map>

namespace psop {
namespace {

source open_source(input_file const& file, char const* role, console& screen) {
    bool const typed = file.path == "-" && ::isatty(STDIN_FILENO) != 0;
    screen.begin(typed ? "" : concat("reading the ", role));
    return {input_name(*file.path), read_bytes(*file.path), screen, file.encoding,
            file.table.flag("encoding")};
}

// Sorted edges leave each vertex's neighbours sorted, so the answer ignores the order of the lines.
graph make_graph(std::vector<vertex_pair> const& edges, vertex count) {
    std::vector<vertex_pair> arcs;
    arcs.reserve(2 * edges.size());
    for (auto const& [u, v] : edges) {
        arcs.emplace_back(u, v);
        arcs.emplace_back(v, u);
    }
    return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), count};
}

std::optional<vertex> vertex_option(std::optional<std::string> const& name, char const* option,
                                    vertex_names const& names) {
    if (!name)
        return std::nullopt;
    if (auto const v = names.find(*name))
        return v;
    // The name may have been copied from psop's output, quotes and all.
    if (name->find('"') <= 1) {
        reporter silent;
        auto const listed = read_ordering(source(option, *name, silent), names, {});
        if (listed.size() == 1)
            return listed.front();
    }
    throw error(concat(option, ": ", names.unknown_message(*name)));
}

} // namespace

problem read_problem(request const& wanted, console& screen) {
    int piped = 0;
    for (auto const* file : {&wanted.graph, &wanted.order, &wanted.tiers, &wanted.ordering,
                             &wanted.prefer, &wanted.states})
        if (file->path == "-" && ++piped > 1)
            throw error("only one file can come from standard input");

    graph_options reading = wanted.reading;
    reading.table = wanted.graph.table;
    graph_file read = read_graph(open_source(wanted.graph, "graph", screen), reading);
    screen.begin("building the graph");
    problem input;
    input.g = make_graph(read.edges, read.names.size());
    input.names = std::move(read.names);
    input.edges = std::move(read.edges);
    input.details = std::move(read.details);

    if (auto const& file = wanted.order; file.path)
        input.order = read_order(open_source(file, "order", screen), input.names, file.table);
    if (auto const& file = wanted.tiers; file.path)
        input.tiers = read_tiers(open_source(file, "tiers", screen), input.names, file.table,
                                 wanted.default_tier, &input.tier_origins);
    if (auto const& file = wanted.ordering; file.path) {
        source const text = open_source(file, "ordering", screen);
        if (wanted.takes_decomposition && is_decomposition(text))
            input.tree = read_decomposition(text, input.names);
        else
            input.ordering = read_ordering(text, input.names, file.table);
    }
    if (auto const& file = wanted.states; file.path)
        input.details.states = read_states(open_source(file, "states", screen), input.names,
                                           file.table, std::move(input.details.states));
    if (auto const& file = wanted.prefer; file.path)
        input.priorities =
            read_priorities(open_source(file, "priorities", screen), input.names, file.table);
    input.first = vertex_option(wanted.first, "--first", input.names);
    input.last = vertex_option(wanted.last, "--last", input.names);
    return input;
}

std::vector<std::string> origins_of(std::vector<vertex_pair> const& pairs, problem const& input,
                                    request const& wanted) {
    std::map<vertex_pair, std::size_t> lines;
    for (auto const& pair : pairs)
        lines[pair] = 0;
    for (std::size_t i = input.order.pairs.size(); i-- > 0;)
        if (auto const found = lines.find(input.order.pairs[i]); found != lines.end())
            found->second = input.order.lines[i];

    std::vector<std::string> origins;
    origins.reserve(pairs.size());
    for (auto const& pair : pairs) {
        if (std::size_t const line = lines[pair]; line != 0)
            origins.push_back(concat(printable(input_name(*wanted.order.path)), ':', line));
        else if (input.tiers && (*input.tiers)[pair.first] < (*input.tiers)[pair.second])
            origins.emplace_back("--tiers");
        else
            origins.emplace_back(input.first == pair.first ? "--first" : "--last");
    }
    return origins;
}

} // namespace psop
