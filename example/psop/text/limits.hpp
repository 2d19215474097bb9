#pragma once

#include <cstddef>
#include <cstdint>

#ifndef PSOP_MAX_VERTICES
#define PSOP_MAX_VERTICES 100'000'000
#endif

namespace psop {

inline constexpr std::uint64_t max_vertices = PSOP_MAX_VERTICES;
inline constexpr std::uint64_t max_edges = 2'000'000'000;
inline constexpr std::size_t max_line_bytes = std::size_t{256} << 20U;

/// The DOT and XML parsers recurse once for each level.
inline constexpr std::size_t max_nesting = 200;

} // namespace psop
