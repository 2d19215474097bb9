// Node-link JSON, as NetworkX, D3, Cytoscape, vis.js and graphology write it.

#include "formats/labels.hpp"
#include "formats/readers.hpp"
#include "text/line_reader.hpp"

#include <boost/property_tree/json_parser.hpp>
#include <boost/property_tree/ptree.hpp>

#include <sstream>

namespace psop {
namespace {

using json_value = boost::property_tree::ptree;
using json_items = std::vector<json_value::value_type const*>;

// Boost's parser recurses on each level, and does not know the NaN and Infinity that Python writes.
std::string screened_json(source const& file) {
    auto const text = file.text();
    std::string screened;
    std::size_t depth = 0;
    bool in_string = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        char const c = text[at];
        if (!in_string &&
            (starts_with(text.substr(at), "NaN") || starts_with(text.substr(at), "Infinity"))) {
            if (ends_with(screened, "-"))
                screened.pop_back();
            screened += "null";
            at += c == 'N' ? 2 : 7;
            continue;
        }
        screened += c;
        if (in_string && c == '\\')
            screened += text.substr(++at, 1);
        else if (c == '"')
            in_string = !in_string;
        else if (!in_string && contains("[{", c) && ++depth > max_nesting)
            file.fail(file.line_at(at), "brackets nest deeper than the limit of ", max_nesting);
        else if (!in_string && contains("]}", c) && depth > 0)
            --depth;
    }
    if (depth > 0)
        file.fail(file.line_at(text.size() - 1),
                  "the file is truncated before its closing bracket");
    return screened;
}

json_value parse_json(source const& file) {
    std::istringstream in(screened_json(file));
    json_value document;
    try {
        boost::property_tree::read_json(in, document);
    } catch (boost::property_tree::json_parser_error const& fault) {
        file.fail(fault.line(), "malformed JSON: ", fault.message(),
                  "; --format names another format");
    }
    return document;
}

/// The first of the blank-separated `keys` that the object has.
json_value const* member(json_value const& object, std::string_view keys) {
    while (!keys.empty())
        if (auto const found = object.find(std::string(take_word(keys)));
            found != object.not_found())
            return &found->second;
    return nullptr;
}

// Cytoscape wraps each node and edge.
json_value const& fields_of(json_value const& item) {
    auto const* const data = member(item, "data");
    return data != nullptr && member(item, "id key source from") == nullptr ? *data : item;
}

// A tuple comes as an array, and is named as Python prints it.
// NOLINTNEXTLINE(misc-no-recursion): no deeper than max_nesting
std::string json_name(json_value const& value) {
    if (value.empty())
        return value.data();
    std::string name;
    for (auto const& part : value)
        name += (name.empty() ? "(" : ", ") + json_name(part.second);
    return name + ')';
}

bool is_json_edge(json_value const& item) {
    return member(fields_of(item), "source from") != nullptr &&
           member(fields_of(item), "target to") != nullptr;
}

// In an array of both, what has one end and no name is a faulty edge rather than a node.
bool is_meant_as_edge(json_value const& item) {
    return is_json_edge(item) || (member(fields_of(item), "source from target to") != nullptr &&
                                  member(fields_of(item), "id key name label") == nullptr);
}

class json_reader {
public:
    json_reader(source const& file, graph_options const& options)
        : file_(file), options_(options), labels_(options) {}

