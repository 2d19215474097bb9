#include "problem.hpp"

#include "formats/moral_file.hpp"
#include "formats/pdag_file.hpp"
#include "orders/knowledge_file.hpp"
#include "orders/states_file.hpp"
#include "output/writing.hpp"

#include <boost_psop/essential_graph.hpp>

#include <boost/iterator/transform_iterator.hpp>
#include <boost/range/irange.hpp>

#include <unistd.h>

#include <algorithm>
#include <numeric>

namespace psop {
namespace {

source open_source(input_file const& file, char const* role, console& screen) {
    bool const typed = file.path == "-" && ::isatty(STDIN_FILENO) != 0;
    screen.begin(typed ? "" : concat("reading the ", role));
    return {input_name(*file.path), read_bytes(*file.path), screen, file.encoding,
            file.table.flag("encoding")};
}

graph essential_graph_of(graph const& dag, vertex_names const& names, request const& wanted) {
    std::vector<vertex_pair> arcs;
    try {
        boost_psop::essential_graph(dag, std::back_inserter(arcs));
    } catch (boost_psop::cyclic_order const& fault) {
        throw error(concat(wanted.graph.shown_name(),
                           ": --essential needs a DAG, but this has the cycle ",
                           cycle_text(names, fault.cycle<vertex>(), " -> ", true)));
    }
    return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), names.size()};
}

void read_order_or_knowledge(source const& file, request const& wanted, problem& input) {
    input.order_is_knowledge = wanted.pdag.has_knowledge || is_knowledge(file);
    if (!input.order_is_knowledge) {
        if (wanted.pdag.skips_unknown)
            file.note(0, "this is not Tetrad's knowledge, so --skip-unknown does nothing");
        input.order = read_order(file, input.names, wanted.order.table);
        return;
    }
    if (!wanted.pdag.applies())
        file.fail(0, "this is Tetrad's knowledge, which only psop orient and draw --pdag read");
    if (wanted.order.table.is_any_given())
        file.note(0, "Tetrad's knowledge is no table, so the options for one have no effect");
    knowledge_file knowledge =
        read_knowledge(file, input.names, input.edges, wanted.pdag.skips_unknown);
    input.order = std::move(knowledge.order);
    input.missing_arcs = std::move(knowledge.missing);
}

source not_knowledge(source tiers) {
    if (is_knowledge(tiers))
        tiers.fail(0, "this is Tetrad's knowledge, whose tiers speak only of arcs; give it to psop "
                      "orient as --knowledge");
    return tiers;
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

void turn_into_visiting_order(problem& input) {
    input.is_turned = true;
    for (vertex_pair& pair : input.order.pairs)
        pair = input.as_spoken(pair);
    if (input.tiers && !input.tiers->empty()) {
        auto const highest = *std::max_element(input.tiers->begin(), input.tiers->end());
        for (auto& tier : *input.tiers)
            tier = highest - tier;
    }
    std::swap(input.first, input.last);
    input.ordering = input.as_spoken(input.ordering);
}

void check_files(request const& wanted, console& screen) {
    int piped = 0;
    for (auto const* file : {&wanted.graph, &wanted.order, &wanted.tiers, &wanted.ordering,
                             &wanted.prefer, &wanted.states}) {
        if (file->path == "-" && ++piped > 1)
            throw error("only one file can come from standard input");
        if (!file->path && (file->table.is_any_given() || !file->encoding.empty()))
            screen.note(concat("the options ", file->table.flag("*"),
                               " have no effect, since their file is not given"));
    }
}

} // namespace

graph make_graph(vertex vertex_count, std::vector<vertex_pair> const& edges,
                 std::vector<vertex_pair> const& one_way) {
    auto const has_arc = [&](vertex u, vertex v) {
        return !std::binary_search(one_way.begin(), one_way.end(), vertex_pair(v, u));
    };
    // The arcs are sorted here, since the graph's own sort needs a list of them and takes longer.
    std::vector<std::size_t> ends(std::size_t{vertex_count} + 1);
    for (auto const& [u, v] : edges) {
        ends[u + 1] += has_arc(u, v) ? 1U : 0U;
        ends[v + 1] += has_arc(v, u) ? 1U : 0U;
    }
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<vertex> heads(ends.back());
    auto const higher_end = [&](std::size_t i) {
        return edges[std::min(i, edges.size() - 1)].second;
    };
    for (std::size_t i = 0; i < edges.size(); ++i) {
        __builtin_prefetch(&ends[higher_end(i + 2 * prefetch_distance)]);
        __builtin_prefetch(heads.data() + ends[higher_end(i + prefetch_distance)]);
        auto const [u, v] = edges[i];
        if (has_arc(u, v))
            heads[ends[u]++] = v;
        if (has_arc(v, u))
            heads[ends[v]++] = u;
    }
    vertex tail = 0;
    auto const arc_at = [&](std::size_t i) {
        while (ends[tail] <= i)
            ++tail;
        return vertex_pair(tail, heads[i]);
    };
    auto const arcs = boost::irange(std::size_t{0}, heads.size());
    return {boost::edges_are_sorted, boost::make_transform_iterator(arcs.begin(), arc_at),
            boost::make_transform_iterator(arcs.end(), arc_at), vertex_count, heads.size()};
}

problem read_problem(request const& wanted, console& screen) {
    check_files(wanted, screen);
    graph_options reading = wanted.reading;
    reading.table = wanted.graph.table;
    bool const is_pdag = wanted.pdag.applies();
    if (is_pdag && wanted.is_moral)
        throw error("--moral gives an undirected graph, but this needs a partly directed one");
    auto* const read_undirected = wanted.is_moral ? read_moral_graph : read_graph;
    graph_file read =
        is_pdag ? read_pdag(open_source(wanted.graph, "graph", screen), reading, wanted.pdag)
                : read_undirected(open_source(wanted.graph, "graph", screen), reading);
    screen.begin("building the graph");
    problem input;
    input.g = is_pdag ? make_graph(read.names.size(), read.edges, read.details.arcs)
                      : make_graph(read.names.size(), read.edges);
    if (wanted.pdag.stands_for_essential)
        input.g = essential_graph_of(input.g, read.names, wanted);
    input.names = std::move(read.names);
    input.edges = std::move(read.edges);
    input.details = std::move(read.details);

    if (auto const& file = wanted.order; file.path)
        read_order_or_knowledge(open_source(file, "order", screen), wanted, input);
    if (auto const& file = wanted.tiers; file.path)
        input.tiers = read_tiers(not_knowledge(open_source(file, "tiers", screen)), input.names,
                                 file.table, wanted.default_tier, &input.tier_origins);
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
    if (wanted.speaks_of_elimination)
        turn_into_visiting_order(input);
    return input;
}

std::vector<std::pair<vertex, std::string>> remarks_of(problem const& input) {
    std::vector<std::pair<vertex, std::string>> remarks;
    for (vertex v = 0; input.tiers && v < input.names.size(); ++v)
        remarks.emplace_back(v, concat("tier ", (*input.tiers)[v] + 1));
    if (input.first)
        remarks.emplace_back(*input.first, "first");
    if (input.last)
        remarks.emplace_back(*input.last, "last");
    return remarks;
}

} // namespace psop
