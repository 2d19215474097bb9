#pragma once

#include "problem.hpp"

namespace psop {

struct search_result {
    status verdict = status::yes;
    std::vector<vertex> ordering;
    std::vector<vertex_pair> conflict;
    bool conflict_is_minimal = true; ///< False when the budget ran out while it was being shrunk.
};

/// Runs the solver that the options ask for. Throws as the library does.
search_result search(problem const& input, request const& wanted, console& screen);

} // namespace psop
