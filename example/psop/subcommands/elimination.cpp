#include "subcommands/elimination.hpp"

#include "subcommands/shared_options.hpp"
#include "text/limits.hpp"

#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/minimal_triangulation.hpp>
#include <boost_psop/table_entries.hpp>
#include <boost_psop/treewidth_lower_bound.hpp>

#include <sys/resource.h>
#include <unistd.h>

#include <cmath>
#include <fstream>
#include <iomanip>

namespace psop {
namespace {

auto states_of(problem const& input) {
    return boost::make_function_property_map<vertex>([&states = input.details.states](vertex v) {
        return states.empty() ? std::uint64_t{2} : states[v];
    });
}

std::string about_power_of_ten(double exponent) {
    return concat("about ", std::setprecision(3), std::pow(10, exponent - std::floor(exponent)),
                  'e', static_cast<std::uint64_t>(exponent));
}

std::string entries_text(boost::multiprecision::cpp_int const& entries) {
    constexpr std::size_t most_digits = 1000;
    std::string digits = entries.str();
    if (digits.size() <= most_digits)
        return digits;
    return concat("about ", digits[0], '.', digits.substr(1, 5), 'e', digits.size() - 1);
}

struct progress_line : boost_psop::default_psop_visitor {
    console* screen;
    std::size_t effort;
    std::size_t least_width;

    // Where g++ 12 inlines this in C++20, it takes the optional for uninitialised.
    BOOST_NOINLINE void effort_spent(boost_psop::elimination_progress const& best,
                                     graph const&) const {
        if (!screen->shows_progress())
            return;
        auto const& tables = best.log2_table_entries;
        screen->begin(concat("width ", best.width, " (at least ", least_width, "), ",
                             tables ? about_power_of_ten(*tables * std::log10(2)) + " entries,"
                                    : concat("fill ", best.fill, ',')));
        screen->progress(best.effort, std::min(effort, SIZE_MAX - 1));
    }
};

/// The least of the machine's memory, the process's limit and a container's.
std::uint64_t usable_memory() {
    std::uint64_t least = UINT64_MAX;
    if (long const pages = ::sysconf(_SC_PHYS_PAGES); pages > 0)
        least = static_cast<std::uint64_t>(pages) * static_cast<std::uint64_t>(::getpagesize());
    if (rlimit limit{}; ::getrlimit(RLIMIT_AS, &limit) == 0)
        least = std::min<std::uint64_t>(least, limit.rlim_cur);
    if (std::uint64_t limit = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> limit)
        least = std::min(least, limit);
    return least;
}

} // namespace

void elimination_options::add_to(option_list& options, request& wanted) {
    add_constraints(options, wanted);
    options.add_choice<goal>(
        "--goal", "Search for the fewest edges, the smallest clique or the fewest table entries",
        {{"fill", goal::fill}, {"width", goal::width}, {"tables", goal::tables}}, goal_);
    options
        .add_count("--effort", concat("Millions of steps for that search (default ", effort_, ')'),
                   effort_, 0)
        .records_use(has_effort_);
    options.add_optional("--states", "FILE", "'vertex states' a line, for the table entries",
                         wanted.states.path);
    add_table_options(options, wanted.states, "states-");
    auto const minimal =
        options.add_flag("--minimal", "Add no edge that could be spared", minimal_);
    for (char const* other : {"ORDER", "--tiers", "--first", "--last", "--goal", "--effort"})
        minimal.excludes(other);
}

chosen_elimination elimination_options::choose(problem const& input, console& screen) const {
    chosen_elimination chosen;
    bool const searches = goal_ || has_effort_;
    goal const aim = goal_.value_or(usual_goal_);
    if (searches || aim == goal::width) {
        screen.begin("bounding the width");
        chosen.least_width = boost_psop::treewidth_lower_bound(input.g);
    }

    screen.begin("choosing an elimination order");
    auto const out = std::back_inserter(chosen.ordering);
    if (minimal_) {
        boost_psop::minimal_triangulation(input.g, {}, out);
        return chosen;
    }
    input.with_constraints([&](auto const& before) {
        auto const search_for = [&](auto const& target) {
            progress_line const vis{{}, &screen, effort_, chosen.least_width.value_or(0)};
            boost_psop::constrained_elimination(input.g, before, target, out, vis);
        };
        if (!searches)
            boost_psop::constrained_elimination(input.g, before, out);
        else if (aim == goal::fill)
            search_for(boost_psop::least_fill(effort_));
        else if (aim == goal::width)
            search_for(boost_psop::least_width(effort_));
        else
            search_for(boost_psop::least_tables(states_of(input), effort_));
    });
    return chosen;
}

void report_cost(problem const& input, chosen_elimination const& chosen,
                 boost_psop::fill_summary fill, console& screen) {
    screen.begin("counting table entries");
    screen.note(concat("fill edges: ", fill.edges, ", largest clique: ", fill.largest_clique));
    screen.note(concat("width: ", std::max<std::size_t>(fill.largest_clique, 1) - 1,
                       chosen.least_width ? concat(", lower bound: ", *chosen.least_width) : ""));
    auto const entries = boost_psop::table_entries(input.g, chosen.ordering, states_of(input));
    screen.note(concat("table entries: ", entries_text(entries),
                       input.details.states.empty() ? ", if each vertex has two states" : ""));
}

void require_room(std::uint64_t count, char const* things, std::uint64_t bytes_each,
                  char const* advice) {
    auto const refuse = [&](auto const&... cause) {
        throw error(concat("the result would have ", count, ' ', things, cause..., '\n', advice));
    };
    if (count > max_edges)
        refuse(", and pass the limit of ", max_edges);
    if (std::uint64_t const usable = usable_memory(); count > usable / bytes_each)
        refuse(", and need about ", count * bytes_each >> 20U, " MB of memory where there are ",
               usable >> 20U);
}

} // namespace psop
