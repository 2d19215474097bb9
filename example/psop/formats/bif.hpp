#pragma once

#include "formats/graph_file.hpp"

namespace psop {

/// Whether the text opens as only a BIF file does.
bool is_bif(source const& file);

graph_file read_bif(source const& file, graph_options const& options);

} // namespace psop
