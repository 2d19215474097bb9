#include "subcommands/pdag_question.hpp"

#include "output/writing.hpp"
#include "subcommands/reasons.hpp"

#include <boost_psop/forced_arcs.hpp>
#include <boost_psop/pdag_explain.hpp>
#include <boost_psop/write_graphviz_pdag.hpp>

namespace psop {
namespace {

/// An order with a cycle is a slip. Knowledge has one only on this graph, which thus refutes it.
refutation refute_by_cycle(std::vector<vertex> const& cycle, problem const& input,
                           request const& wanted, bool is_full) {
    std::vector<vertex_pair> pairs;
    pairs.reserve(cycle.size());
    for (std::size_t i = 0; i < cycle.size(); ++i)
        pairs.emplace_back(cycle[i], cycle[(i + 1) % cycle.size()]);
    return {pairs, cycle,
            concat(cycle.size() == 2 ? "The graph has an edge that may go neither way:"
                                     : "The knowledge directs these edges around a cycle:",
                   citations(input, wanted).list(pairs, is_full))};
}

} // namespace

void add_pdag_options(option_list& options, request& wanted) {
    pdag_options& pdag = wanted.pdag;
    for (option const added :
         {options.add_flag("--essential", "GRAPH is a DAG, and stands for its essential graph",
                           pdag.stands_for_essential),
          options.add_flag("--directed", "Where GRAPH does not say, 'a b' is the arc a -> b",
                           pdag.has_directed_rows),
          options
              .add_flag("--undirected", "Where GRAPH does not say, 'a b' has no direction",
                        pdag.has_undirected_rows)
              .excludes("--directed"),
          options
              .add_choice<matrix_convention>("--matrix", "Whose adjacency matrix GRAPH is",
                                             {{"bnlearn", matrix_convention::bnlearn},
                                              {"pcalg", matrix_convention::pcalg},
                                              {"causal-learn", matrix_convention::causal_learn}},
                                             pdag.convention)
              .excludes("--directed"),
          options
              .add_optional("--knowledge", "FILE", "Tetrad's knowledge, in place of ORDER",
                            wanted.order.path)
              .records_use(pdag.has_knowledge)
              .excludes("ORDER"),
          options.add_flag("--skip-unknown", "Pass over names in the knowledge that GRAPH lacks",
                           pdag.skips_unknown)})
        added.group("Partly directed graphs");
}

std::string missing_arc_text(std::size_t i, problem const& input, request const& wanted) {
    auto const [from, to] = input.missing_arcs.pairs[i];
    return concat("the required arc ", row_text(input.names, {from, to}, " -> "), " (",
                  wanted.order.shown_name(), ':', input.missing_arcs.lines[i], ')');
}

std::optional<refutation> refute(problem const& input, request const& wanted, bool is_full) {
    if (auto const& ends = input.details.opposite_arcs)
        return refutation{{},
                          {ends->first, ends->second},
                          "There is no extension, whatever the order: the graph has the cycle " +
                              cycle_text(input.names, {ends->first, ends->second}, " -> ", true) +
                              '.'};
    if (!input.missing_arcs.pairs.empty()) {
        auto const [from, to] = input.missing_arcs.pairs.front();
        return refutation{{},
                          {from, to},
                          concat("No extension has ", missing_arc_text(0, input, wanted),
                                 ": the graph has no edge between the two.")};
    }
    std::optional<explanation> why;
    try {
        why = input.with_constraints(
            [&](auto const& before) { return boost_psop::pdag_explain(input.g, before); });
    } catch (boost_psop::cyclic_order const& fault) {
        if (!input.order_is_knowledge)
            throw;
        return refute_by_cycle(fault.cycle<vertex>(), input, wanted, is_full);
    }
    if (!why)
        return std::nullopt;
    // A step of this proof is one line, so more of them can be told than of an MCS's.
    constexpr std::size_t most_told_whole = 20;
    is_full = is_full || why->steps.size() <= most_told_whole;
    refutation no{why->conflict, {}, explanation_text(*why, input, wanted, is_full)};
    no.words.pop_back();
    for (auto const& step : why->steps)
        no.stalled.push_back(step.vertex);
    return no;
}

std::vector<forced_arc> find_forced_arcs(problem const& input, reporter* screen) {
    std::vector<forced_arc> arcs;
    auto const keep = boost_psop::on(boost_psop::on_force_arc(),
                                     [&](forced_arc const& arc) { arcs.push_back(arc); });
    auto const show = boost_psop::on(boost_psop::on_search_progress(),
                                     [&](boost_psop::search_progress_event const& progress) {
                                         if (screen != nullptr)
                                             screen->progress(progress.steps, progress.budget);
                                     });
    input.with_constraints([&](auto const& before) {
        return boost_psop::forced_arcs(input.g, before, {},
                                       boost_psop::make_psop_visitor(keep, show));
    });
    return arcs;
}

void draw_pdag(std::ostream& out, problem const& input, request const& wanted) {
    boost_psop::pdag_picture<vertex> shown;
    shown.before = input.order.pairs;
    shown.remarks = remarks_of(input);
    if (auto no = refute(input, wanted)) {
        shown.caption = !input.missing_arcs.pairs.empty()
                            ? "No extension: an arc is required between the red vertices"
                            : "No extension: none of the red vertices can come last";
        shown.conflict = std::move(no->conflict);
        shown.stalled = std::move(no->stalled);
    } else {
        shown.caption = "The arcs that all extensions share";
        shown.arcs = find_forced_arcs(input);
    }
    boost_psop::write_graphviz_pdag(out, input.g, input.name_map(), shown);
}

} // namespace psop
