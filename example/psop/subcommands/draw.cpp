#include "output/graphviz.hpp"
#include "subcommands/all.hpp"
#include "subcommands/search.hpp"
#include "subcommands/shared_options.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/clique_graph_size.hpp>
#include <boost_psop/clique_tree.hpp>
#include <boost_psop/is_chordal.hpp>
#include <boost_psop/layer_structure.hpp>
#include <boost_psop/write_graphviz.hpp>

namespace psop {
namespace {

enum class picture { graph, cliques, tree, layers };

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
    throw_if_too_large(input.names.size() + input.edges.size() + input.order.pairs.size(), wanted);
    boost_psop::search_picture<vertex> shown;
    shown.before = input.order.pairs;
    for (vertex v = 0; input.tiers && v < input.names.size(); ++v)
        shown.remarks.emplace_back(v, concat("tier ", (*input.tiers)[v] + 1));
    if (input.first)
        shown.remarks.emplace_back(*input.first, "first");
    if (input.last)
        shown.remarks.emplace_back(*input.last, "last");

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

// Each component is rooted at the first of its cliques that the search completes.
void draw_layers(std::ostream& out, problem const& input, request const& wanted, console& screen) {
    auto const cg = drawable_clique_graph(input, wanted);
    auto const ordering = search(input, wanted, screen).ordering;
    if (ordering.size() < input.names.size())
        screen.note("no ordering meets the constraints, so they do not choose the root");
    std::vector<std::size_t> step_of(input.names.size());
    for (std::size_t step = 0; step < ordering.size(); ++step)
        step_of[ordering[step]] = step;
    std::vector<std::pair<std::size_t, std::size_t>> by_completion;
    for (std::size_t k = 0; k < num_vertices(cg); ++k) {
        std::size_t completed = 0;
        for (vertex const v : cg[k].members)
            completed = std::max(completed, step_of[v]);
        by_completion.emplace_back(completed, k);
    }
    std::sort(by_completion.begin(), by_completion.end());

    std::vector<decltype(boost_psop::layer_structure(cg, std::size_t{0}))> structures;
    std::vector<bool> drawn(num_vertices(cg));
    for (auto const& [completed, root] : by_completion) {
        if (drawn[root])
            continue;
        auto const& ls = structures.emplace_back(boost_psop::layer_structure(cg, root));
        for (std::size_t u = 0; u < num_vertices(ls); ++u)
            for (auto const k : ls[u].cliques)
                drawn[k] = true;
    }
    boost_psop::write_graphviz_layers(out, structures, cg, input.name_map(),
                                      "Layer structure: units in yellow, separators in blue");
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
                                     {"layers", picture::layers}},
                                    what_);
        options.add_count(
            "--max-size",
            concat("The most nodes and lines in a picture (default ", wanted.max_size, ')'),
            wanted.max_size, 1);
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        auto const kind = image_format(wanted.output);
        screen.begin("drawing");
        std::ostringstream out;
        out.exceptions(std::ios::badbit);
        if (input.is_constrained() && (what_ == picture::cliques || what_ == picture::tree))
            screen.note("this picture does not depend on the constraints");
        if (what_ == picture::graph) {
            draw_graph(out, input, wanted, screen);
        } else if (what_ == picture::layers) {
            draw_layers(out, input, wanted, screen);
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
};

} // namespace

std::unique_ptr<subcommand> make_draw() {
    return std::make_unique<draw_command>();
}

} // namespace psop
