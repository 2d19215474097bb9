#pragma once

#include "text/source.hpp"

#include <string>
#include <vector>

namespace psop {

/// cgraph forgets a name that begins with '%', so such a name travels behind this character.
inline constexpr char name_shield = '\x01';

/// The file as cgraph may see it: a piece for each graph, which knows its first line. Attributes
/// other than the `wanted` share one name, since cgraph's time is cubic in the number of names.
/// Fails on what would exhaust cgraph's stack or memory, or pass for the end of the file.
std::vector<std::string> screened_dot(source const& file, std::vector<std::string> const& wanted);

} // namespace psop
