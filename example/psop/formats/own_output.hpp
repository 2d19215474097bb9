#pragma once

// Whether psop may have written a text. What it wrote must read back, whatever else it resembles.

#include "text/source.hpp"

namespace psop {

/// Whether the text has the very form and order of psop's edge lists, and at least one edge.
bool has_own_form(source const& file);

/// Whether version 0.1 of `psop triangulate` could have written the text, with no marker above it.
bool could_be_unmarked_output(source const& file);

} // namespace psop
