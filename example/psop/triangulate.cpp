#include "commands.hpp"
#include "io/limits.hpp"
#include "io/writing.hpp"
#include "problem.hpp"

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

} // namespace

answer triangulate(problem const& input, request const& wanted, console& screen) {
    screen.begin("choosing an elimination order");
    auto const ordering = low_fill_ordering(input, wanted.minimal);

    screen.begin("adding edges");
    auto const fill = boost_psop::elimination_fill(input.g, ordering);
    if (fill.edges > max_edges - input.edges.size())
        throw error(concat("the result would gain ", fill.edges, " edges, and pass the limit of ",
                           max_edges));
    std::vector<vertex_pair> edges;
    edges.reserve(input.edges.size() + fill.edges);
    edges = input.edges;
    boost_psop::elimination_fill(input.g, ordering, std::back_inserter(edges));
    simplify(edges, input.names.size());
    screen.note(concat("fill edges: ", fill.edges, ", largest clique: ", fill.largest_clique));
    return {status::yes, edge_list_text(input.names, edges, wanted.output)};
}

} // namespace psop
