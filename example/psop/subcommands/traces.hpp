#pragma once

#include "option_list.hpp"
#include "problem.hpp"

namespace psop {

/// The options of `solve` that show the solver at work.
class trace_options {
public:
    void add_options(option_list& options, request& wanted);

    /// Whether a trace goes to standard error.
    bool is_on_screen(request const& wanted) const { return wanted.trace || is_brief_; }

    /// Solves once for each trace that is asked for. Throws as the library does.
    void write(problem const& input, request const& wanted, console& screen) const;

private:
    bool is_brief_ = false;
    std::optional<std::string> json_path_;
};

} // namespace psop
