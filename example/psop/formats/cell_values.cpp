#include "formats/cell_values.hpp"

#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {

bool is_missing(cell const& value, graph_options const& options) {
    if (value.empty() || value.quoted)
        return value.empty();
    if (options.missing)
        return is_one_of(value.text, *options.missing);
    return contains("Nn<#\\", value.text.front()) && is_one_of(value.text, missing_words);
}

void check_missing_word(graph_file const& graph, source const& file, std::size_t line) {
    for (vertex v = 0; v < graph.names.size(); ++v)
        if (auto const name = graph.names[v];
            name.size() != 2 || !is_upper(name[0]) || !is_upper(name[1]))
            return;
    file.fail(line,
              "among codes of two letters, cannot tell whether 'NA' is one or a missing value; "
              "pass --missing none, or --missing NA");
}

void check_not_filled_down(graph_file const& graph, source const& file, std::size_t line) {
    std::vector<bool> is_first(graph.names.size());
    for (auto const* pairs : {&graph.edges, &graph.details.arcs})
        for (auto const& pair : *pairs) {
            if (is_first[pair.first])
                return;
            is_first[pair.first] = true;
        }
    file.fail(line, "the first end has no name, which may mean the one above; fill it in, or pass "
                    "--missing NA to read such a row as one vertex");
}

void merge_equal_numbers(graph_file& graph, source const& file) {
    auto const& names = graph.names;
    std::size_t pointed = 0, plain = 0;
    for (vertex v = 0; v < names.size(); ++v) {
        auto const name = names[v];
        if (!is_number(name))
            return;
        pointed += as_whole_number(name) ? 1U : 0U;
        plain += parse_count(name) ? 1U : 0U;
    }
    if (pointed == 0)
        return;
    vertex_names merged;
    std::vector<vertex> merged_as(names.size());

    for (vertex v = 0; v < names.size(); ++v)
        merged_as[v] = merged.intern(as_whole_number(names[v]).value_or(names[v]));
    if (merged.size() == names.size() && (plain == 0 || plain + pointed < names.size()))
        return;
    file.note(0, "whole numbers are named without a point, so that '2' and '2.0' are one vertex");
    for (auto* pairs : {&graph.edges, &graph.details.arcs})
        for (auto& [u, v] : *pairs) {
            u = merged_as[u];
            v = merged_as[v];
        }
    graph.names = std::move(merged);
}

} // namespace psop
