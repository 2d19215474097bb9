#pragma once

// Graphical models: what BIF and UAI files say of their structure. The probabilities are not kept.

#include "formats/graph_file.hpp"

#include <cstdint>
#include <vector>

namespace psop {

inline constexpr std::uint64_t max_states = UINT32_MAX;

struct network {
    vertex_names names;
    std::vector<std::uint64_t> states; ///< How many values each variable has.
    /// The variables of each table. In a Bayesian network the child is last, after its parents.
    std::vector<std::vector<vertex>> scopes;
    bool is_bayesian = true;
};

/// Joins the variables that share a table; where directions are kept, only parent and child.
/// Fails, and names a cycle, if a Bayesian network has one.
graph_file graph_of_network(network model, source const& file, graph_options const& options);

} // namespace psop
