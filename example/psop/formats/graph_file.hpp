#pragma once

#include "tables/table_options.hpp"
#include "text/source.hpp"
#include "text/vertex_names.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace psop {

enum class format {
    edges,
    csv,
    tsv,
    counted,
    typed,
    matrix,
    adjacency_list,
    sif,
    dimacs,
    pace,
    matrix_market,
    metis,
    graph6,
    dot,
    graphml,
    gml,
    pajek,
    json,
    lgl,
    tgf,
    bif,
    uai,
    tetrad
};

template <class... Formats>
constexpr bool is_among(format kind, Formats... others) {
    return ((kind == others) || ...);
}

/// Whether the format leaves open what its rows and columns mean.
constexpr bool is_open_table(format kind) {
    return is_among(kind, format::edges, format::csv, format::tsv);
}

/// The names that --format takes.
std::map<std::string, format> const& format_names();

enum class directions {
    dropped,   ///< With a note, if the file has any.
    as_marked, ///< A file that leaves them open is an error.
    directed,  ///< Where the file does not say, `a b` is an arc.
    undirected ///< Where the file does not say, `a b` is an undirected edge.
};

struct graph_options {
    std::optional<format> forced_format;
    std::size_t graph_number = 1; ///< Which of a file's graphs, from 1.
    bool ignore_counts = false;   ///< Trust the body where the header's edge count differs.
    directions arrows = directions::dropped;
    std::optional<std::string> names;   ///< "id", "label", or the attribute that holds the names.
    std::optional<std::string> missing; ///< The words for a missing value, between blanks.
    bool has_numeric_names = false;     ///< `2` and `2.0` are one vertex.
    table_options table;
};

struct matrix_entry {
    vertex row, column;
    double value;
};

/// What a file says beyond its undirected graph.
struct graph_details {
    /// The (tail, head) of each edge that has one direction; `a -> b` with `b -> a` has none.
    /// Sorted. Empty when directions are dropped, except for a network.
    std::vector<vertex_pair> arcs;

    /// The ends of two opposite arcs, in a format where they are a cycle and no undirected edge.
    std::optional<vertex_pair> opposite_arcs;
    /// The entries other than zero, if the file is a matrix and directions are kept. What they say
    /// about directions differs from tool to tool, so they give no arcs.
    std::optional<std::vector<matrix_entry>> matrix;

    /// For a network (BIF, UAI), each variable's number of states. Its edges are the moral graph's,
    /// or, when directions are kept and it has arcs, only those of the arcs.
    std::vector<std::uint64_t> states;

    format kind = format::edges; ///< What the file was read as.
};

struct graph_file {
    vertex_names names;
    std::vector<vertex_pair> edges;
    graph_details details{};

    // What a reader tells read_graph, beside the undirected `edges` and `details.arcs`.
    std::vector<vertex_pair> unstated{}; ///< Neither of those. The likelier tail is first.
    bool may_be_directed = false;        ///< Files of this kind often mean arcs by `unstated`.
    bool has_undirected_form = false; ///< So two opposite arcs do not stand for an undirected edge.
    bool has_own_matrix_rule =
        false; ///< It holds a matrix whose rows are the tails, as Pajek's is.
};

/// Reads any format. Each edge or arc comes back in `edges` once, as (u, v) with u < v, sorted.
graph_file read_graph(source const& file, graph_options const& options = {});

format detect_format(source const& file);
std::optional<format> format_by_extension(std::string const& name);
std::optional<format> format_by_extension(source const& file); ///< Looks past `.gz`.

/// How many edges ahead a loop that scatters them asks for their memory.
inline constexpr std::size_t prefetch_distance = 16;

/// Drops loops and repeats, turns each edge to have its lower end first, and sorts.
void simplify(std::vector<vertex_pair>& edges, vertex vertex_count);

/// The first edge that is no arc, in a graph from read_graph that has kept its directions.
std::optional<vertex_pair> find_undirected_edge(graph_file const& graph);

/// For each vertex, whether a cycle of `arcs` can be reached from it.
std::vector<bool> leads_to_cycle(std::vector<vertex_pair> const& arcs, vertex vertex_count);

} // namespace psop
