#include "player/scenery.hpp"

#include <boost_psop/clique_tree.hpp>

#include <algorithm>
#include <set>

namespace psop::player {
namespace {

// How much is readable in half of a laptop's screen.
constexpr std::size_t most_vertices = 60;     // A graph of no more is shown whole.
constexpr std::size_t most_constrained = 30;  // Of a larger one: up to here, the ends of pairs,
constexpr std::size_t most_with_context = 12; // and up to here, their neighbours.
constexpr std::size_t most_panel_items = 10;

} // namespace

scenery::scenery(trace_file const& trace)
    : g(make_graph(static_cast<vertex>(trace.names.size()), trace.edges)), trace_(trace),
      is_shown_(trace.names.size()) {
    for (any_event const& event : trace.events)
        if (auto const* const order = std::get_if<input_event>(&event))
            order_ = order;
    choose_vertices();
    draw_graph();
    draw_clique_tree();
}

void scenery::show(vertex v, std::size_t limit) {
    if (shown_count_ < limit && !is_shown_[v]) {
        is_shown_[v] = true;
        ++shown_count_;
    }
}

// The most telling come first, since each kind gets only the room that the earlier ones leave.
void scenery::choose_vertices() {
    auto const show_pair = [&](vertex_pair pair, std::size_t limit) {
        if (shown_count_ + !shows(pair.first) + !shows(pair.second) <= limit)
            for (vertex const v : {pair.first, pair.second})
                show(v, limit);
    };
    if (auto const* const why = trace_.why()) {
        for (auto const& step : why->steps) {
            show_pair({step.vertex, step.later.front()}, most_vertices);
            show_pair(step.constraint.value_or(vertex_pair(step.vertex, step.later.back())),
                      most_vertices);
        }
        for (auto const& step : why->steps)
            for (vertex const v : step.separator)
                show(v, most_constrained);
    }
    for (auto const& pinned : {order_->first, order_->last})
        if (pinned)
            show(*pinned, most_vertices);
    for (any_event const& event : trace_.events)
        if (auto const* const drop = std::get_if<drop_event>(&event))
            show_pair(drop->constraint, most_constrained);
    for (vertex_pair const& pair : order_->pairs)
        show_pair(pair, most_constrained);

    is_constrained_ = is_shown_;
    for (auto const& [u, v] : trace_.edges)
        if (is_constrained_[u] != is_constrained_[v])
            show(is_constrained_[u] ? v : u, most_with_context);
    for (any_event const& event : trace_.events)
        if (auto const* const visit = std::get_if<visit_event>(&event))
            show(visit->v, most_with_context);
    if (is_shown_.size() <= most_vertices || shown_count_ == 0)
        for (vertex v = 0; v < is_shown_.size(); ++v)
            show(v, is_shown_.size() <= most_vertices ? most_vertices : most_with_context);
    if (std::count(is_constrained_.begin(), is_constrained_.end(), true) == 0)
        is_constrained_ = is_shown_;
}

void scenery::draw_graph() {
    std::vector<picture_edge> edges;
    edges.reserve(trace_.edges.size());
    for (auto const& [u, v] : trace_.edges)
        edges.push_back({u, v});
    drawn_graph = fold(is_shown_, edges, "vertex", "vertices");
    drawn_graph.title = concat("Graph: ", counted(is_shown_.size(), "vertex", "vertices"), ", ",
                               counted(edges.size(), "edge", "edges"));
    for (picture_node& node : drawn_graph.nodes) {
        vertex_set const members(node.items.begin(), node.items.end());
        node.tip =
            node.is_box ? label(members, 300) : shortened(printable(trace_.names[members[0]]), 300);
        if (!node.is_box)
            node.lines = {shortened(node.tip, 16)};
    }
    auto const add_line = [&](std::optional<vertex> v, std::string const& text) {
        if (v && shows(*v))
            drawn_graph.nodes[drawn_graph.node_of[*v]].lines.push_back(text);
    };
    for (std::size_t tier = 0; tier < order_->tiers.size(); ++tier)
        for (vertex const v : order_->tiers[tier])
            if (shows(v))
                add_line(v, concat("tier ", tier + 1));
    add_line(order_->first, "first");
    add_line(order_->last, "last");
}

void scenery::draw_clique_tree() {
    if (is_shown_.empty() || (!trace_.has_input && trace_.edges.empty()) ||
        !boost_psop::is_chordal(g))
        return;
    auto const tree = boost_psop::clique_tree(g);
    std::vector<panel_item> items;
    std::vector<bool> is_placed(is_shown_.size());
    for (std::size_t k = 0; k < num_vertices(tree); ++k) {
        panel_item& item = items.emplace_back(panel_item{"", tree[k].members});
        std::sort(item.vertices.begin(), item.vertices.end());
        for (vertex const v : item.vertices) {
            item.is_wanted = item.is_wanted || (is_constrained_[v] && !is_placed[v]);
            is_placed[v] = true;
        }
    }
    std::vector<picture_edge> links;
    for (auto const edge : boost::make_iterator_range(edges(tree)))
        links.push_back(
            {boost::source(edge, tree), target(edge, tree), label(tree[edge].separator, 12)});
    tree_panel_ = add_panel("Clique tree", items, links, "clique", "cliques");
    auto const& nodes = panels.back().nodes;
    for (std::size_t node = 0; node < nodes.size() && !nodes[node].is_box; ++node)
        clique_of_node_[node] = items[nodes[node].items[0]].vertices;
}

std::size_t scenery::add_panel(std::string title, std::vector<panel_item> const& items,
                               std::vector<picture_edge> const& edges, char const* one,
                               char const* several) {
    std::vector<bool> is_drawn(items.size(), !is_folded() || items.size() <= most_panel_items);
    for (std::size_t i = 0, drawn = 0; i < items.size() && drawn < most_panel_items; ++i)
        if (items[i].is_wanted) {
            is_drawn[i] = true;
            ++drawn;
        }
    picture& panel = panels.emplace_back(fold(is_drawn, edges, one, several));
    panel.title = concat(title, ": ", counted(items.size(), one, several));
    panel.is_layered = true;
    for (picture_node& node : panel.nodes) {
        std::set<std::size_t> held;
        for (std::size_t const i : node.items)
            for (vertex const v : items[i].vertices)
                held.insert(drawn_graph.node_of[v]);
        node.holds.assign(held.begin(), held.end());
        if (node.is_box)
            continue;
        panel_item const& item = items[node.items[0]];
        node.tip = label(item.vertices, 300);
        if (!item.name.empty())
            node.lines.push_back(item.name);
        node.lines.push_back(item.cliques == 1 && !item.vertices.empty()
                                 ? label(item.vertices, 18)
                                 : counted(item.cliques, "clique", "cliques"));
    }
    return panels.size() - 1;
}

std::string scenery::label(vertex_set set, std::size_t room) const {
    std::string text;
    if (set.size() <= room) {
        std::sort(set.begin(), set.end());
        for (vertex const v : set)
            append_cell(text.append(text.empty() ? "" : " "), trace_.names[v]);
        if (set.size() == 1 || shortened(text, room) == text)
            return shortened(text, room);
    }
    return counted(set.size(), "vertex", "vertices");
}

bool scenery::shows_any(vertex_set const& set) const {
    return std::any_of(set.begin(), set.end(), [&](vertex v) { return shows(v); });
}

std::vector<std::size_t> scenery::cliques_holding(vertex_set set) const {
    std::sort(set.begin(), set.end());
    std::vector<std::size_t> found;
    for (auto const& [node, members] : clique_of_node_)
        if (!set.empty() && std::includes(members.begin(), members.end(), set.begin(), set.end()))
            found.push_back(node);
    return found;
}

std::string scenery::remark() const {
    std::string text;
    if (is_folded()) {
        text = concat(
            "Shown are ", shown_count_, " of ", is_shown_.size(),
            " vertices, first of all those that the constraints touch. The other ",
            is_shown_.size() - shown_count_,
            " are folded into dotted boxes, as are cliques, units and steps that lie among them.");
        auto const hidden = std::count_if(order_->pairs.begin(), order_->pairs.end(),
                                          [&](vertex_pair pair) { return !shows(pair); });
        if (hidden > 0)
            text += concat(" Pairs without an arrow: ", hidden, '.');
    }
    if (!trace_.has_input)
        text += " This trace lacks the graph and the order, so the page has only the cliques and "
                "pairs that its events name.";
    return std::string(trim(text));
}

} // namespace psop::player
