#ifndef BOOST_PSOP_PRIM_SEARCH_HPP
#define BOOST_PSOP_PRIM_SEARCH_HPP

#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/read_component.hpp>

#include <cstddef>
#include <queue>

namespace boost_psop {
namespace detail {

template <class Graph, class Numbering, class WeightMap, class Visitor>
flat_array<vertex_id> search_heaviest_first(Graph const& g, Numbering const& numbering,
                                            vertex_id start, WeightMap const& weight_map,
                                            Visitor& vis) {
    struct offer {
        map_value<WeightMap, edge_of<Graph>> weight;
        std::size_t age; // Breaks ties the same way in every standard library.
        edge_of<Graph> edge;

        bool operator<(offer const& other) const {
            return weight < other.weight || (!(other.weight < weight) && age > other.age);
        }
    };
    std::priority_queue<offer> offers;
    std::size_t offered = 0;
    flat_array<bool> is_visited(numbering.size(), false);
    flat_array<vertex_id> visited;
    auto const visit = [&](vertex_id v) {
        is_visited[v] = true;
        visited.push_back(v);
        fire<boost::on_discover_vertex>(vis, numbering.descriptor(v), g);
        for (auto const edge : boost::make_iterator_range(out_edges(numbering.descriptor(v), g)))
            if (!is_visited[numbering.id(target(edge, g))])
                offers.push({get(weight_map, edge), offered++, edge});
    };

    for (vertex_id root = start, unreached = 0; root < numbering.size(); root = unreached) {
        fire<boost::on_start_vertex>(vis, numbering.descriptor(root), g);
        visit(root);
        while (!offers.empty()) {
            auto const edge = offers.top().edge;
            offers.pop();
            if (vertex_id const v = numbering.id(target(edge, g)); !is_visited[v]) {
                fire<boost::on_tree_edge>(vis, edge, g);
                visit(v);
            }
        }
        while (unreached < numbering.size() && is_visited[unreached])
            ++unreached;
    }
    return visited;
}

template <class Graph, class WeightMap, class IndexMap, class Output>
constexpr bool require_prim_call() {
    if constexpr (require_edge_map<Graph, WeightMap>())
        return require_graph_call<Graph, IndexMap, Output>();
    else
        return false;
}

} // namespace detail

/// Writes every vertex, from `start` on, so that each ends a heaviest edge that leaves the visited
/// ones. When there is no such edge, it goes on with the next component. Weights may be of any
/// type that `<` orders. O(n + m log m). Throws unknown_vertex and unordered_value.
template <class Graph, class WeightMap, class OutputIterator, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
OutputIterator prim_search(Graph const& g, detail::vertex_argument<Graph> start,
                           WeightMap weight_map, OutputIterator out, Visitor vis = {},
                           IndexMap index_map = {}) {
    if constexpr (detail::require_prim_call<Graph, WeightMap, IndexMap, OutputIterator>() &&
                  detail::require_visitor<Visitor>()) {
        auto const numbering = detail::number_vertices(g, index_map);
        detail::check_weighted_graph(g, numbering, weight_map);
        return numbering.write(
            detail::search_heaviest_first(g, numbering, numbering.id(start), weight_map, vis), out);
    } else {
        return out;
    }
}

} // namespace boost_psop

#endif
