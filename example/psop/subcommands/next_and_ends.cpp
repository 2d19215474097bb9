#include "output/writing.hpp"
#include "subcommands/all.hpp"
#include "subcommands/budget_line.hpp"
#include "subcommands/reasons.hpp"
#include "subcommands/search.hpp"
#include "subcommands/shared_options.hpp"

#include <boost_psop/mcs_walk.hpp>
#include <boost_psop/search_end_vertices.hpp>

#include <iterator>

namespace psop {
namespace {

constexpr char const* no_solution_note = "no MCS respects the order; psop explain says why";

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

answer ends_of_search(problem const& input, boost_psop::search_kind kind, request const& wanted,
                      console& screen) {
    std::vector<vertex> found;
    if (boost_psop::search_end_vertices(
            input.g, kind, boost_psop::search_budget{wanted.budget, wanted.memory},
            std::back_inserter(found), budget_line{&screen}) == boost_psop::search_outcome::yes)
        return {status::yes, ordering_text(input.names, found)};
    screen.note("no answer " + within_budget_text(wanted));
    return {status::out_of_budget, std::nullopt};
}

class ends_command : public subcommand {
public:
    description describe() const override {
        return {"ends", "List the vertices that some MCS, or another search, visits last",
                "edges.csv order.txt"};
    }

    void add_options(option_list& options, request& wanted) override {
        add_constraints(options, wanted);
        add_search_choice(options, kind_);
        for (option const added : add_budget_options(options, wanted))
            added.needs("--search");
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        screen.begin("finding the end vertices");
        if (kind_ && !input.is_constrained())
            return ends_of_search(input, *kind_, wanted, screen);
        if (kind_ && kind_ != boost_psop::search_kind::mcs)
            throw error(concat("psop ends takes an order only for MCS, not for ", name_of(*kind_),
                               "; psop solve --search with --last tests one vertex"));
        boost_psop::mcs_solver const solver(input.g);
        std::vector<vertex> found;
        if (input.with_constraints(
                [&](auto const& before) { return solver.ends(before, std::back_inserter(found)); }))
            return {status::yes, ordering_text(input.names, found)};
        screen.note(no_solution_note);
        return {status::no, ""};
    }

private:
    std::optional<boost_psop::search_kind> kind_;
};

} // namespace

std::unique_ptr<subcommand> make_next() {
    return std::make_unique<next_command>();
}

std::unique_ptr<subcommand> make_ends() {
    return std::make_unique<ends_command>();
}

} // namespace psop
