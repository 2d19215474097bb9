#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace psop {

/// The Graphviz format that a file's extension asks for, or none for DOT itself.
std::optional<std::string> image_format(std::string const& path);

/// Runs Graphviz's `dot`, without a shell, and returns the image.
std::string render(std::string_view dot, std::string const& kind);

} // namespace psop