    graph_file read(json_value const& document) {
        json_value const* body = &document;
        if (auto const* const inner = member(document, "elements graph");
            inner != nullptr && member(document, "nodes vertices links edges") == nullptr)
            body = inner;
        auto const* const nodes = member(*body, "nodes vertices");
        auto const* const edges = member(*body, "links edges");
        auto const* const adjacency = member(*body, "adjacency");
        if (member(*body, "links") != nullptr && member(*body, "edges") != nullptr)
            file_.note(0, "the graph has 'links', so its 'edges' are ignored");
        if (edges != nullptr && !edges->data().empty() && edges->data() != "null")
            file_.fail(0, "expected an array of edges, found ", cited(edges->data()));
        json_items node_items, edge_items;
        if (edges != nullptr || (nodes != nullptr && adjacency != nullptr)) {
            collect(nodes, node_items);
            collect(edges, edge_items);
        } else {
            // One array holds nodes and edges alike.
            for (auto const& item : *body)
                (item.first.empty() && is_meant_as_edge(item.second) ? edge_items : node_items)
                    .push_back(&item);
            if (edge_items.empty())
                file_.fail(0, "this JSON has no 'nodes' with 'links' or 'edges'; save the graph as "
                              "node-link data");
        }
        is_directed_ = states_direction(document) || states_direction(*body) ||
                       options_.arrows == directions::by_column;
        for (auto const* item : node_items)
            add_node(*item);
        auto const ends = edges == nullptr && adjacency != nullptr ? adjacent_ends(*adjacency)
                                                                   : listed_ends(edge_items);
        add_edges(ends, nodes != nullptr || !node_items.empty());
        check_limits(graph_, file_, 0);
        labels_.apply(graph_.names, file_, named_by::id);
        return std::move(graph_);
    }

private:
    static void collect(json_value const* array, json_items& items) {
        if (array != nullptr)
            for (auto const& item : *array)
                items.push_back(&item);
    }

    static bool states_direction(json_value const& object) {
        auto const* const flag = member(object, "directed");
        auto const* const settings = member(object, "options");
        auto const* const type = settings == nullptr ? nullptr : member(*settings, "type");
        return (flag != nullptr && flag->data() == "true") ||
               (type != nullptr && is_one_of(type->data(), "directed mixed"));
    }

    void add_node(json_value::value_type const& item) {
        vertex const v = graph_.names.size();
        auto const& fields = fields_of(item.second);
        auto const* const id = member(fields, "id key");
        auto const* const name = id != nullptr ? id : member(fields, "name label");
        bool const is_bare = fields.empty() ? !fields.data().empty() : fields.front().first.empty();
        may_be_places_ = may_be_places_ && id == nullptr && item.first.empty();
        auto const text = !item.first.empty() ? item.first
                          : name != nullptr   ? json_name(*name)
                          : is_bare           ? json_name(fields)
                                              : std::to_string(v);
        if (graph_.names.intern(text) != v)
            file_.fail(0, "a second node has the id ", cited(text));
        for (auto const& [key, value] : fields)
            if (value.data() != "null")
                labels_.offer(v, key, json_name(value));
    }

    // An edge's own word overrides the graph's.
    bool is_arc(json_value const& fields) const {
        if (auto const* const flag = member(fields, "directed");
            flag != nullptr && is_one_of(flag->data(), "true false"))
            return flag->data() == "true";
        auto const* const flag = member(fields, "undirected");
        return is_directed_ && (flag == nullptr || flag->data() != "true");
    }

    // An array under a key may be a column or a list of neighbours, and so may a long one.
    void check_pair(json_value::value_type const& item, std::size_t size) const {
        constexpr std::size_t most_values = 4; // NetworkX's two ends, key and attributes.
        if (!item.first.empty() || size > most_values)
            file_.fail(0, "cannot tell whether the array ",
                       item.first.empty() ? concat("of ", size, " values") : cited(item.first),
                       " is one edge; write each edge with a 'source' and a 'target'");
        if (size > 2)
            file_.note(0,
                       "each array is read as one edge, and what follows its two ends is ignored");
    }

