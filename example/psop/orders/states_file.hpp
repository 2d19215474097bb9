#pragma once

#include "tables/table_options.hpp"
#include "text/source.hpp"
#include "text/vertex_names.hpp"

#include <cstdint>
#include <vector>

namespace psop {

/// Reads `vertex states` a line. `known` is empty, or has a count for each vertex, which the file
/// may then leave out.
std::vector<std::uint64_t> read_states(source const& file, vertex_names const& names,
                                       table_options const& options,
                                       std::vector<std::uint64_t> known);

} // namespace psop
