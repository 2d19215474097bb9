// boost::read_graphml drops the nodes' ids, which are their names here. So this reads the XML with
// Boost.PropertyTree, as that function does, and keeps them.

#include "formats/labels.hpp"
#include "formats/readers.hpp"
#include "formats/xml_outline.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <boost/property_tree/ptree.hpp>
#include <boost/property_tree/xml_parser.hpp>

#include <map>
#include <sstream>

namespace psop {
namespace {

using boost::property_tree::ptree;

ptree parse_xml(source const& file) {
    namespace xml = boost::property_tree::xml_parser;
    std::istringstream in{std::string(file.text())};
    ptree document;
    try {
        xml::read_xml(in, document, xml::no_comments);
    } catch (xml::xml_parser_error const& fault) {
        file.fail(fault.line(), "malformed XML: ", fault.message());
    }
    return document;
}

struct xml_element {
    std::string_view tag; ///< Without its namespace prefix.
    ptree const* content;
    std::size_t depth;
    std::size_t line;
};

std::vector<xml_element> in_document_order(ptree const& document,
                                           std::vector<std::size_t> const& lines) {
    std::vector<xml_element> elements;
    std::vector<std::pair<ptree::const_iterator, ptree::const_iterator>> path{
        {document.begin(), document.end()}};
    while (!path.empty()) {
        if (path.back().first == path.back().second) {
            path.pop_back();
            continue;
        }
        auto const& child = *path.back().first++;
        std::string_view const tag = child.first;
        if (tag == "<xmlattr>")
            continue;
        std::size_t const line = elements.size() < lines.size() ? lines[elements.size()] : 0;
        elements.push_back({tag.substr(tag.find(':') + 1), &child.second, path.size() - 1, line});
        path.emplace_back(child.second.begin(), child.second.end());
    }
    return elements;
}

std::optional<std::string> xml_attribute(xml_element const& element, std::string const& name) {
    auto const value = element.content->get_child_optional({"<xmlattr>/" + name, '/'});
    return value ? std::optional(value->data()) : std::nullopt;
}

class graphml_reader {
public:
    graphml_reader(source const& file, graph_options const& options)
        : file_(file), options_(options), labels_(options) {}

    graph_file read(std::vector<xml_element> const& elements) {
        std::size_t ignored_below = SIZE_MAX;
        for (auto const& element : elements) {
            if (element.depth <= ignored_below)
                ignored_below = enter(element) ? SIZE_MAX : element.depth;
            else if (element.tag == "NodeLabel" && data_owner_) // yEd's
                labels_.offer(*data_owner_, "label",
                              std::string(trim_lines(element.content->data())));
        }
        announce_choice(file_, options_, graphs_);
        for (auto const& [edge, is_arc] : edges_) {
            vertex const u = end_of(*edge, "source");
            (is_arc ? graph_.details.arcs : graph_.edges).emplace_back(u, end_of(*edge, "target"));
        }
        check_limits(graph_, file_, 0);
        labels_.apply(graph_.names, file_, named_by::id);
        return std::move(graph_);
    }

private:
    struct open_element {
        std::optional<vertex> node;
        bool has_arcs = false;
    };

    static std::string_view trim_lines(std::string_view text) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
        return text.substr(0, text.find_last_not_of(" \t\n") + 1);
    }

    /// Returns whether what is inside the element may hold nodes and edges.
    bool enter(xml_element const& element) {
        path_.resize(element.depth);
        auto const parent = path_.empty() ? open_element() : path_.back();
        auto& entered = path_.emplace_back(open_element{std::nullopt, parent.has_arcs});
        data_owner_ = element.tag == "data" ? parent.node : std::nullopt;
        if (element.depth == 0) {
            if (element.tag != "graphml")
                refuse_foreign_xml(file_, element.line, element.tag);
            return true;
        }
        if (element.tag == "graph") {
            entered.has_arcs = xml_attribute(element, "edgedefault") == "directed";
            return element.depth > 1 || ++graphs_ == options_.graph_number;
        }
        if (element.depth == 1) {
            if (element.tag == "key")
                keys_[xml_attribute(element, "id").value_or("")] =
                    xml_attribute(element, "attr.name").value_or("");
            else if (!is_one_of(element.tag, "data desc"))
                note_stray(element);
            return false;
        }
        if (element.tag == "hyperedge" || element.tag == "locator")
            file_.fail(element.line, "<", element.tag, "> is not read: only nodes and edges are");
        if (element.tag == "node") {
            entered.node = graph_.names.intern(required(element, "id"));
        } else if (element.tag == "edge") {
            auto const directed = xml_attribute(element, "directed");
            edges_.emplace_back(&element,
                                directed ? is_one_of(*directed, "true 1") : parent.has_arcs);
        } else if (data_owner_) {
            offer_data(*data_owner_, element);
        } else if (!is_one_of(element.tag, "data desc port")) {
            note_stray(element);
        }
        return element.tag == "node" || element.tag == "edge";
    }

    void note_stray(xml_element const& element) const {
        file_.note(element.line, concat("GraphML has no element ", cited(element.tag),
                                        " here, so it is ignored with all that it holds"));
    }

    std::string required(xml_element const& element, std::string const& attribute) const {
        auto value = xml_attribute(element, attribute);
        if (!value)
            file_.fail(element.line, "<", element.tag, "> has no ", attribute);
        return std::move(*value);
    }

    void offer_data(vertex owner, xml_element const& data) {
        auto const key = xml_attribute(data, "key").value_or("");
        auto const declared = keys_.find(key);
        labels_.offer(owner,
                      declared == keys_.end() || declared->second.empty() ? key : declared->second,
                      data.content->data());
    }

    vertex end_of(xml_element const& edge, std::string const& attribute) const {
        auto const id = required(edge, attribute);
        auto const v = graph_.names.find(id);
        if (!v)
            file_.fail(edge.line, graph_.names.unknown_message(id));
        return *v;
    }

    source const& file_;
    graph_options const& options_;
    graph_file graph_;
    vertex_labels labels_;
    std::map<std::string, std::string> keys_; ///< The attribute that each stands for.
    std::vector<std::pair<xml_element const*, bool>> edges_;
    std::vector<open_element> path_;
    std::optional<vertex> data_owner_; ///< While inside a node's <data>.
    std::size_t graphs_ = 0;
};

} // namespace

graph_file read_graphml(source const& file, graph_options const& options) {
    auto const lines = outline_xml(file);
    ptree const document = parse_xml(file);
    auto const elements = in_document_order(document, lines);
    if (elements.empty())
        file.fail(0, "the file has no <graphml> element");
    return graphml_reader(file, options).read(elements);
}

} // namespace psop
