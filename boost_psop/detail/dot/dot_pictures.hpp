#ifndef BOOST_PSOP_DETAIL_DOT_DOT_PICTURES_HPP
#define BOOST_PSOP_DETAIL_DOT_DOT_PICTURES_HPP

// The DOT of each picture, from dense numbers and plain names.

#include <boost_psop/detail/dense/dense_order.hpp>
#include <boost_psop/detail/dot/dot_text.hpp>

#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace boost_psop::detail {

/// `legend` is the inside of a label, and follows the caption.
inline std::string dot_opening(std::string_view caption, char const* settings,
                               std::string const& legend = {}) {
    return "graph {\n  graph [fontname=\"Helvetica\", fontsize=12, pad=0.15, " +
           std::string(settings) + ", label=\"" + dot_label(caption, 200) +
           (caption.empty() || legend.empty() ? "" : "\\n") + legend +
           "\"];\n"
           "  node [fontname=\"Helvetica\", fontsize=13, style=\"filled,rounded\", "
           "fillcolor=\"#eef2f7\", color=\"#55606e\"];\n"
           "  edge [fontname=\"Helvetica\", fontsize=11, color=\"#55606e\", "
           "fontcolor=\"#1f5fbf\"];\n";
}

/// dot's rows read best, but it can take minutes to route many lines across them.
inline char const* dot_layout(std::size_t nodes, std::size_t lines, char const* in_rows) {
    constexpr std::size_t most_cycles = 60;
    return lines <= nodes + most_cycles
               ? in_rows
               : "layout=neato, overlap=false, sep=\"+12\", outputorder=edgesfirst";
}

inline std::string dot_edge(std::string const& from, std::string const& to,
                            std::string const& attributes = {}) {
    return "  " + from + " -- " + to + (attributes.empty() ? "" : " [" + attributes + ']') + ";\n";
}

struct drawn_search {
    std::vector<std::string> names;
    dense_graph graph;
    flat_array<vertex_id> ordering;
    flat_array<vertex_id> hole;
    std::set<constraint> before;
    std::set<constraint> conflict;
    std::vector<std::string> remarks;
};

inline std::string graph_dot(drawn_search const& picture, std::string_view caption) {
    auto const node = [](vertex_id v) { return 'v' + std::to_string(v); };
    std::string const alarm = R"(color="#d1242f", penwidth=2.5)";
    index const n = picture.graph.size();
    std::vector<index> visit(n, none);
    for (index step = 0; step < picture.ordering.size(); ++step)
        visit[picture.ordering[step]] = step;
    std::vector<vertex_id> next_on_hole(n, none);
    for (std::size_t i = 0; i < picture.hole.size(); ++i)
        next_on_hole[picture.hole[i]] = picture.hole[(i + 1) % picture.hole.size()];

    std::size_t const lines =
        picture.graph.items.size() / 2 + picture.before.size() + picture.conflict.size();
    std::string dot =
        dot_opening(caption, dot_layout(n, lines, "rankdir=LR, nodesep=0.35, ranksep=0.35"));
    dot += "  node [shape=ellipse, width=0.55, height=0.55, margin=0.04];\n";
    for (vertex_id v = 0; v < n; ++v) {
        dot += "  " + node(v) + " [label=\"" + dot_label(picture.names[v]);
        if (visit[v] != none)
            dot += "\\n#" + std::to_string(visit[v] + 1);
        if (!picture.remarks[v].empty())
            dot += "\\n" + dot_label(picture.remarks[v]);
        dot += "\", psop_name=" + dot_exact(picture.names[v]);
        dot += next_on_hole[v] == none ? "];\n" : ", " + alarm + "];\n";
    }
    // dot puts the first end of an edge on the left, so the search runs from left to right.
    for (vertex_id v = 0; v < n; ++v)
        for (vertex_id w : picture.graph[v])
            if (std::pair(visit[v], v) < std::pair(visit[w], w))
                dot += dot_edge(node(v), node(w),
                                next_on_hole[v] == w || next_on_hole[w] == v ? alarm : "");

    dot += "  edge [psop_constraint=true, dir=forward, style=dashed, constraint=false, "
           "color=\"#1f5fbf\", penwidth=1.4];\n";
    for (constraint pair : picture.before)
        if (picture.conflict.count(pair) == 0)
            dot += dot_edge(node(pair.earlier), node(pair.later));
    for (constraint pair : picture.conflict)
        dot += dot_edge(node(pair.earlier), node(pair.later), alarm);
    return dot + "}\n";
}

