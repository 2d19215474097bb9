#pragma once

// The options that ask for a particular solution, for all of them, or for another kind of search.

#include "subcommands/subcommand.hpp"

#include <boost_psop/search_kind.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace psop {

/// --all, --limit, --prefer and --search, of psop solve.
class solution_options {
public:
    /// After solve's own options.
    void add_options(option_list& options, request& wanted);

    void check_options(request const& wanted) const;

    /// Set if --search was given.
    std::optional<boost_psop::search_kind> kind() const { return kind_; }

    /// The answer to --all or --prefer. Nothing without them, or if there is no solution.
    std::optional<answer> run(problem const& input, console& screen) const;

private:
    bool all_ = false;
    std::size_t limit_ = SIZE_MAX;
    std::optional<boost_psop::search_kind> kind_;
};

} // namespace psop