    std::vector<std::string> listed_ends(json_items const& items) {
        std::vector<std::string> ends;
        for (auto const* item : items) {
            auto const& fields = fields_of(item->second);
            bool const is_pair = fields.size() >= 2 && fields.front().first.empty();
            if (is_pair)
                check_pair(*item, fields.size());
            else if (!is_json_edge(item->second))
                file_.fail(0, "edge ", ends.size() / 2 + 1, " lacks its 'source' or its 'target'");
            are_arcs_.push_back(is_arc(fields));
            for (auto const* end :
                 {is_pair ? &fields.begin()->second : member(fields, "source from"),
                  is_pair ? &std::next(fields.begin())->second : member(fields, "target to")}) {
                auto const* const id = member(*end, "id"); // D3 puts the node itself there.
                ends.push_back(json_name(id == nullptr ? *end : *id));
            }
        }
        return ends;
    }

    std::vector<std::string> adjacent_ends(json_value const& lists) {
        if (lists.size() != graph_.names.size())
            file_.fail(0, "'adjacency' has ", lists.size(), " lists for ", graph_.names.size(),
                       " nodes");
        std::vector<std::string> ends;
        vertex v = 0;
        for (auto const& list : lists) {
            for (auto const& neighbour : list.second) {
                auto const* const id = member(neighbour.second, "id");
                are_arcs_.push_back(is_arc(neighbour.second));
                ends.push_back(graph_.names[v]);
                ends.push_back(json_name(id == nullptr ? neighbour.second : *id));
            }
            ++v;
        }
        return ends;
    }

    // Older writers give each end as a place in the list of nodes.
    bool are_places(std::vector<std::string> const& ends) const {
        bool all_are_ids = true, some_is_id = false, readings_differ = false;
        for (auto const& end : ends) {
            auto const place = parse_count(end);
            if (!place || *place >= graph_.names.size())
                return false;
            auto const v = graph_.names.find(end);
            all_are_ids = all_are_ids && v;
            some_is_id = some_is_id || v;
            readings_differ = readings_differ || v != *place;
        }
        if (all_are_ids && readings_differ && may_be_places_)
            file_.fail(0, "cannot tell whether the ends of the edges are names of nodes or their "
                          "places in the list; give each node an 'id'");
        return !all_are_ids && (may_be_places_ || !some_is_id);
    }

    void add_edges(std::vector<std::string> const& ends, bool has_nodes) {
        bool const by_place = has_nodes && are_places(ends);
        if (by_place)
            file_.note(0, "the ends of the edges are read as places in the list of nodes, from 0");
        auto const vertex_at = [&](std::size_t i) {
            if (by_place)
                return static_cast<vertex>(parse_count(ends[i]).value_or(0));
            if (!has_nodes && ends[i] == "null")
                file_.fail(0, "an end of edge ", i / 2 + 1,
                           " is null; list the lone vertices under 'nodes'");
            auto const v = has_nodes ? graph_.names.find(ends[i]) : graph_.names.intern(ends[i]);
            if (!v)
                file_.fail(0, "edge ", i / 2 + 1, ": ", graph_.names.unknown_message(ends[i]));
            return *v;
        };
        for (std::size_t i = 0; i < ends.size(); i += 2) {
            vertex const u = vertex_at(i);
            (are_arcs_[i / 2] ? graph_.details.arcs : graph_.edges)
                .emplace_back(u, vertex_at(i + 1));
        }
    }

    source const& file_;
    graph_options const& options_;
    graph_file graph_;
    vertex_labels labels_;
    bool is_directed_ = false;
    std::vector<bool> are_arcs_; ///< For each two ends.
    bool may_be_places_ = true;  ///< No node has an id.
};

} // namespace

bool is_json(source const& file) {
    auto text = file.text();
    auto const next_sign = [&] {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
        char const sign = text.empty() ? '\0' : text.front();
        text.remove_prefix(text.empty() ? 0 : 1);
        return sign;
    };
    char const first = next_sign();
    if (first == '[')
        return contains("[{", next_sign());
    if (first != '{' || next_sign() != '"')
        return false;
    text.remove_prefix(std::min(text.find('"'), text.size()));
    next_sign(); // The closing quote.
    return next_sign() == ':';
}

graph_file read_json(source const& file, graph_options const& options) {
    return json_reader(file, options).read(parse_json(file));
}

} // namespace psop
