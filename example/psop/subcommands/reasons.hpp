#pragma once

// A "no" in the user's terms: with the names, files, lines and options that they wrote.

#include "problem.hpp"

#include <boost_psop/explanation.hpp>

namespace psop {

using explanation = boost_psop::explanation<vertex>;

/// Says where the constraints come from.
class citations {
public:
    citations(problem const& input, request const& wanted) : input_(input), wanted_(wanted) {}

    /// Such as "order.txt:3", for the pair at this position of the order file.
    std::string line(std::size_t position) const;

    /// The option, the tiers or the first line that asks for `pair`. A line comes last, since
    /// deleting it would change nothing if another asks too.
    std::string origin(vertex_pair pair) const;

    /// The first line that asks for `pair`, or else the bare name of the option that does.
    std::string brief_origin(vertex_pair pair) const;

    /// Such as "a < b".
    std::string text(vertex_pair pair) const;

    /// Such as "a < b (order.txt:3)".
    std::string cited(vertex_pair pair) const;

    /// Each pair with its origin, after a line end. Only with `is_full` is a long list whole.
    std::string list(std::vector<vertex_pair> const& pairs, bool is_full = false) const;

private:
    std::string rank_of(vertex v) const;
    std::string first_line(vertex_pair pair) const; ///< Empty if no line asks for it.

    problem const& input_;
    request const& wanted_;
    mutable std::vector<std::size_t> by_pair_; ///< The positions, sorted when first needed.
};

/// By psop_mcs_explain or, with --peo, psop_peo_explain.
std::optional<explanation> find_explanation(problem const& input, request const& wanted);

/// With `is_full`, no step is passed over and no set cut short.
std::string explanation_text(explanation const& why, problem const& input, request const& wanted,
                             bool is_full = false);

/// A note that lists a conflict with its origins.
std::string conflict_note(std::vector<vertex_pair> const& conflict, bool is_minimal,
                          problem const& input, request const& wanted);

} // namespace psop
