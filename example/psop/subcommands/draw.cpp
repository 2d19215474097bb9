#include "output/graphviz.hpp"
#include "subcommands/all.hpp"
#include "subcommands/pdag_question.hpp"
#include "subcommands/reasons.hpp"
#include "subcommands/search.hpp"
#include "subcommands/shared_options.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/clique_graph_size.hpp>
#include <boost_psop/clique_tree.hpp>
#include <boost_psop/is_chordal.hpp>
#include <boost_psop/write_graphviz.hpp>
#include <boost_psop/write_graphviz_units.hpp>

#include <sstream>

namespace psop {
namespace {

enum class picture { graph, cliques, tree, layers, why };

void throw_if_too_large(std::size_t parts, request const& wanted) {
    if (parts > wanted.max_size)
        throw error(concat("too large to draw: the picture has at least ", parts,
                           " nodes and lines, and the limit is ", wanted.max_size,
                           ". --max-size N raises it, but Graphviz may then take very long"));
}

std::string search_caption(search_result const& result, request const& wanted) {
    std::string const kind = wanted.peo ? "reversed perfect elimination ordering" : "MCS";
    if (result.verdict == status::out_of_budget)
        return "Out of budget before an answer";
    if (result.verdict == status::no)
        return "No " + kind + " respects all the red arrows";
    return "#1, #2, ... number the visits of one " + kind;
}

void draw_graph(std::ostream& out, problem const& input, request const& wanted, console& screen) {
    boost_psop::search_picture<vertex> shown;
    shown.before = input.order.pairs;
    shown.remarks = remarks_of(input);

    if (wanted.exact || boost_psop::is_chordal(input.g, std::back_inserter(shown.hole))) {
        auto result = search(input, wanted, screen);
        shown.caption = search_caption(result, wanted);
        shown.ordering = std::move(result.ordering);
        shown.conflict = std::move(result.conflict);
    } else {
        shown.caption = "Not chordal: the red cycle has no chord";
    }
    boost_psop::write_graphviz_search(out, input.g, input.name_map(), shown);
}

// A clique graph can be quadratic in the graph, so it is measured before it is built.
auto drawable_clique_graph(problem const& input, request const& wanted) {
    auto const size = boost_psop::clique_graph_size(input.g);
    throw_if_too_large(size.cliques + size.edges, wanted);
    return boost_psop::clique_graph(input.g);
}

void draw_layers(std::ostream& out, problem const& input, request const& wanted,
                 std::optional<std::size_t> unit, console& screen) {
    boost_psop::units_choice<vertex> const choice{
        unit, search(input, wanted, screen, [] { return false; }).ordering};
    if (wanted.peo)
        screen.note("--peo chooses the root; the colours tell where an MCS can begin");
    auto const size = input.with_constraints([&](auto const& before) {
        return boost_psop::write_graphviz_units(out, input.g, before, input.name_map(), choice);
    });
    throw_if_too_large(size, wanted);
}

void draw_why(std::ostream& out, problem const& input, request const& wanted, console& screen) {
    if (wanted.exact)
        throw error("--what why excludes --exact: only a no on a chordal graph is explained");
    auto const why = find_explanation(input, wanted);
    std::string const kind = wanted.peo ? "reversed perfect elimination ordering" : "MCS";
    std::string const caption =
        why ? "Why no " + kind + " respects the order; psop explain has the steps"
            : "There is a solution, and so nothing to explain";
    if (!why)
        screen.note("there is a solution, so the picture is empty");
    boost_psop::write_graphviz_explanation(out, input.g, why.value_or(explanation()),
                                           input.name_map(), caption);
}

class draw_command : public subcommand {
public:
    description describe() const override {
        return {"draw", "Draw as DOT, or through Graphviz to .svg, .png or .pdf",
                "graph.edges order.txt --what layers -o layers.svg"};
    }

    void add_options(option_list& options, request& wanted) override {
        add_constraints(options, wanted);
        add_search_options(options, wanted);
        options.add_choice<picture>("--what", "What to draw (default graph)",
                                    {{"graph", picture::graph},
                                     {"cliques", picture::cliques},
                                     {"tree", picture::tree},
                                     {"layers", picture::layers},
                                     {"why", picture::why}},
                                    what_);
        options.add_text("--unit", "N",
                         "For --what layers: the structure, by its number in the trace",
                         [this](std::string const& text) {
                             unit_ = parse_count(starts_with(text, "U") ? text.substr(1) : text);
                             if (!unit_)
                                 throw error("needs a number, such as 2 or U2");
                         });
        options.add_count(
            "--max-size",
            concat("The most nodes and lines in a picture (default ", wanted.max_size, ')'),
            wanted.max_size, 1);
        options
            .add_flag("--pdag", "Keep directions, and tell given, known and forced arcs apart",
                      wanted.pdag.keeps_directions)
            .group("Partly directed graphs");
        add_pdag_options(options, wanted);
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        auto const kind = image_format(wanted.output);
        if (unit_ && what_ != picture::layers)
            throw error("--unit needs --what layers");
        if (wanted.pdag.applies() && (what_ != picture::graph || wanted.peo || wanted.exact))
            throw error("a partly directed graph is drawn without --what, --peo and --exact");
        screen.begin("drawing");
        std::ostringstream out;
        out.exceptions(std::ios::badbit);
        if (input.is_constrained() && (what_ == picture::cliques || what_ == picture::tree))
            screen.note("this picture does not depend on the constraints");
        if (what_ == picture::graph)
            throw_if_too_large(input.names.size() + input.edges.size() + input.order.pairs.size(),
                               wanted);
        if (wanted.pdag.applies()) {
            draw_pdag(out, input, wanted);
        } else if (what_ == picture::graph) {
            draw_graph(out, input, wanted, screen);
        } else if (what_ == picture::layers) {
            draw_layers(out, input, wanted, unit_, screen);
        } else if (what_ == picture::why) {
            draw_why(out, input, wanted, screen);
        } else if (what_ == picture::cliques) {
            auto const cg = drawable_clique_graph(input, wanted);
            boost_psop::write_graphviz_cliques(out, cg, input.name_map(),
                                               "Clique graph: separators in blue");
        } else {
            auto const tree = boost_psop::clique_tree(input.g);
            throw_if_too_large(num_vertices(tree) + num_edges(tree), wanted);
            boost_psop::write_graphviz_cliques(out, tree, input.name_map(),
                                               "Clique tree: separators in blue");
        }
        screen.begin("running Graphviz");
        return {status::yes, kind ? render(out.str(), *kind) : out.str()};
    }

private:
    picture what_ = picture::graph;
    std::optional<std::size_t> unit_;
};

} // namespace

std::unique_ptr<subcommand> make_draw() {
    return std::make_unique<draw_command>();
}

} // namespace psop
