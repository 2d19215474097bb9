#include "output/pdag_text.hpp"
#include "output/writing.hpp"
#include "subcommands/all.hpp"
#include "subcommands/budget_line.hpp"
#include "subcommands/pdag_question.hpp"
#include "subcommands/repair_log.hpp"
#include "subcommands/shared_options.hpp"

#include <boost_psop/count_extensions.hpp>
#include <boost_psop/extension_sampler.hpp>
#include <boost_psop/pdag_extension.hpp>
#include <boost_psop/pdag_extensions.hpp>
#include <boost_psop/pdag_repair.hpp>

#include <functional>
#include <limits>
#include <random>

namespace psop {
namespace {

std::string cause_text(forced_arc const& arc, vertex_names const& names, citations const& cite) {
    if (arc.cause == boost_psop::arc_cause::known)
        return concat("known (", cite.origin({arc.from, arc.to}), ')');
    return boost_psop::describe_cause(arc, [&](vertex v) { return cell_text(names, v); });
}

answer one_extension(problem const& input) {
    std::vector<vertex> ordering;
    input.with_constraints([&](auto const& before) {
        return boost_psop::pdag_extension(input.g, before, std::back_inserter(ordering));
    });
    return {status::yes, marked_as_list(pdag_writer(input.names, input.edges).dag(ordering))};
}

answer shared_arcs(problem const& input, request const& wanted, bool tells_why, console& screen) {
    screen.begin("finding the forced arcs");
    citations const cite(input, wanted);
    std::vector<vertex_pair> arcs;
    std::vector<std::string> causes;
    for (forced_arc const& arc : find_forced_arcs(input, &screen)) {
        arcs.emplace_back(arc.from, arc.to);
        if (tells_why)
            causes.push_back(cause_text(arc, input.names, cite));
    }
    if (!tells_why)
        std::sort(arcs.begin(), arcs.end());
    return {status::yes, marked_as_list(pdag_writer(input.names, input.edges).pdag(arcs, causes))};
}

answer count_out_of_budget(request const& wanted, console& screen) {
    screen.note("there is an extension, but no count " + within_budget_text(wanted));
    return {status::out_of_budget, std::nullopt};
}

answer extension_count(problem const& input, request const& wanted, console& screen) {
    screen.begin("counting");
    auto const count = input.with_constraints([&](auto const& before) {
        return boost_psop::count_extensions(input.g, before,
                                            boost_psop::search_budget{wanted.budget, wanted.memory},
                                            budget_line{&screen});
    });
    return count ? answer{status::yes, count->str() + '\n'} : count_out_of_budget(wanted, screen);
}

/// The DAG at this place of a list, with what goes before it.
std::string list_entry(std::string dag, std::size_t place) {
    return place == 0 ? marked_as_list(std::move(dag)) : '\n' + dag;
}

answer every_extension(problem const& input, std::size_t limit, console& screen) {
    answer listing{status::yes, std::nullopt};
    listing.stream = [&input, &screen, limit](text_sink const& write) {
        pdag_writer const writer(input.names, input.edges);
        std::size_t listed = 0;
        screen.begin("listing");
        auto const list = [&](std::vector<vertex> const& ordering) {
            screen.count("extension", listed + 1);
            if (listed < limit)
                return write(list_entry(writer.dag(ordering), listed++));
            screen.note(concat("there are more extensions than the --limit of ", limit));
            return false;
        };
        input.with_constraints(
            [&](auto const& before) { return boost_psop::pdag_extensions(input.g, before, list); });
    };
    return listing;
}

answer random_extensions(problem const& input, request const& wanted, std::size_t draws,
                         std::size_t seed, console& screen) {
    screen.begin("counting");
    auto const sampler = input.with_constraints([&](auto const& before) {
        return boost_psop::extension_sampler<graph>(
            input.g, before, boost_psop::search_budget{wanted.budget, wanted.memory},
            budget_line{&screen});
    });
    if (!sampler.count())
        return count_out_of_budget(wanted, screen);
    answer listing{status::yes, std::nullopt};
    listing.stream = [&input, &screen, sampler, draws, seed](text_sink const& write) {
        pdag_writer const writer(input.names, input.edges);
        std::mt19937_64 random(seed);
        std::vector<vertex> ordering(input.names.size());
        screen.begin("drawing");
        for (std::size_t drawn = 0; drawn < draws; ++drawn) {
            screen.count("extension", drawn + 1, draws);
            if (!sampler(random, ordering.data()) ||
                !write(list_entry(writer.dag(ordering), drawn)))
                return;
        }
    };
    return listing;
}

answer repaired_knowledge(problem const& input, request const& wanted, console& screen) {
    repair_log log(input, wanted, screen);
    if (!input.details.opposite_arcs && input.with_constraints([&](auto const& before) {
            return boost_psop::pdag_repair(input.g, before, {}, {}, std::ref(log));
        })) {
        for (std::size_t i = 0; i < input.missing_arcs.pairs.size(); ++i)
            screen.note(concat("dropped ", missing_arc_text(i, input, wanted), ": it has no edge"));
        return log.finish();
    }
    problem fixed = input;
    fixed.order = fixed.missing_arcs = {};
    screen.note(concat("dropping pairs cannot help: there is no extension without any of them\n",
                       refute(fixed, wanted).value_or(refutation()).words));
    return {status::no, std::nullopt};
}

class orient_command : public subcommand {
public:
    description describe() const override {
        return {"orient",
                "Direct a causal graph under an order: one way, all ways, or what follows",
                "sachs.bif --essential --tiers tiers.txt --forced"};
    }

