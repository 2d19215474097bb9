#pragma once

#include "text/source.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace psop {

/// What `bytes` unpack to, if they are gzip, bzip2 or xz. `file` is only for complaints.
std::optional<std::string> unpacked(std::string_view bytes, source const& file);

} // namespace psop
