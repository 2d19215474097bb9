#pragma once

#include "console.hpp"
#include "formats/td.hpp"
#include "orders/vertex_files.hpp"
#include "request.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace psop {

/// Holds each edge in both directions, but an arc of a partly directed graph in only one.
using graph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, vertex, std::size_t>;

/// Everything that the command line's files say.
struct problem {
    vertex_names names;
    std::vector<vertex_pair> edges;
    graph_details details;
    graph g;
    order_file order;
    bool order_is_knowledge = false; ///< Tetrad's, as pairs on edges.
    order_file missing_arcs;         ///< That it requires where there is no edge.
    std::optional<std::vector<std::uint32_t>> tiers;
    std::vector<tier_origin> tier_origins; ///< By vertex, if there are tiers.
    std::optional<vertex> first, last;
    std::optional<std::vector<std::uint32_t>> priorities;
    std::vector<vertex> ordering;
    std::optional<decomposition> tree; ///< If that is what the ordering's file holds.

    /// The files and options spoke of the elimination. All of the above is in visiting order.
    bool is_turned = false;

    /// A visiting order, or a pair, in the direction that the user speaks of.
    std::vector<vertex> as_spoken(std::vector<vertex> const& visits) const {
        return is_turned ? std::vector(visits.rbegin(), visits.rend()) : visits;
    }
    vertex_pair as_spoken(vertex_pair pair) const {
        return is_turned ? vertex_pair(pair.second, pair.first) : pair;
    }

    bool is_constrained() const { return !order.pairs.empty() || tiers || first || last; }

    auto name_map() const {
        return boost::make_function_property_map<vertex>([this](vertex v) { return names[v]; });
    }

    /// Calls `use` with all the constraints as one `before`. Each type of `before` costs every
    /// subcommand time to compile, so a lone --first or --last is given twice.
    template <class Use>
    auto with_constraints(Use use) const {
        if (!tiers && !first && !last)
            return use(order.pairs);
        auto const ranks = boost::make_function_property_map<vertex>(
            [this](vertex v) { return tiers ? (*tiers)[v] : 0U; });
        auto const ranked = boost_psop::order_from_ranks(ranks, order.pairs);
        if (!first && !last)
            return use(ranked);
        auto const once =
            first ? boost_psop::with_first(ranked, *first) : boost_psop::with_last(ranked, *last);
        return use(last ? boost_psop::with_last(once, *last)
                        : boost_psop::with_first(once, *first));
    }
};

/// `edges` are as simplify leaves them, so each vertex's neighbours come out sorted, and no answer
/// depends on the order of a file's lines. `one_way` lists the edges that have a direction, sorted.
graph make_graph(vertex vertex_count, std::vector<vertex_pair> const& edges,
                 std::vector<vertex_pair> const& one_way = {});

problem read_problem(request const& wanted, console& screen);

/// For a picture: each vertex's tier, and the first and the last.
std::vector<std::pair<vertex, std::string>> remarks_of(problem const& input);

} // namespace psop
