#pragma once

#include "formats/graph_file.hpp"

namespace psop {

bool is_tetrad(source const& file);
graph_file read_tetrad(source const& file, graph_options const& options);

} // namespace psop
