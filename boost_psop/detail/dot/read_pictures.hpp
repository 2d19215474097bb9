#ifndef BOOST_PSOP_DETAIL_DOT_READ_PICTURES_HPP
#define BOOST_PSOP_DETAIL_DOT_READ_PICTURES_HPP

// Turns the caller's graphs and names into what dot_pictures.hpp draws.

#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/bgl/requirements.hpp>
#include <boost_psop/detail/dot/dot_pictures.hpp>
#include <boost_psop/search_picture.hpp>

#include <boost/range/iterator_range.hpp>

#include <algorithm>
#include <sstream>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop::detail {

template <class CliqueGraph>
using members_of = decltype(std::declval<CliqueGraph const&>()[vertex_of<CliqueGraph>()].members);

template <class CliqueGraph>
struct needs_bundled_members : std::bool_constant<is_valid<members_of, CliqueGraph>> {
    static auto complain() {
        static_assert(needs_bundled_members::value,
                      "boost_psop: expected the result of clique_graph or clique_tree");
    }
};

template <class NameMap, class CliqueGraph>
struct needs_member_names : needs_readable_map<NameMap, element_of<members_of<CliqueGraph>>> {};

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

template <class Graph, class Numbering, class NameMap>
drawn_search read_search(Graph const& g, Numbering const& numbering, NameMap const& name_map,
                         search_picture<vertex_of<Graph>> const& picture) {
    drawn_search dense;
    dense.graph = read_graph(g, numbering);
    for (vertex_id v = 0; v < numbering.size(); ++v)
        dense.names.push_back(name_text(name_map, numbering.descriptor(v)));
    dense.ordering = read_vertices(numbering, picture.ordering);
    dense.hole = read_vertices(numbering, picture.hole);
    for (auto const& [u, v] : picture.before)
        dense.before.insert({numbering.id(u), numbering.id(v)});
    for (auto const& [u, v] : picture.conflict)
        dense.conflict.insert({numbering.id(u), numbering.id(v)});
    dense.remarks.resize(numbering.size());
    for (auto const& [v, text] : picture.remarks) {
        auto& remark = dense.remarks[numbering.id(v)];
        remark += (remark.empty() ? "" : ", ") + text;
    }
    return dense;
}

/// `cliques` numbers the clique graph that the structures divide.
template <class LayerStructure, class Numbering, class NameMap>
drawn_layers read_layers(std::vector<LayerStructure> const& structures, Numbering const& cliques,
                         NameMap const& name_map) {
    drawn_layers layers;
    for (auto const& ls : structures) {
        add_separator_links(layers.links, ls, number_vertices(ls), name_map,
                            to_index(layers.units.size()));
        for (auto const u : boost::make_iterator_range(vertices(ls))) {
            auto& unit = layers.units.emplace_back();
            unit.layer = ls[u].layer;
            for (auto const& k : ls[u].cliques)
                unit.cliques.push_back(cliques.id(k));
        }
    }
    return layers;
}

} // namespace boost_psop::detail

#endif
