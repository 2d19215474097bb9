#pragma once

#include <string>
#include <string_view>

namespace psop {

/// `text` with `&#233;`, `&#xe9;` and XML's five named entities replaced. Others stay as they are.
std::string without_entities(std::string_view text);

} // namespace psop
