#pragma once

#include "console.hpp"
#include "orders/vertex_files.hpp"
#include "request.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace psop {

/// Holds each edge in both directions.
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
    std::optional<std::vector<std::uint32_t>> tiers;
    std::optional<vertex> first, last;
    std::vector<vertex> ordering;

    bool is_constrained() const { return !order.pairs.empty() || tiers || first || last; }

    auto name_map() const {
        return boost::make_function_property_map<vertex>([this](vertex v) { return names[v]; });
    }

    /// Calls `use` with all the constraints as one `before`.
    template <class Use>
    auto with_constraints(Use use) const {
        auto const pin_last = [&](auto const& before) {
            return last ? use(boost_psop::with_last(before, *last)) : use(before);
        };
        auto const pin_ends = [&](auto const& before) {
            return first ? pin_last(boost_psop::with_first(before, *first)) : pin_last(before);
        };
        if (!tiers)
            return pin_ends(order.pairs);
        auto const ranks =
            boost::make_iterator_property_map(tiers->begin(), get(boost::vertex_index, g));
        return pin_ends(boost_psop::order_from_ranks(ranks, order.pairs));
    }
};

problem read_problem(request const& wanted, console& screen);

/// For each pair, which file or option requires its first vertex before its second.
std::vector<std::string> origins_of(std::vector<vertex_pair> const& pairs, problem const& input,
                                    request const& wanted);

} // namespace psop