struct labelled_link {
    index from;
    index to;
    std::string label;
};

/// A clique graph or a clique tree. An empty label stands for an empty separator.
struct drawn_cliques {
    std::vector<std::string> labels;
    std::vector<labelled_link> links;
};

inline std::string dot_clique_id(index k) {
    return 'k' + std::to_string(k);
}

inline std::string clique_statement(drawn_cliques const& cliques, index k) {
    return "  " + dot_clique_id(k) + " [shape=box, height=0.4, label=\"" + cliques.labels[k] +
           "\"];\n";
}

inline std::string cliques_dot(drawn_cliques const& cliques, std::string_view caption) {
    std::string dot = dot_opening(caption, dot_layout(cliques.labels.size(), cliques.links.size(),
                                                      "nodesep=0.4, ranksep=0.35"));
    for (index k = 0; k < cliques.labels.size(); ++k)
        dot += clique_statement(cliques, k);
    for (auto const& link : cliques.links)
        dot += dot_edge(dot_clique_id(std::min(link.from, link.to)),
                        dot_clique_id(std::max(link.from, link.to)),
                        link.label.empty() ? "style=dotted" : "label=\" " + link.label + " \"");
    return dot + "}\n";
}

struct drawn_unit {
    flat_array<index> cliques;
    std::size_t layer = 0;
};

/// The units of any number of layer structures. Links join units.
struct drawn_layers {
    std::vector<drawn_unit> units;
    std::vector<labelled_link> links;
};

/// `members` holds, for each layer, its nodes with "; " before each.
inline std::string layer_rows_dot(std::map<std::size_t, std::string> const& members) {
    std::string dot;
    std::string previous;
    for (auto const& [layer, nodes] : members) {
        std::string const name = "layer" + std::to_string(layer);
        dot += "  " + name + R"( [shape=plaintext, style="", fontcolor="#55606e", label="layer )" +
               std::to_string(layer) + "\"];\n";
        dot.append("  { rank=same; ").append(name).append(nodes).append(" }\n");
        if (!previous.empty())
            dot += dot_edge(previous, name, "style=invis");
        previous = name;
    }
    return dot;
}

inline std::string layers_dot(drawn_layers const& layers, drawn_cliques const& cliques,
                              std::string_view caption) {
    auto const cluster = [](index u) { return "cluster" + std::to_string(u); };
    std::string dot =
        dot_opening(caption, "newrank=true, compound=true, nodesep=0.45, ranksep=0.6");
    std::vector<index> unit_of(cliques.labels.size(), none);
    std::map<std::size_t, std::string> rows;
    for (index u = 0; u < layers.units.size(); ++u) {
        dot += "  subgraph " + cluster(u) +
               " {\n    graph [label=\"\", style=\"filled,rounded\", fillcolor=\"#fff6dd\", "
               "color=\"#c9a227\"];\n";
        for (index k : layers.units[u].cliques) {
            dot += "  " + clique_statement(cliques, k);
            unit_of[k] = u;
            rows[layers.units[u].layer] += "; " + dot_clique_id(k);
        }
        dot += "  }\n";
    }
    dot += layer_rows_dot(rows);
    // A line between two units runs between cliques that hold its separator.
    std::map<arc, arc> anchors;
    for (auto const& link : cliques.links) {
        arc const units{unit_of[link.from], unit_of[link.to]};
        anchors.insert({units, {link.from, link.to}});
        anchors.insert({{units.to, units.from}, {link.to, link.from}});
    }
    for (auto link : layers.links) {
        if (layers.units[link.from].layer > layers.units[link.to].layer)
            std::swap(link.from, link.to);
        bool const in_one_bag = layers.units[link.from].layer == layers.units[link.to].layer;
        auto const found = anchors.find({link.from, link.to});
        if (found == anchors.end())
            BOOST_THROW_EXCEPTION(boost::bad_graph("the layer structure joins two units whose "
                                                   "cliques the clique graph does not join"));
        arc const anchor = found->second;
        // The units of a bag meet in the separator that the line from their parent shows.
        dot += dot_edge(dot_clique_id(anchor.from), dot_clique_id(anchor.to),
                        "ltail=" + cluster(link.from) + ", lhead=" + cluster(link.to) +
                            (in_one_bag ? ", constraint=false, style=dashed"
                                        : ", label=\" " + link.label + " \""));
    }
    return dot + "}\n";
}

} // namespace boost_psop::detail

#endif
