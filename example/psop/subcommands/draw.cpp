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

std::string search_caption(search_result const& result, request const& wanted) {
    std::string const kind = wanted.ordering_name();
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

/// Returns the number of nodes and lines.
std::size_t draw_layers(std::ostream& out, problem const& input, request const& wanted,
                        std::optional<std::size_t> unit, console& screen) {
    boost_psop::units_choice<vertex> const choice{
        unit, search(input, wanted, screen, [] { return false; }).ordering};
    if (wanted.peo)
        screen.note("--peo chooses the root; the colours tell where an MCS can begin");
    return input.with_constraints([&](auto const& before) {
        return boost_psop::write_graphviz_units(out, input.g, before, input.name_map(), choice);
    });
}

void draw_why(std::ostream& out, problem const& input, request const& wanted, console& screen) {
    auto const why = find_explanation(input, wanted);
    std::string const caption =
        why ? concat("Why no ", wanted.ordering_name(), " respects the order; ",
                     wanted.explaining_command(), " has the steps")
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
        add_peo(options, wanted);
        add_exact(options, wanted);
        for (option const added : add_budget_options(options, wanted))
            added.needs("--exact");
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
        options.add_count("--max-size",
                          concat("The most nodes and lines in a picture (default ", max_size_, ')'),
                          max_size_, 1);
        options
            .add_flag("--pdag", "Keep directions, and tell given, known and forced arcs apart",
                      wanted.pdag.keeps_directions)
            .group("Partly directed graphs");
        add_pdag_options(options, wanted);
    }

    void check_options(request const& wanted) const override {
        image_format(wanted.output); // Refuses an extension that it does not know.
        if (unit_ && what_ != picture::layers)
            throw error("--unit needs --what layers");
        if (wanted.pdag.applies() && (what_ != picture::graph || wanted.peo || wanted.exact))
            throw error("a partly directed graph is drawn without --what, --peo and --exact");
        if (what_ == picture::why && wanted.exact)
            throw error("--what why excludes --exact: only a no on a chordal graph is explained");
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        screen.begin("drawing");
        std::ostringstream out;
        out.exceptions(std::ios::badbit);
        if (what_ == picture::graph) {
            throw_if_too_large(input.names.size() + input.edges.size() + input.order.pairs.size());
            if (wanted.pdag.applies())
                draw_pdag(out, input, wanted);
            else
                draw_graph(out, input, wanted, screen);
        } else if (what_ == picture::layers) {
            throw_if_too_large(draw_layers(out, input, wanted, unit_, screen));
        } else if (what_ == picture::why) {
            draw_why(out, input, wanted, screen);
        } else {
            if (input.is_constrained() || wanted.peo || wanted.exact)
                screen.note("this picture does not depend on the constraints, --peo or --exact");
            draw_cliques(out, input);
        }
        screen.begin("running Graphviz");
        auto const kind = image_format(wanted.output);
        return {status::yes, kind ? render(out.str(), *kind) : out.str()};
    }

private:
    void throw_if_too_large(std::size_t parts) const {
        if (parts > max_size_)
            throw error(concat("too large to draw: the picture has at least ", parts,
                               " nodes and lines, and the limit is ", max_size_,
                               ". --max-size N raises it, but Graphviz may then take very long"));
    }

    void draw_cliques(std::ostream& out, problem const& input) const {
        if (what_ == picture::tree) {
            auto const tree = boost_psop::clique_tree(input.g);
            throw_if_too_large(num_vertices(tree) + num_edges(tree));
            boost_psop::write_graphviz_cliques(out, tree, input.name_map(),
                                               "Clique tree: separators in blue");
            return;
        }
        // A clique graph can be quadratic in the graph, so it is measured before it is built.
        auto const size = boost_psop::clique_graph_size(input.g);
        throw_if_too_large(size.cliques + size.edges);
        boost_psop::write_graphviz_cliques(out, boost_psop::clique_graph(input.g), input.name_map(),
                                           "Clique graph: separators in blue");
    }

    picture what_ = picture::graph;
    std::size_t max_size_ = 1000;
    std::optional<std::size_t> unit_;
};

} // namespace

std::unique_ptr<subcommand> make_draw() {
    return std::make_unique<draw_command>();
}

} // namespace psop
