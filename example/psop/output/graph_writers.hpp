#pragma once

// The writers behind graph_text. Edges are as simplify leaves them.

#include "formats/graph_file.hpp"

#include <optional>
#include <string>
#include <vector>

namespace psop {

/// DIMACS, PACE, Matrix Market or METIS. Names other than 1 to n go in comments.
std::string numbered_text(format kind, vertex_names const& names, std::vector<vertex_pair> edges);

std::string graph6_text(vertex_names const& names, std::vector<vertex_pair> edges, bool sparse);

/// CSV, TSV, DOT, GraphML, GML, Pajek or JSON. Fails on a name that the format cannot spell, and
/// unless `is_literal` on one that a spreadsheet would run.
std::string named_text(format kind, vertex_names const& names,
                       std::vector<vertex_pair> const& edges, bool is_literal);

} // namespace psop
