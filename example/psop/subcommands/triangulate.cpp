#include "output/writing.hpp"
#include "problem.hpp"
#include "subcommands/all.hpp"
#include "subcommands/shared_options.hpp"
#include "text/limits.hpp"

#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/elimination_fill.hpp>
#include <boost_psop/minimal_triangulation.hpp>

namespace psop {
namespace {

std::vector<vertex> low_fill_ordering(problem const& input, bool minimal) {
    std::vector<vertex> ordering;
    auto const out = std::back_inserter(ordering);
    if (minimal)
        boost_psop::minimal_triangulation(input.g, {}, out);
    else
        input.with_constraints(
            [&](auto const& before) { boost_psop::constrained_elimination(input.g, before, out); });
    return ordering;
}

class triangulate_command : public subcommand {
public:
    description describe() const override {
        return {"triangulate", "Add edges to make a graph chordal",
                "mesh.graph --tiers tiers.txt -o chordal.edges"};
    }

    void add_options(option_list& options, request& wanted) override {
        add_constraints(options, wanted);
        options.add_flag("--minimal", "Add no edge that could be spared (MCS-M)", minimal_)
            .excludes("ORDER")
            .excludes("--tiers")
            .excludes("--first")
            .excludes("--last");
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        screen.begin("choosing an elimination order");
        auto const ordering = low_fill_ordering(input, minimal_);

        screen.begin("adding edges");
        auto const fill = boost_psop::elimination_fill(input.g, ordering);
        if (fill.edges > max_edges - input.edges.size())
            throw error(concat("the result would gain ", fill.edges,
                               " edges, and pass the limit of ", max_edges));
        std::vector<vertex_pair> edges;
        edges.reserve(input.edges.size() + fill.edges);
        edges = input.edges;
        boost_psop::elimination_fill(input.g, ordering, std::back_inserter(edges));
        simplify(edges, input.names.size());
        screen.note(concat("fill edges: ", fill.edges, ", largest clique: ", fill.largest_clique));
        return {status::yes, edge_list_text(input.names, edges, wanted.output)};
    }

private:
    bool minimal_ = false;
};

} // namespace

std::unique_ptr<subcommand> make_triangulate() {
    return std::make_unique<triangulate_command>();
}

} // namespace psop
