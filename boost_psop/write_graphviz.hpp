#ifndef BOOST_PSOP_WRITE_GRAPHVIZ_HPP
#define BOOST_PSOP_WRITE_GRAPHVIZ_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/dot/read_pictures.hpp>
#include <boost_psop/search_picture.hpp>

#include <ostream>
#include <string_view>
#include <vector>

namespace boost_psop {

/// Writes g in the DOT language, with a search drawn on it. `name_map` gives each vertex a value
/// that `<<` prints; whatever it holds is shown as text. Throws unknown_vertex and one_way_edge.
template <class Graph, class NameMap>
void write_graphviz_search(std::ostream& out, Graph const& g, NameMap name_map,
                           search_picture<detail::vertex_of<Graph>> const& picture = {}) {
    using call =
        detail::checked_call<detail::needs_readable_map<NameMap, detail::vertex_of<Graph>>>;
    call::on(g, detail::no_index_map(), [&](auto const& numbering) {
        out << detail::graph_dot(detail::read_search(g, numbering, name_map, picture),
                                 picture.caption);
    });
}

/// Writes the result of clique_graph or clique_tree, with the separators on its edges. `name_map`
/// names the vertices of the original graph.
template <class CliqueGraph, class NameMap>
void write_graphviz_cliques(std::ostream& out, CliqueGraph const& cg, NameMap name_map,
                            std::string_view caption = {}) {
    using call = detail::checked_call<detail::needs_bundled_members<CliqueGraph>,
                                      detail::needs_member_names<NameMap, CliqueGraph>>;
    call::on(cg, detail::no_index_map(), [&](auto const& numbering) {
        out << detail::cliques_dot(detail::read_clique_labels(cg, numbering, name_map), caption);
    });
}

/// Writes layer structures of cg side by side, one for each component that is to be shown, with
/// units as clusters and layers as rows.
template <class LayerStructure, class CliqueGraph, class NameMap>
void write_graphviz_layers(std::ostream& out, std::vector<LayerStructure> const& structures,
                           CliqueGraph const& cg, NameMap name_map, std::string_view caption = {}) {
    using call = detail::checked_call<detail::needs_bundled_members<CliqueGraph>,
                                      detail::needs_member_names<NameMap, CliqueGraph>>;
    call::on(cg, detail::no_index_map(), [&](auto const& numbering) {
        auto const layers = detail::read_layers(structures, numbering, name_map);
        out << detail::layers_dot(layers, detail::read_clique_labels(cg, numbering, name_map),
                                  caption);
    });
}

/// The same for one layer structure.
template <class LayerStructure, class CliqueGraph, class NameMap>
void write_graphviz_layers(std::ostream& out, LayerStructure const& ls, CliqueGraph const& cg,
                           NameMap name_map, std::string_view caption = {}) {
    write_graphviz_layers(out, std::vector<LayerStructure>(1, ls), cg, name_map, caption);
}

} // namespace boost_psop

#endif
