#pragma once

#include <string>
#include <string_view>

namespace psop {

/// Writes to standard output for "-". A regular file is replaced whole or left as it was.
/// A reader that closes its pipe early has had what it wants, so that is no error.
void write_output(std::string const& path, std::string_view bytes);

/// Fails now, before long work, if `path` plainly cannot be written.
void check_output(std::string const& path);

} // namespace psop
