#pragma once

// PACE's .td format for tree decompositions. It numbers the vertices from 1.

#include "text/source.hpp"
#include "text/vertex_names.hpp"

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace psop {

/// Bags and links between them, which may or may not be a decomposition of some graph.
struct decomposition {
    std::size_t vertex_count = 0;
    std::size_t largest_bag = 0;
    std::vector<std::vector<vertex>> bags;
    std::vector<std::pair<std::size_t, std::size_t>> links; ///< Bags are numbered from 0.
};

/// By its line `s td`, or else by its extension.
bool is_decomposition(source const& file);

/// The sizes are as the file states them. The bags are sorted, and hold the vertices of `names` if
/// there are as many of those as it states.
decomposition read_decomposition(source const& file, vertex_names const& names);

/// Names other than 1 to n go in comments.
std::string decomposition_text(decomposition const& tree, vertex_names const& names);

} // namespace psop
