#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace psop {

/// Writes to standard output for "-". A regular file is replaced whole or left as it was.
/// A reader that closes its pipe early has had what it wants, so that is no error.
void write_output(std::string const& path, std::string_view bytes);

/// Takes the next piece of an output. False once its reader has closed the pipe.
using text_sink = std::function<bool(std::string_view)>;

/// The same for an output too long to hold. If `produce` throws, a regular file is left as it was.
void write_output(std::string const& path, std::function<void(text_sink const&)> const& produce);

/// Fails now, before long work, if `path` plainly cannot be written.
void check_output(std::string const& path);

} // namespace psop
