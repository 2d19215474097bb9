#include "formats/dot_screen.hpp"
#include "formats/labels.hpp"
#include "formats/readers.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <cgraph.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <unordered_map>

namespace psop {
namespace {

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
    for (std::string_view const prefix : {"Error: ", "Warning: ", "<unknown>: "})
        cause.remove_prefix(starts_with(cause, prefix) ? prefix.size() : 0);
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
              starts_with(after, " of ") ? "; put the name in quotes"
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
    add_marked_edge(graph, ends, mark, file, 0, arrows);
}

void offer_dot_labels(vertex_labels& labels, Agnode_t* node, vertex v, std::string const& name) {
    for (auto const& attribute : labels.attributes()) {
        auto value = dot_attribute(node, attribute);
        value.remove_prefix(!value.empty() && value.front() == name_shield ? 1 : 0);
        labels.offer(v, attribute, value == "\\N" ? name : std::string(value));
    }
}

graph_file copy_cgraph(Agraph_t* parsed, source const& file, graph_options const& options) {
    graph_file graph;
    vertex_labels labels(options);
    std::unordered_map<Agnode_t*, vertex> vertex_of;
    for (auto* node = agfstnode(parsed); node != nullptr; node = agnxtnode(parsed, node)) {
        auto const name = dot_vertex_name(node);
        vertex_of[node] = graph.names.intern(name);
        if (dot_attribute(node, "psop_name").empty())
            offer_dot_labels(labels, node, vertex_of[node], name);
    }
    for (auto* node = agfstnode(parsed); node != nullptr; node = agnxtnode(parsed, node))
        for (auto* edge = agfstout(parsed, node); edge != nullptr; edge = agnxtout(parsed, edge))
            if (dot_attribute(edge, "psop_constraint") != "true")
                add_dot_edge(graph, edge, {vertex_of[node], vertex_of[aghead(edge)]}, file,
                             options.arrows);
    labels.apply(graph.names, file, named_by::id);
    return graph;
}

// Out of memory, a newer cgraph says so and exits with status 1, which here would mean "no".
bool is_in_cgraph = false;

Agraph_t* parse_dot(std::string_view& unread, Agdisc_t& discipline) {
    [[maybe_unused]] static int const registered = std::atexit([] {
        if (is_in_cgraph)
            std::_Exit(2);
    });
    is_in_cgraph = true;
    Agraph_t* const parsed = agread(&unread, &discipline);
    is_in_cgraph = false;
    return parsed;
}

} // namespace

graph_file read_dot(source const& file, graph_options const& options) {
    auto attributes = vertex_labels(options).attributes();
    attributes.insert(attributes.end(),
                      {"dir", "arrowhead", "arrowtail", "key", "psop_name", "psop_constraint"});
    auto const pieces = screened_dot(file, attributes);
    Agiodisc_t input = AgIoDisc;
    input.afread = feed_cgraph;
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &input;
    agseterr(AGWARN);
    agseterrf(collect_cgraph_message);
    agwarningf("%s", ""); // Makes cgraph allocate its message buffer while there is memory.
    cgraph_messages.clear();

    graph_file graph;
    std::size_t count = 0;
    for (std::string_view unread : pieces) {
        // Reading on past a fault leaves nothing behind in an older cgraph's scanner.
        while (std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> const parsed{
            parse_dot(unread, discipline), agclose})
            if (++count == options.graph_number && cgraph_messages.empty())
                graph = copy_cgraph(parsed.get(), file, options);
        raise_cgraph_messages(file);
    }
    announce_choice(file, options, count);
    check_limits(graph, file, 0);
    return graph;
}

} // namespace psop
