#include "subcommands/elimination.hpp"

#include "subcommands/shared_options.hpp"
#include "text/limits.hpp"

#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/elimination_tree.hpp>
#include <boost_psop/junction_tree.hpp>
#include <boost_psop/merge_cliques.hpp>
#include <boost_psop/minimal_triangulation.hpp>
#include <boost_psop/table_entries.hpp>
#include <boost_psop/treewidth_lower_bound.hpp>

#include <sys/resource.h>
#include <unistd.h>

#include <cmath>
#include <fstream>
#include <iomanip>
#include <numeric>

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

struct progress_line {
    console* screen;
    std::size_t effort;
    std::optional<std::size_t> least_width;

    // Where g++ 12 inlines this in C++20, it takes the optional for uninitialised.
    BOOST_NOINLINE void effort_spent(boost_psop::elimination_progress const& best,
                                     graph const&) const {
        if (!screen->shows_progress())
            return;
        auto const& tables = best.log2_table_entries;
        screen->begin(concat("width ", best.width,
                             least_width ? concat(" (at least ", *least_width, "), ") : ", ",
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

/// Joins the member of each merged clique that is eliminated first to all the others.
graph with_merged_cliques(problem const& input, std::vector<vertex> const& ordering) {
    auto const cubed = [](std::size_t members, std::size_t) {
        auto const size = static_cast<double>(members);
        return size * size * size;
    };
    auto const tree =
        boost_psop::merge_cliques(boost_psop::junction_tree(input.g, ordering), cubed);
    std::vector<std::size_t> step_of(ordering.size());
    for (std::size_t step = 0; step < ordering.size(); ++step)
        step_of[ordering[step]] = step;
    std::vector<vertex_pair> edges = input.edges;
    for (auto const k : boost::make_iterator_range(vertices(tree))) {
        auto const& members = tree[k].members;
        vertex const last =
            *std::max_element(members.begin(), members.end(),
                              [&](vertex u, vertex v) { return step_of[u] < step_of[v]; });
        for (vertex const v : members)
            edges.emplace_back(last, v);
    }
    simplify(edges, input.names.size());
    return make_graph(input.names.size(), edges);
}

} // namespace

elimination_cost::elimination_cost(problem const& input, chosen_elimination const& chosen) {
    graph const& g = chosen.eliminated(input);
    std::vector<vertex> parent(chosen.ordering.size());
    std::vector<vertex> count(chosen.ordering.size());
    auto const fill = boost_psop::elimination_tree(g, chosen.ordering, parent.data(), count.data());
    edges = fill.edges + num_edges(g) / 2 - input.edges.size();
    largest_clique = fill.largest_clique;
    // A column is a bag unless it lies within a child's.
    std::vector<vertex> bag_size = count;
    for (vertex const v : chosen.ordering) {
        operations += std::uint64_t{count[v]} * count[v];
        if (count[v] == count[parent[v]] + 1)
            bag_size[parent[v]] = 0;
    }
    bag_members = std::accumulate(bag_size.begin(), bag_size.end(), std::uint64_t{0});
}

void elimination_cost::require_room_for_bags() const {
    constexpr std::uint64_t bytes_per_member = 24;
    require_room(bag_members, "members in its bags", bytes_per_member,
                 "Fewer constraints, or --goal width, may give smaller bags.");
}

void elimination_options::add_to(option_list& options, request& wanted) {
    add_constraints(options, wanted);
    add_direction(options, wanted);
    options.add_choice<goal>(
        "--goal", "Search for the fewest edges, the smallest clique or the fewest table entries",
        {{"fill", goal::fill}, {"width", goal::width}, {"tables", goal::tables}}, goal_);
    options
        .add_count("--effort",
                   concat("Millions of steps for the search (default ", short_effort, ", or ",
                          boost_psop::search_effort().units(), " with --goal)"),
                   effort_, 0)
        .records_use(has_effort_);
    options.add_optional("--states", "FILE", "'vertex states' a line, for the table entries",
                         wanted.states.path);
    add_table_options(options, wanted.states, "states-");
    auto const minimal =
        options.add_flag("--minimal", "Add no edge that could be spared", minimal_);
    for (char const* other : {"ORDER", "--tiers", "--first", "--last", "--goal", "--effort"})
        minimal.excludes(other);
    options
        .add_flag("--merge", "Merge cliques where that lowers the sum of their sizes cubed",
                  merges_)
        .excludes("--minimal");
}

elimination_options::goal elimination_options::goal_for(graph_details const& file) const {
    if (goal_)
        return *goal_;
    if (!file.states.empty())
        return goal::tables;
    return is_among(file.kind, format::matrix_market, format::metis) ? goal::fill : usual_goal_;
}

std::vector<vertex> elimination_options::search(problem const& input, goal aim,
                                                std::optional<std::size_t> least_width,
                                                console& screen) const {
    std::size_t const effort = has_effort_ ? effort_
                               : goal_     ? boost_psop::search_effort().units()
                                           : short_effort;
    std::vector<vertex> ordering;
    input.with_constraints([&](auto const& before) {
        auto const search_for = [&](auto const& target) {
            boost_psop::constrained_elimination(input.g, before, target,
                                                std::back_inserter(ordering),
                                                progress_line{&screen, effort, least_width});
        };
        if (aim == goal::fill)
            search_for(boost_psop::least_fill(effort));
        else if (aim == goal::width)
            search_for(boost_psop::least_width(effort));
        else
            search_for(boost_psop::least_tables(states_of(input), effort));
    });
    return ordering;
}

chosen_elimination elimination_options::choose(problem const& input, console& screen) const {
    chosen_elimination chosen;
    if (goal_ || has_effort_ || usual_goal_ == goal::width) {
        screen.begin("bounding the width");
        chosen.least_width = boost_psop::treewidth_lower_bound(input.g);
    }
    screen.begin("choosing an elimination order");
    if (minimal_)
        boost_psop::minimal_triangulation(input.g, {}, std::back_inserter(chosen.ordering));
    else
        chosen.ordering = search(input, goal_for(input.details), chosen.least_width, screen);
    if (merges_) {
        screen.begin("merging cliques");
        elimination_cost(input, chosen).require_room_for_bags();
        chosen.widened = with_merged_cliques(input, chosen.ordering);
    }
    return chosen;
}

void report_cost(problem const& input, chosen_elimination const& chosen,
                 elimination_cost const& cost, console& screen) {
    screen.begin("counting table entries");
    screen.note(concat("fill edges: ", cost.edges, ", largest clique: ", cost.largest_clique));
    screen.note(concat("width: ", std::max<std::size_t>(cost.largest_clique, 1) - 1,
                       chosen.least_width ? concat(", lower bound: ", *chosen.least_width) : ""));
    auto const entries =
        boost_psop::table_entries(chosen.eliminated(input), chosen.ordering, states_of(input));
    screen.note(concat("table entries: ", entries_text(entries),
                       input.details.states.empty() ? ", if each vertex has two states" : ""));
    screen.note("operations: " + cost.operations.str());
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
