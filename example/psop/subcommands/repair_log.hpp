#pragma once

#include "subcommands/reasons.hpp"
#include "subcommands/subcommand.hpp"

#include <boost_psop/repair_events.hpp>
#include <boost_psop/visitors.hpp>

#include <chrono>
#include <map>

namespace psop {

/// The visitor of a repair of input.order, to be passed in std::ref. It tells of each drop as it is
/// decided, and of the progress.
class repair_log {
public:
    repair_log(problem const& input, request const& wanted, console& screen);

    void drop_constraint(boost_psop::drop_event<vertex> const& event, graph const& g);
    void repair_progress(boost_psop::progress_event const& event, graph const& g);

    /// After a repair that succeeded: notes which pairs caused the most drops, and returns those
    /// kept.
    answer finish();

private:
    std::string blame_text() const;

    problem const& input_;
    console& screen_;
    citations cite_;
    std::vector<vertex_pair> kept_;
    std::size_t passed_ = 0; ///< The pairs before this position are in kept_, or were dropped.
    std::size_t trials_ = 0;
    std::map<vertex_pair, std::size_t> drops_caused_;
    std::chrono::steady_clock::time_point last_report_ = std::chrono::steady_clock::now();
};

} // namespace psop
