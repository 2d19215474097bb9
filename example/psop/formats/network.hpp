#pragma once

// Graphical models: what BIF and UAI files say of their structure. The probabilities are not kept.

#include "formats/graph_file.hpp"

#include <cstdint>
#include <vector>

namespace psop {

inline constexpr std::uint64_t max_states = UINT32_MAX;

struct network {
    vertex_names names;
    std::vector<std::uint32_t> states; ///< How many values each variable has.
    /// The variables of each table. In a Bayesian network the child is last, after its parents.
    std::vector<std::vector<vertex>> scopes;
    bool is_bayesian = true;
};

network read_bif_network(source const& file);
network read_uai_network(source const& file, graph_options const& options);

/// The arcs (parent, child) of a Bayesian network.
std::vector<vertex_pair> arcs_of(network const& model);

/// Fails, and names a cycle, unless the arcs form a DAG.
void check_acyclic(network const& model, source const& file);

/// Joins the variables that share a table. Repeated edges are left in.
std::vector<vertex_pair> moral_edges(network const& model, source const& file);

} // namespace psop
