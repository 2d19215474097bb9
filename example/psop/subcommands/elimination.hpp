#pragma once

// What triangulate and decompose share: the choice of an ordering, and the report of its cost.

#include "option_list.hpp"
#include "problem.hpp"

#include <boost_psop/fill_summary.hpp>
#include <boost_psop/search_effort.hpp>

namespace psop {

struct chosen_elimination {
    std::vector<vertex> ordering;
    std::optional<std::size_t> least_width; ///< A lower bound, if one was computed.
};

class elimination_options {
public:
    enum class goal { fill, width, tables };

    /// `usual` is the goal of an --effort that comes without one.
    explicit elimination_options(goal usual) : usual_goal_(usual) {}

    /// The constraints, --goal, --effort, --states and --minimal.
    void add_to(option_list& options, request& wanted);

    chosen_elimination choose(problem const& input, console& screen) const;

private:
    goal usual_goal_;
    std::optional<goal> goal_;
    std::size_t effort_ = boost_psop::search_effort().units();
    bool has_effort_ = false;
    bool minimal_ = false;
};

/// Notes the fill, the width and the table entries. It lists the cliques to count those.
void report_cost(problem const& input, chosen_elimination const& chosen,
                 boost_psop::fill_summary fill, console& screen);

/// Fails, before any is stored, if `count` things are past the limit or too many for the memory.
void require_room(std::uint64_t count, char const* things, std::uint64_t bytes_each,
                  char const* advice);

} // namespace psop
