#include "formats/readers.hpp"
#include "text/limits.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <cgraph.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <unordered_map>

namespace psop {
namespace {

// cgraph forgets a name that begins with '%', so such a name travels behind this character.
constexpr char name_shield = '\x01';

/// The offset just past the string, HTML string or comment at `at`, or past the one character
/// there. npos when it never closes.
std::size_t skip_dot_token(std::string_view text, std::size_t at) {
    auto const rest = text.substr(at);
    if (starts_with(rest, "/*")) {
        auto const end = text.find("*/", at + 2);
        return end == std::string_view::npos ? end : end + 2;
    }
    if (starts_with(rest, "//") || rest.front() == '#')
        return std::min(text.find('\n', at), text.size());
    if (rest.front() == '"') {
        for (++at; at < text.size(); at += text[at] == '\\' ? 2U : 1U)
            if (text[at] == '"')
                return at + 1;
        return std::string_view::npos;
    }
    if (rest.front() == '<') {
        for (std::size_t depth = 0; at < text.size(); ++at) {
            depth += text[at] == '<' ? 1U : 0U;
            if (text[at] == '>' && --depth == 0)
                return at + 1;
        }
        return std::string_view::npos;
    }
    return at + 1;
}

// Refuses what would exhaust cgraph's stack, or what it would take for the end of the file.
std::string screened_dot(source const& file) {
    auto const text = file.text();
    std::string screened;
    std::size_t depth = 0;
    bool continues_string = false;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
        char const c = text[at];
        end = skip_dot_token(text, at);
        if (end == std::string_view::npos)
            file.fail(file.line_at(at), "the ", c == '/' ? "comment" : "string",
                      " that opens here never closes; the file may be truncated");
        if (c == '{' && ++depth > max_nesting)
            file.fail(file.line_at(at), "braces nest deeper than the limit of ", max_nesting);
        if (c == '@' || (c == '}' && depth-- == 0))
            file.fail(file.line_at(at), "unexpected '", c, "'");
        screened += c;
        if ((c == '"' || c == '<') && !std::exchange(continues_string, false) &&
            (text[at + 1] == '%' || text[at + 1] == name_shield))
            screened += name_shield;
        continues_string = continues_string || c == '+';
        screened += text.substr(at + 1, end - at - 1);
    }
    if (depth > 0)
        file.fail(file.line_at(text.size() - 1), "the file is truncated before its closing '}'");
    return screened + '\n';
}

// cgraph reports through a plain function, with no room for a context.
std::string cgraph_messages;

int collect_cgraph_message(char* message) {
    if (starts_with(message, "memory allocation failure")) {
        // cgraph would go on to use the null pointer.
        std::fputs("psop: out of memory\n", stderr);
        std::_Exit(2);
    }
    if (cgraph_messages.size() < 4096)
        cgraph_messages += message;
    return 0;
}

int feed_cgraph(void* channel, char* buffer, int capacity) {
    auto& unread = *static_cast<std::string_view*>(channel);
    std::size_t const count = unread.copy(buffer, static_cast<std::size_t>(capacity));
    unread.remove_prefix(count);
    return static_cast<int>(count);
}

// A warning counts too: the one that cgraph gives splits a name such as 1a into two vertices.
void raise_cgraph_messages(source const& file) {
    std::string const messages = std::exchange(cgraph_messages, {});
    if (messages.empty())
        return;
    std::string_view cause = messages;
    cause = cause.substr(0, cause.find('\n'));
    if (auto const colon = cause.find(": "); colon != std::string_view::npos)
        cause.remove_prefix(colon + 2);
    constexpr std::string_view marker = " in line ";
    auto const place = cause.find(marker);
    if (place == std::string_view::npos)
        file.fail(0, printable(cause));
    auto after = cause.substr(place + marker.size());
    auto const line = parse_count(take_word(after)).value_or(0);
    if (starts_with(cause, "memory exhausted"))
        file.fail(line,
                  "this chain of edges is too long for Graphviz's parser; split the statement");
    file.fail(line, printable(cause.substr(0, place)),
              starts_with(after, " of input") ? "; put the name in quotes"
                                              : printable(after.substr(0, 80)));
}

std::string_view dot_attribute(void* object, std::string name) {
    char const* const value = agget(object, name.data());
    return value == nullptr ? "" : value;
}

// boost_psop's pictures keep each exact name in `psop_name`, with ~XX for awkward bytes.
std::string dot_vertex_name(Agnode_t* node) {
    std::string_view name = dot_attribute(node, "psop_name");
    if (!starts_with(name, "=")) {
        name = agnameof(node);
        return std::string(name.substr(!name.empty() && name.front() == name_shield ? 1 : 0));
    }
    std::string decoded;
    for (std::size_t i = 1; i < name.size(); ++i) {
        unsigned byte = static_cast<unsigned char>(name[i]);
        if (name[i] == '~' && i + 2 < name.size()) {
            std::from_chars(&name[i + 1], &name[i + 1] + 2, byte, 16);
            i += 2;
        }
        decoded += static_cast<char>(byte);
    }
    return decoded;
}

// An edge points to each end at which Graphviz would draw an arrowhead.
void add_dot_edge(graph_file& graph, Agedge_t* edge, vertex_pair ends, source const& file,
                  directions arrows) {
    auto way = dot_attribute(edge, "dir");
    if (way.empty())
        way = agisdirected(agraphof(edge)) != 0 ? "forward" : "none";
    auto const mark_at = [&](char const* attribute, char const* ways, char arrow) {
        auto const shape = dot_attribute(edge, attribute);
        return !is_one_of(way, ways) || shape == "none" ? '-' : shape == "odot" ? 'o' : arrow;
    };
    std::string const mark{mark_at("arrowtail", "back both", '<'), '-',
                           mark_at("arrowhead", "forward both", '>')};
    if (mark == "-->")
        graph.details.arcs.push_back(ends);
    else if (mark == "<--")
        graph.details.arcs.emplace_back(ends.second, ends.first);
    else if (mark == "---" || arrows == directions::dropped)
        graph.edges.push_back(ends);
    else
        refuse_edge_mark(file, 0, mark);
}

graph_file copy_cgraph(Agraph_t* parsed, source const& file, directions arrows) {
    graph_file graph;
    std::unordered_map<Agnode_t*, vertex> vertex_of;
    for (auto* node = agfstnode(parsed); node != nullptr; node = agnxtnode(parsed, node))
        vertex_of[node] = graph.names.intern(dot_vertex_name(node));
    for (auto* node = agfstnode(parsed); node != nullptr; node = agnxtnode(parsed, node))
        for (auto* edge = agfstout(parsed, node); edge != nullptr; edge = agnxtout(parsed, edge))
            if (dot_attribute(edge, "psop_constraint") != "true")
                add_dot_edge(graph, edge, {vertex_of[node], vertex_of[aghead(edge)]}, file, arrows);
    return graph;
}

} // namespace

graph_file read_dot(source const& file, graph_options const& options) {
    std::string const text = screened_dot(file);
    std::string_view unread = text;
    Agiodisc_t input = AgIoDisc;
    input.afread = feed_cgraph;
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &input;
    agseterr(AGWARN);
    agseterrf(collect_cgraph_message);
    agwarningf("%s", ""); // Makes cgraph allocate its message buffer while there is memory.
    cgraph_messages.clear();
    agsetfile(nullptr); // Counts lines from 1 again.

    // Reading to the end, even past a fault, leaves nothing behind in cgraph's global scanner.
    graph_file graph;
    std::size_t count = 0;
    while (std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> const parsed{agread(&unread, &discipline),
                                                                      agclose})
        if (++count == options.graph_number && cgraph_messages.empty())
            graph = copy_cgraph(parsed.get(), file, options.arrows);
    raise_cgraph_messages(file);
    announce_choice(file, options, count);
    check_limits(graph, file, 0);
    return graph;
}

} // namespace psop
