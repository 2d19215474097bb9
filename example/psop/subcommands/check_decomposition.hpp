#pragma once

#include "formats/td.hpp"
#include "subcommands/subcommand.hpp"

namespace psop {

/// `valid`, or the first rule of tree decompositions that `tree` breaks. Under constraints, some
/// elimination that follows them must also add edges only within its bags. Fails if an option
/// that only an ordering can use was given, as --peo and --search are with `names_search`.
answer check_decomposition(decomposition const& tree, problem const& input, request const& wanted,
                           bool names_search, console& screen);

} // namespace psop
