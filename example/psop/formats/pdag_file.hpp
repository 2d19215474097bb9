#pragma once

#include "formats/graph_file.hpp"
#include "formats/pdag_options.hpp"

namespace psop {

/// As read_graph, with each edge that has a direction in `details.arcs` too. Fails on a matrix
/// without a convention, and on marks that a partly directed graph does not have.
graph_file read_pdag(source const& file, graph_options options, pdag_options const& wanted);

} // namespace psop
