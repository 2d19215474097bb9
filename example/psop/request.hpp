#pragma once

#include "formats/graph_file.hpp"
#include "formats/pdag_options.hpp"

#include <cstddef>
#include <optional>
#include <string>

namespace psop {

enum class status { yes = 0, no = 1, bad_input = 2, out_of_budget = 3 };

struct input_file {
    std::optional<std::string> path;
    std::string encoding;
    table_options table;
};

/// The options that several subcommands take, parsed.
struct request {
    input_file graph, order, tiers, ordering, prefer, states;
    graph_options reading;
    pdag_options pdag;
    std::optional<long double> default_tier;
    std::optional<std::string> first, last;
    std::string output = "-";
    bool quiet = false;
    bool takes_decomposition = false; ///< In place of the ordering.

    bool peo = false;
    bool exact = false;
    bool trace = false;
    std::size_t budget = 100'000'000;
    std::size_t memory = std::size_t{1} << 30U; ///< In bytes.
    bool budget_given = false;                  ///< --budget or --memory.
    std::size_t max_size = 1000;
};

} // namespace psop
