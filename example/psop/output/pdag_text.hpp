#pragma once

#include "formats/graph_file.hpp"

#include <string>
#include <vector>

namespace psop {

/// Writes a graph's edges as `a -> b` or `a -- b`, and then its isolated vertices.
class pdag_writer {
public:
    /// `edges` are sorted, each with its lower end first, and must outlive this object.
    pdag_writer(vertex_names const& names, std::vector<vertex_pair> const& edges);

    /// The DAG in which each edge leads to its end that is later in `ordering`.
    std::string dag(std::vector<vertex> const& ordering) const;

    /// `arcs` in their order, each with its comment if there are any, and then the other edges.
    std::string pdag(std::vector<vertex_pair> const& arcs,
                     std::vector<std::string> const& comments) const;

private:
    void append_edge(std::string& out, vertex_pair ends, char const* mark) const;

    std::vector<vertex_pair> const& edges_;
    std::vector<std::string> cells_;
    std::string isolated_;
};

/// Puts a comment first if the names would make the text pass for another format.
std::string marked_as_list(std::string text);

} // namespace psop
