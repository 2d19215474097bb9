#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

namespace psop {

/// Bad input or a failed write. The message is complete and meant for the user.
struct error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

template <class... Parts>
std::string concat(Parts const&... parts) {
    std::ostringstream out;
    (out << ... << parts);
    return out.str();
}

} // namespace psop
