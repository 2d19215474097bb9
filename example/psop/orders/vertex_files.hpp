#pragma once

// The files that speak of a graph's vertices: orders, orderings and tiers.

#include "tables/table_options.hpp"
#include "text/source.hpp"
#include "text/vertex_names.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace psop {

struct order_file {
    std::vector<vertex_pair> pairs; ///< (a, b): a comes before b.
    std::vector<std::size_t> lines; ///< Where each pair was written.
};

order_file read_order(source const& file, vertex_names const& names, table_options const& options);

/// The vertices as listed, which may repeat or be too few.
std::vector<vertex> read_ordering(source const& file, vertex_names const& names,
                                  table_options const& options);

struct tier_origin {
    long double rank = 0;
    std::size_t line = 0; ///< 0 for the default rank.
};

/// A tier for each vertex: 0, 1, 2... in the order of the file's ranks.
std::vector<std::uint32_t> read_tiers(source const& file, vertex_names const& names,
                                      table_options const& options,
                                      std::optional<long double> default_rank = std::nullopt,
                                      std::vector<tier_origin>* origins = nullptr);

/// As read_tiers, for `vertex priority`. The vertices that are left out come after all others.
std::vector<std::uint32_t> read_priorities(source const& file, vertex_names const& names,
                                           table_options const& options);

/// The value of a finite decimal number.
std::optional<long double> parse_rank(std::string const& text);

} // namespace psop
