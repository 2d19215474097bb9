#include "subcommands/search.hpp"

#include "output/writing.hpp"

#include <boost_psop/mcs_solver.hpp>
#include <boost_psop/psop_mcs_exact.hpp>
#include <boost_psop/psop_mcs_exact_conflict.hpp>
#include <boost_psop/psop_peo.hpp>
#include <boost_psop/psop_peo_conflict.hpp>
#include <boost_psop/trace_visitor.hpp>

#include <iostream>

namespace psop {
namespace {

constexpr char const* shrinking = "looking for a minimal conflict";

search_result search_mcs(problem const& input, bool trace, console& screen) {
    boost_psop::mcs_solver const solver(input.g);
    search_result result;
    auto const names = boost::make_function_property_map<vertex>(
        [&](vertex v) { return cell_text(input.names, v); });
    if (trace)
        screen.end_progress();
    input.with_constraints([&](auto const& before) {
        auto const out = std::back_inserter(result.ordering);
        if (trace ? solver.solve(before, out, boost_psop::make_trace_visitor(std::clog, names))
                  : solver.solve(before, out))
            return;
        result.verdict = status::no;
        screen.begin(shrinking);
        solver.conflict(before, std::back_inserter(result.conflict));
    });
    std::clog.flush();
    return result;
}

search_result search_peo(problem const& input, console& screen) {
    search_result result;
    input.with_constraints([&](auto const& before) {
        if (boost_psop::psop_peo(input.g, before, std::back_inserter(result.ordering)))
            return;
        result.verdict = status::no;
        screen.begin(shrinking);
        boost_psop::psop_peo_conflict(input.g, before, std::back_inserter(result.conflict));
    });
    return result;
}

search_result search_exactly(problem const& input, boost_psop::search_budget budget,
                             console& screen) {
    using boost_psop::search_outcome;
    search_result result;
    input.with_constraints([&](auto const& before) {
        auto const outcome = boost_psop::psop_mcs_exact(input.g, before, budget,
                                                        std::back_inserter(result.ordering));
        if (outcome == search_outcome::yes)
            return;
        result.verdict = outcome == search_outcome::no ? status::no : status::out_of_budget;
        if (outcome == search_outcome::out_of_budget)
            return;
        screen.begin(shrinking);
        result.conflict_is_minimal =
            boost_psop::psop_mcs_exact_conflict(input.g, before, budget,
                                                std::back_inserter(result.conflict))
                .is_minimal;
    });
    return result;
}

} // namespace

search_result search(problem const& input, request const& wanted, console& screen) {
    screen.begin("searching");
    auto result = wanted.exact ? search_exactly(input, {wanted.budget, wanted.memory}, screen)
                  : wanted.peo ? search_peo(input, screen)
                               : search_mcs(input, wanted.trace, screen);
    std::sort(result.conflict.begin(), result.conflict.end());
    return result;
}

} // namespace psop
