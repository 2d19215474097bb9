#pragma once

#include "formats/graph_file.hpp"

namespace psop {

/// Whether the text opens as only a UAI file does.
bool is_uai(source const& file);

graph_file read_uai(source const& file, graph_options const& options);

} // namespace psop
