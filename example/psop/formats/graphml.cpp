// boost::read_graphml drops the nodes' ids, which are their names here. So this reads the XML with
// Boost.PropertyTree, as that function does, and keeps them.

#include "formats/readers.hpp"
#include "formats/xml_outline.hpp"
#include "text/quoting.hpp"

#include <boost/property_tree/ptree.hpp>
#include <boost/property_tree/xml_parser.hpp>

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

std::string xml_attribute(source const& file, xml_element const& element, std::string const& name) {
    auto const value = element.content->get_child_optional("<xmlattr>." + name);
    if (!value)
        file.fail(element.line, "<", element.tag, "> has no ", name);
    return value->data();
}

} // namespace

graph_file read_graphml(source const& file, graph_options const& options) {
    auto const lines = outline_xml(file);
    ptree const document = parse_xml(file);
    auto const elements = in_document_order(document, lines);
    if (elements.empty())
        file.fail(0, "the file has no <graphml> element");

    graph_file graph;
    std::vector<xml_element const*> edges;
    std::size_t count = 0;
    std::size_t ignored_below = SIZE_MAX;
    for (auto const& element : elements) {
        if (element.depth > ignored_below)
            continue;
        ignored_below = SIZE_MAX;
        if (element.depth == 0) {
            if (element.tag != "graphml")
                file.fail(element.line, "expected <graphml>, found ", cited(element.tag));
        } else if (element.depth == 1) {
            if (element.tag != "graph" || ++count != options.graph_number)
                ignored_below = 1;
        } else if (element.tag == "node") {
            graph.names.intern(xml_attribute(file, element, "id"));
        } else if (element.tag == "edge") {
            edges.push_back(&element);
        } else if (element.tag == "hyperedge" || element.tag == "locator") {
            file.fail(element.line, "<", element.tag, "> is not read: only nodes and edges are");
        } else if (element.tag != "graph") {
            ignored_below = element.depth;
        }
    }
    announce_choice(file, options, count);

    for (auto const* edge : edges) {
        auto const end = [&](std::string const& attribute) {
            auto const id = xml_attribute(file, *edge, attribute);
            auto const v = graph.names.find(id);
            if (!v)
                file.fail(edge->line, graph.names.unknown_message(id));
            return *v;
        };
        vertex const u = end("source");
        graph.edges.emplace_back(u, end("target"));
    }
    check_limits(graph, file, 0);
    return graph;
}

} // namespace psop
