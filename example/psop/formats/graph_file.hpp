#pragma once

#include "tables/table_options.hpp"
#include "text/source.hpp"
#include "text/vertex_names.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace psop {

enum class format { edges, csv, tsv, dimacs, pace, matrix_market, metis, graph6, dot, graphml };

/// The names that --format takes.
std::map<std::string, format> const& format_names();

struct graph_options {
    std::optional<format> forced_format;
    std::size_t graph_number = 1; ///< Which of a file's graphs, from 1.
    bool ignore_counts = false;   ///< Trust the body where the header's edge count differs.
    table_options table;
};

struct graph_file {
    vertex_names names;
    std::vector<vertex_pair> edges;
};

/// Reads any format. Each edge comes back once, as (u, v) with u < v, sorted.
graph_file read_graph(source const& file, graph_options const& options = {});

format detect_format(source const& file);
std::optional<format> format_by_extension(std::string const& name);

/// Drops loops and repeats, turns each edge to have its lower end first, and sorts.
void simplify(std::vector<vertex_pair>& edges, vertex vertex_count);

} // namespace psop