    void add_options(option_list& options, request& wanted) override {
        options.when_chosen([&wanted] { wanted.pdag.keeps_directions = true; });
        add_constraints(options, wanted);
        add_pdag_options(options, wanted);
        add_questions(options);
        options.add_flag("--why", "Give each forced arc's reason as a comment", tells_why_)
            .needs("--forced");
        options.add_count("--limit", "The most extensions to list", limit_, 1).needs("--all");
        options.add_count("--seed", "The same seed gives the same DAGs (default 1)", seed_, 0)
            .needs("--random");
        add_budget_options(options, wanted);
    }

    void check_options(request const& wanted) const override {
        if (repairs_ && !wanted.order.path)
            throw error("--repair needs ORDER or --knowledge");
        if (wanted.budget_given && !counts_ && draws_ == 0)
            throw error("--budget and --memory need --count or --random");
        if (auto const kind = format_by_extension(wanted.output); kind && kind != format::edges)
            throw error(concat("psop orient writes plain lines, which is not what the name ",
                               cited(wanted.output), " promises; psop draw --pdag writes DOT"));
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        if (!wanted.pdag.stands_for_essential && !input.edges.empty() &&
            input.details.arcs.size() == input.edges.size())
            screen.note("every edge is directed already; --essential frees those that an "
                        "equivalent DAG reverses");
        if (repairs_)
            return repaired_knowledge(input, wanted, screen);
        screen.begin("orienting");
        if (auto const no = refute(input, wanted, explains_)) {
            if (explains_)
                return {status::no, no->words + '\n'};
            screen.note(no->words);
            return {status::no, counts_ ? "0\n" : order_text(input.names, no->conflict)};
        }
        if (explains_)
            return {status::yes, "There is an extension. psop orient prints one.\n"};
        if (forces_)
            return shared_arcs(input, wanted, tells_why_, screen);
        if (counts_)
            return extension_count(input, wanted, screen);
        if (lists_)
            return every_extension(input, limit_, screen);
        return draws_ > 0 ? random_extensions(input, wanted, draws_, seed_, screen)
                          : one_extension(input);
    }

private:
    void add_questions(option_list& options) {
        std::vector<std::string> earlier;
        auto const exclude_earlier = [&](char const* name, option added) {
            added.group("Instead of one extension");
            for (std::string const& other : earlier)
                added.excludes(other);
            earlier.emplace_back(name);
        };
        auto const add = [&](char const* name, char const* help, bool& target) {
            exclude_earlier(name, options.add_flag(name, help, target));
        };
        add("--forced", "The arcs that all extensions share, and the edges that are left", forces_);
        add("--count", "The exact number of extensions", counts_);
        add("--all", "Every extension, with an empty line between them", lists_);
        exclude_earlier("--random",
                        options.add_count("--random", "This many, drawn uniformly", draws_, 1));
        add("--explain", "Every step of the reason why there is none", explains_);
        add("--repair", "The pairs that agree with the graph and with those before them", repairs_);
    }

    bool forces_ = false;
    bool counts_ = false;
    bool lists_ = false;
    bool explains_ = false;
    bool repairs_ = false;
    bool tells_why_ = false;
    std::size_t draws_ = 0;
    std::size_t limit_ = std::numeric_limits<std::size_t>::max();
    std::size_t seed_ = 1;
};

} // namespace

std::unique_ptr<subcommand> make_orient() {
    return std::make_unique<orient_command>();
}

} // namespace psop
