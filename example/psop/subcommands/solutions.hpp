#pragma once

// The options that ask for a particular solution, for all of them, or for another kind of search.

#include "subcommands/subcommand.hpp"

#include <boost_psop/search_kind.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace psop {

/// --search KIND. --peo must have been declared.
option add_search_kind(option_list& options, std::optional<boost_psop::search_kind>& kind);

/// As a sentence has it: "LexBFS".
char const* name_of(boost_psop::search_kind kind);

/// --all, --limit, --prefer and --search, of psop solve.
class solution_options {
public:
    /// After solve's own options.
    void add_options(option_list& options, request& wanted);

    /// Set if --search was given.
    std::optional<boost_psop::search_kind> kind() const { return kind_; }

    char const* search_name() const {
        return name_of(kind_.value_or(boost_psop::search_kind::mcs));
    }

    /// The answer to --all or --prefer. Nothing without them, or if there is no solution.
    std::optional<answer> run(problem const& input, request const& wanted, console& screen) const;

private:
    bool all_ = false;
    std::size_t limit_ = SIZE_MAX;
    std::optional<boost_psop::search_kind> kind_;
};

} // namespace psop
