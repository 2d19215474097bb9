#pragma once

#include "text/source.hpp"

#include <vector>

namespace psop {

/// The line of each element, in document order. Fails unless the tags match and nest within the
/// limit: Boost's XML parser checks neither, recurses on each level and keeps no lines.
std::vector<std::size_t> outline_xml(source const& file);

} // namespace psop
