#pragma once

#include <string>
#include <string_view>

namespace psop {

/// Appends a name so that it reads back as one cell of a row: bare, "quoted" or $"escaped".
void append_cell(std::string& out, std::string_view name);

/// Appends a name that has a line to itself, where inner spaces and commas need no quotes.
void append_line(std::string& out, std::string_view name);

/// `text` with its invisible characters escaped, so that it cannot steer a terminal.
std::string printable(std::string_view text);

/// A piece of the user's file for a message: printable, shortened and in single quotes.
std::string cited(std::string_view text);

} // namespace psop
