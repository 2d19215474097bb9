#pragma once

#include "formats/graph_file.hpp"

#include <string>
#include <vector>

namespace psop {

/// The graph in the format that the extension of `file_name` names, and otherwise as an edge list.
/// `edges` are as simplify leaves them. `listener` hears when that format is not written, or
/// cannot hold the names.
std::string graph_text(vertex_names const& names, std::vector<vertex_pair> const& edges,
                       std::string const& file_name, reporter& listener);

} // namespace psop
