#ifndef BOOST_PSOP_WRITE_GRAPHVIZ_HPP
#define BOOST_PSOP_WRITE_GRAPHVIZ_HPP

#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/dot/dot_pictures.hpp>

#include <boost/range/iterator_range.hpp>

#include <ostream>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_psop {

/// What write_graphviz_search shows on a graph. Any part may be empty.
template <class Vertex>
struct search_picture {
    std::vector<Vertex> ordering;                        ///< Visit numbers, from 1.
    std::vector<std::pair<Vertex, Vertex>> before;       ///< Blue arrows.
    std::vector<std::pair<Vertex, Vertex>> conflict;     ///< Red arrows.
    std::vector<Vertex> hole;                            ///< A red cycle.
    std::vector<std::pair<Vertex, std::string>> remarks; ///< Text under a vertex's name.
    std::string caption;
};

namespace detail {

template <class NameMap, class Vertex>
std::string name_text(NameMap const& name_map, Vertex const& v) {
    std::ostringstream text;
    text << get(name_map, v);
    return text.str();
}

template <class NameMap, class Vertices>
std::string list_label(NameMap const& name_map, Vertices const& members) {
    std::vector<std::string> names;
    names.reserve(members.size());
    for (auto const& v : members)
        names.push_back(name_text(name_map, v));
    // Shorter first puts numbers in their order too.
    std::sort(names.begin(), names.end(), [](std::string const& a, std::string const& b) {
        return a.size() != b.size() ? a.size() < b.size() : a < b;
    });
    return dot_list_label(names);
}

template <class Graph, class Numbering, class NameMap>
void add_separator_links(std::vector<labelled_link>& links, Graph const& g,
                         Numbering const& numbering, NameMap const& name_map, index offset = 0) {
    for (auto const edge : boost::make_iterator_range(edges(g)))
        links.push_back({offset + numbering.id(source(edge, g)),
                         offset + numbering.id(target(edge, g)),
                         list_label(name_map, g[edge].separator)});
}

template <class CliqueGraph, class Numbering, class NameMap>
drawn_cliques read_clique_labels(CliqueGraph const& cg, Numbering const& numbering,
                                 NameMap const& name_map) {
    drawn_cliques cliques;
    for (index k = 0; k < numbering.size(); ++k)
        cliques.labels.push_back(list_label(name_map, cg[numbering.descriptor(k)].members));
    add_separator_links(cliques.links, cg, numbering, name_map);
    return cliques;
}

template <class Graph, class NameMap>
constexpr bool require_named_graph() {
    if constexpr (require_graph<Graph>())
        return require_readable_map<NameMap, vertex_of<Graph>>();
    else
        return false;
}

template <class CliqueGraph>
using members_of = decltype(std::declval<CliqueGraph const&>()[vertex_of<CliqueGraph>()].members);

template <class CliqueGraph, class NameMap>
constexpr bool require_named_cliques() {
    constexpr bool holds = is_valid<members_of, CliqueGraph>;
    static_assert(holds, "boost_psop: expected the result of clique_graph or clique_tree");
    if constexpr (holds)
        return require_readable_map<NameMap, element_of<members_of<CliqueGraph>>>();
    else
        return false;
}

} // namespace detail

/// Writes g in the DOT language, with a search drawn on it. `name_map` gives each vertex a value
/// that `<<` prints; whatever it holds is shown as text. Throws unknown_vertex and one_way_edge.
template <class Graph, class NameMap>
void write_graphviz_search(std::ostream& out, Graph const& g, NameMap name_map,
                           search_picture<detail::vertex_argument<Graph>> const& picture = {}) {
    if constexpr (detail::require_named_graph<Graph, NameMap>()) {
        auto const numbering = detail::number_vertices(g);
        detail::drawn_search dense;
        dense.graph = detail::read_graph(g, numbering);
        for (detail::vertex_id v = 0; v < numbering.size(); ++v)
            dense.names.push_back(detail::name_text(name_map, numbering.descriptor(v)));
        dense.ordering = detail::read_vertices(numbering, picture.ordering);
        dense.hole = detail::read_vertices(numbering, picture.hole);
        for (auto const& [u, v] : picture.before)
            dense.before.insert({numbering.id(u), numbering.id(v)});
        for (auto const& [u, v] : picture.conflict)
            dense.conflict.insert({numbering.id(u), numbering.id(v)});
        dense.remarks.resize(numbering.size());
        for (auto const& [v, text] : picture.remarks) {
            auto& remark = dense.remarks[numbering.id(v)];
            remark += (remark.empty() ? "" : ", ") + text;
        }
        out << detail::graph_dot(dense, picture.caption);
    }
}

/// Writes the result of clique_graph or clique_tree, with the separators on its edges. `name_map`
/// names the vertices of the original graph.
template <class CliqueGraph, class NameMap>
void write_graphviz_cliques(std::ostream& out, CliqueGraph const& cg, NameMap name_map,
                            std::string_view caption = {}) {
    if constexpr (detail::require_named_cliques<CliqueGraph, NameMap>())
        out << detail::cliques_dot(
            detail::read_clique_labels(cg, detail::number_vertices(cg), name_map), caption);
}

/// Writes layer structures of cg side by side, one for each component that is to be shown, with
/// units as clusters and layers as rows.
template <class LayerStructure, class CliqueGraph, class NameMap>
void write_graphviz_layers(std::ostream& out, std::vector<LayerStructure> const& structures,
                           CliqueGraph const& cg, NameMap name_map, std::string_view caption = {}) {
    if constexpr (detail::require_named_cliques<CliqueGraph, NameMap>()) {
        auto const cliques = detail::number_vertices(cg);
        detail::drawn_layers layers;
        for (auto const& ls : structures) {
            auto const units = detail::number_vertices(ls);
            detail::add_separator_links(layers.links, ls, units, name_map,
                                        detail::to_index(layers.units.size()));
            for (auto const u : boost::make_iterator_range(vertices(ls))) {
                auto& unit = layers.units.emplace_back();
                unit.layer = ls[u].layer;
                for (auto const& k : ls[u].cliques)
                    unit.cliques.push_back(cliques.id(k));
            }
        }
        out << detail::layers_dot(layers, detail::read_clique_labels(cg, cliques, name_map),
                                  caption);
    }
}

/// The same for one layer structure.
template <class LayerStructure, class CliqueGraph, class NameMap>
void write_graphviz_layers(std::ostream& out, LayerStructure const& ls, CliqueGraph const& cg,
                           NameMap name_map, std::string_view caption = {}) {
    write_graphviz_layers(out, std::vector<LayerStructure>(1, ls), cg, name_map, caption);
}

} // namespace boost_psop

#endif
