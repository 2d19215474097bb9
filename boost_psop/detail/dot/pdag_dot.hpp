#ifndef BOOST_PSOP_DETAIL_DOT_PDAG_DOT_HPP
#define BOOST_PSOP_DETAIL_DOT_PDAG_DOT_HPP

// Takes a partly directed graph and what is known of it. Gives its DOT. Each kind of line has a
// stroke of its own as well as a colour.

#include <boost_psop/detail/bgl/name_text.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/dot/dot_pictures.hpp>
#include <boost_psop/pdag_picture.hpp>

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace boost_psop::detail {

struct drawn_pdag {
    std::vector<std::string> names;
    std::vector<std::string> remarks;
    std::set<vertex_id> stalled;
    std::set<constraint> listed; ///< An undirected edge is here both ways.
    std::map<constraint, arc_cause> forced;
    std::set<constraint> before;
    std::set<constraint> conflict;

    bool is_listed(vertex_id u, vertex_id v) const { return listed.count({u, v}) > 0; }
};

template <class Graph, class Numbering, class NameMap>
drawn_pdag read_pdag_picture(Graph const& g, Numbering const& numbering, NameMap const& name_map,
                             pdag_picture<vertex_of<Graph>> const& picture) {
    drawn_pdag drawn;
    dense_graph const arcs = detail::copy_out_edges(g, numbering);
    for (vertex_id v = 0; v < numbering.size(); ++v) {
        drawn.names.push_back(detail::name_text(name_map, numbering.descriptor(v)));
        for (vertex_id w : arcs[v])
            if (w != v)
                drawn.listed.insert({v, w});
    }
    drawn.remarks.resize(numbering.size());
    for (auto const& [v, text] : picture.remarks) {
        std::string& own = drawn.remarks[numbering.id(v)];
        own += (own.empty() ? "" : ", ") + text;
    }
    for (auto const& v : picture.stalled)
        drawn.stalled.insert(numbering.id(v));
    for (auto const& told : picture.arcs) {
        constraint const ends{numbering.id(told.from), numbering.id(told.to)};
        if (!drawn.is_listed(ends.earlier, ends.later) ||
            drawn.forced.count({ends.later, ends.earlier}) > 0)
            BOOST_THROW_EXCEPTION(boost::bad_graph(
                "the picture has an arc that the graph cannot have: " + drawn.names[ends.earlier] +
                " -> " + drawn.names[ends.later]));
        drawn.forced[ends] = told.cause;
    }
    for (auto const& [u, v] : picture.before)
        drawn.before.insert({numbering.id(u), numbering.id(v)});
    for (auto const& [u, v] : picture.conflict)
        drawn.conflict.insert({numbering.id(u), numbering.id(v)});
    return drawn;
}

class pdag_dot_writer {
public:
    explicit pdag_dot_writer(drawn_pdag const& picture) : picture_(picture) {}

    std::string dot(std::string_view caption) {
        index const n = to_index(picture_.names.size());
        std::string body = "  node [shape=ellipse, width=0.55, height=0.45, margin=0.05];\n";
        for (vertex_id v = 0; v < n; ++v)
            body += node_statement(v);
        for (constraint ends : picture_.listed)
            body += edge_statement(ends);
        body += "  edge [psop_constraint=true, constraint=false];\n";
        for (constraint pair : picture_.before)
            if (picture_.conflict.count(pair) == 0 && !is_arc(pair))
                body += line(pair, order_pair);
        for (constraint pair : picture_.conflict)
            body += line(pair, conflicting);
        std::string legend;
        for (auto const& [kind, words] : used_)
            legend += (legend.empty() ? "" : "\\n") + std::string(words);
        return dot_opening(caption, dot_layout(n, lines_, "nodesep=0.45, ranksep=0.45"), legend) +
               body + "}\n";
    }

private:
    struct look {
        int place; ///< In the legend.
        char const* attributes;
        char const* legend;
    };

    static constexpr look given{0, R"(dir=forward, color="#1b1f24", psop_arc=given)",
                                "Black: an arc of the graph"};
    static constexpr look known{1, R"(dir=forward, color="#1f5fbf", penwidth=2.5, psop_arc=known)",
                                "Thick blue: a known arc"};
    static constexpr look forced{
        2, R"(dir=forward, color="#c26a00", style=dashed, penwidth=1.6, psop_arc=forced)",
        "Dashed orange: a forced arc, with the number of Meek's rule if one applies"};
    static constexpr look undirected{3, R"(color="#8c959f")", "Grey: an undirected edge"};
    static constexpr look order_pair{4, R"(dir=forward, color="#1f5fbf", style=dotted)",
                                     "Dotted blue: a pair of the order"};
    static constexpr look conflicting{5,
                                      R"(dir=forward, color="#d1242f", style=dotted, penwidth=2.5)",
                                      "Dotted red: a pair of the conflict"};

    static std::string node(vertex_id v) { return 'v' + std::to_string(v); }

    bool is_arc(constraint ends) const {
        return picture_.forced.count(ends) > 0 || (picture_.is_listed(ends.earlier, ends.later) &&
                                                   !picture_.is_listed(ends.later, ends.earlier));
    }

    std::string node_statement(vertex_id v) const {
        std::string const& remark = picture_.remarks[v];
        return "  " + node(v) + " [label=\"" + dot_label(picture_.names[v]) +
               (remark.empty() ? "" : "\\n" + dot_label(remark)) +
               "\", psop_name=" + dot_exact(picture_.names[v]) +
               (picture_.stalled.count(v) > 0 ? R"(, color="#d1242f", penwidth=2.5)" : "") + "];\n";
    }

    /// Empty for one of the two listings of an undirected edge.
    std::string edge_statement(constraint ends) {
        constraint const reverse{ends.later, ends.earlier};
        if (picture_.listed.count(reverse) == 0)
            return line(ends, given);
        auto const found = picture_.forced.find(ends);
        if (found == picture_.forced.end())
            return ends < reverse && !is_arc(reverse) ? line(ends, undirected) : "";
        arc_cause const cause = found->second;
        if (cause == arc_cause::given || cause == arc_cause::known)
            return line(ends, cause == arc_cause::given ? given : known);
        if (cause == arc_cause::reverse_refuted)
            return line(ends, forced);
        int const rule = static_cast<int>(cause) - static_cast<int>(arc_cause::meek_1) + 1;
        return line(ends, forced,
                    R"(, fontcolor="#c26a00", label=" )" + std::to_string(rule) + '"');
    }

    std::string line(constraint ends, look const& how, std::string const& more = {}) {
        ++lines_;
        used_[how.place] = how.legend;
        return dot_edge(node(ends.earlier), node(ends.later), how.attributes + more);
    }

    drawn_pdag const& picture_;
    std::size_t lines_ = 0;
    std::map<int, char const*> used_;
};

} // namespace boost_psop::detail

#endif
