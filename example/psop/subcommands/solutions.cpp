// The options of solutions.hpp, and psop next and ends.

#include "subcommands/solutions.hpp"

#include "output/writing.hpp"
#include "problem.hpp"
#include "subcommands/all.hpp"
#include "subcommands/reasons.hpp"
#include "subcommands/shared_options.hpp"

#include <boost_psop/graph_search.hpp>
#include <boost_psop/mcs_walk.hpp>

#include <array>
#include <functional>
#include <iterator>
#include <memory>

namespace psop {
namespace {

using boost_psop::search_kind;

constexpr char const* no_solution_note = "no MCS respects the order; psop explain says why";

std::optional<answer> list_solutions(problem const& input, std::size_t limit, console& screen) {
    auto const solver = std::make_shared<boost_psop::mcs_solver<graph> const>(input.g);
    if (!input.with_constraints([&](auto const& before) { return solver->solve(before); }))
        return std::nullopt;
    answer listing{status::yes, std::nullopt};
    listing.stream = [&input, &screen, solver, limit](auto const& write) {
        std::size_t listed = 0;
        std::function<bool(std::vector<vertex> const&)> const list = [&](auto const& ordering) {
            if (listed++ < limit)
                return write(row_text(input.names, ordering) + '\n');
            screen.note(concat("there are more solutions than the --limit of ", limit));
            return false;
        };
        input.with_constraints([&](auto const& before) { solver->all(before, list); });
    };
    return listing;
}

std::optional<answer> find_preferred(problem const& input, search_kind kind, bool takes_any_graph) {
    std::vector<vertex> ordering;
    auto const out = std::back_inserter(ordering);
    auto const* const priority = input.priorities.value().data();
    if (takes_any_graph && !input.is_constrained()) {
        boost_psop::graph_search(input.g, kind, priority, out);
    } else if (kind != search_kind::mcs) {
        throw error(concat("--prefer goes with an order only for MCS, not for ", name_of(kind)));
    } else {
        boost_psop::mcs_solver const solver(input.g);
        if (!input.with_constraints(
                [&](auto const& before) { return solver.least(before, priority, out); }))
            return std::nullopt;
    }
    return answer{status::yes, ordering_text(input.names, ordering)};
}

std::string obstacle_text(boost_psop::walk_obstacle<vertex> const& why, vertex v,
                          problem const& input, request const& wanted) {
    using boost_psop::walk_fault;
    auto const name = [&](vertex w) { return cell_text(input.names, w); };
    auto const pair = [&] { return citations(input, wanted).cited({why.earlier, why.later}); };
    switch (why.fault) {
    case walk_fault::repeated:
        return name(v) + " was already visited";
    case walk_fault::not_maximum:
        return concat(name(v), " has fewer visited neighbours than ", name(why.earlier));
    case walk_fault::too_early:
        return concat(name(v), " is visited too early for ", pair());
    default:
        return concat("after ", name(v), ", every MCS visits ", name(why.later), " before ",
                      name(why.earlier), ", against ", pair());
    }
}

class next_command : public subcommand {
public:
    description describe() const override {
        return {"next", "List the vertices with which a solution can go on",
                "graph.edges prefix.txt order.txt"};
    }

    void add_options(option_list& options, request& wanted) override {
        options
            .add_optional("PREFIX", "FILE", "The vertices visited so far, one a line",
                          wanted.ordering.path)
            .required();
        add_table_options(options, wanted.ordering, "ordering-");
        add_constraints(options, wanted);
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        screen.begin("following the prefix");
        boost_psop::mcs_solver const solver(input.g);
        auto walk = input.with_constraints(
            [&](auto const& before) { return boost_psop::mcs_walk(solver, before); });
        if (!walk.has_solution()) {
            screen.note(no_solution_note);
            return {status::no, ""};
        }
        for (std::size_t step = 0; step < input.ordering.size(); ++step) {
            vertex const v = input.ordering[step];
            if (auto const why = walk.obstacle(v)) {
                screen.note(concat("no solution begins with this prefix; step ", step + 1, ": ",
                                   obstacle_text(*why, v, input, wanted)));
                return {status::no, ""};
            }
            walk.visit(v);
        }
        if (walk.done())
            screen.note("the prefix is a whole solution");
        std::vector<vertex> choices;
        walk.choices(std::back_inserter(choices));
        return {status::yes, ordering_text(input.names, choices)};
    }
};

class ends_command : public subcommand {
public:
    description describe() const override {
        return {"ends", "List the vertices that some MCS visits last", "edges.csv order.txt"};
    }

    void add_options(option_list& options, request& wanted) override {
        add_constraints(options, wanted);
    }

    answer run(problem const& input, request const& /*wanted*/, console& screen) const override {
        screen.begin("finding the end vertices");
        boost_psop::mcs_solver const solver(input.g);
        std::vector<vertex> found;
        if (input.with_constraints(
                [&](auto const& before) { return solver.ends(before, std::back_inserter(found)); }))
            return {status::yes, ordering_text(input.names, found)};
        screen.note(no_solution_note);
        return {status::no, ""};
    }
};

} // namespace

option add_search_kind(option_list& options, std::optional<search_kind>& kind) {
    return options
        .add_choice<search_kind>("--search", "The kind of search, which takes any graph",
                                 {{"generic", search_kind::generic},
                                  {"bfs", search_kind::bfs},
                                  {"dfs", search_kind::dfs},
                                  {"lexbfs", search_kind::lex_bfs},
                                  {"lexdfs", search_kind::lex_dfs},
                                  {"mcs", search_kind::mcs},
                                  {"mns", search_kind::mns}},
                                 kind)
        .excludes("--peo");
}

char const* name_of(search_kind kind) {
    static constexpr std::array names{"generic search", "BFS", "DFS", "LexBFS",
                                      "LexDFS",         "MCS", "MNS"};
    return names.at(static_cast<std::size_t>(kind));
}

void solution_options::add_options(option_list& options, request& wanted) {
    option const search = add_search_kind(options, kind_);
    option const all = options.add_flag("--all", "Every solution, one a line", all_);
    options.add_count("--limit", "The most that --all lists", limit_, 1).needs("--all");
    option const prefer = options.add_optional(
        "--prefer", "FILE",
        "'vertex priority' a line; take the least that is possible at each step",
        wanted.prefer.path);
    add_table_options(options, wanted.prefer, "prefer-");
    all.excludes("--prefer");
    for (option const added : {all, prefer})
        added.excludes("--peo").excludes("--exact").excludes("--budget").excludes("--memory");
    for (option const added : {search, all, prefer})
        added.excludes("--trace").excludes("--trace-brief").excludes("--trace-json");
}

std::optional<answer> solution_options::run(problem const& input, request const& wanted,
                                            console& screen) const {
    search_kind const chosen = kind_.value_or(search_kind::mcs);
    if (wanted.budget_given && !wanted.exact && !kind_)
        throw error("--budget or --memory requires --exact or --search");
    if (all_ && chosen != search_kind::mcs)
        throw error(concat("--all lists only MCS orderings, not those of ", name_of(chosen)));
    if (!all_ && !input.priorities)
        return std::nullopt;
    screen.begin("searching");
    return all_ ? list_solutions(input, limit_, screen)
                : find_preferred(input, chosen, kind_.has_value());
}

std::unique_ptr<subcommand> make_next() {
    return std::make_unique<next_command>();
}

std::unique_ptr<subcommand> make_ends() {
    return std::make_unique<ends_command>();
}

} // namespace psop
