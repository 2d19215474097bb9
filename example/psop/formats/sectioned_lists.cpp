// LGL and the Trivial Graph Format. In both, a '#' that an edge list takes for a comment has a
// meaning.

#include "formats/labels.hpp"
#include "formats/readers.hpp"
#include "formats/readings.hpp"
#include "tables/marks.hpp"
#include "text/line_reader.hpp"

namespace psop {
namespace {

/// A line of LGL: `# vertex`, or `neighbour [weight]`.
struct lgl_line {
    bool is_head, is_valid, has_weight;
    std::string_view name;

    bool is_tuple() const { return starts_with(name, "(") && name.find(')') == name.size() - 1; }

    explicit lgl_line(std::string_view rest) : is_head(starts_with(rest, "#")) {
        rest.remove_prefix(is_head ? 1 : 0);
        rest = trim(rest);
        std::size_t const last_word = rest.find_last_of(" \t") + 1;
        has_weight = !is_head && last_word > 0 && is_number(rest.substr(last_word));
        name = has_weight ? trim(rest.substr(0, last_word)) : rest;
        is_valid = !name.empty() && (is_tuple() || name.find_first_of(" \t") == name.npos);
    }
};

std::string_view unquoted(std::string_view text) {
    bool const is_quoted = text.size() > 1 && text.front() == '"' && text.back() == '"';
    return is_quoted ? text.substr(1, text.size() - 2) : text;
}

} // namespace

graph_file read_lgl(source const& file, graph_options const& options) {
    graph_file graph;
    auto& edges = unmarked_pairs(graph, options);
    std::optional<vertex> head;
    for (line_reader lines(file); lines.next_content("");) {
        lgl_line const line(lines.rest());
        if (!line.is_valid || (!line.is_head && !head))
            lines.fail("expected LGL's '# VERTEX'", head ? " or 'NEIGHBOUR [WEIGHT]'" : "",
                       ", found ", cited(lines.rest()), "; --format edges reads an edge list");
        vertex const v = graph.names.intern(line.name);
        if (line.is_head)
            head = v;
        else
            edges.emplace_back(*head, v);
        check_limits(graph, file, lines.number());
    }
    return graph;
}

std::optional<claim> weigh_lgl(source const& file, graph_options const& options) {
    vertex_names heads, neighbours;
    std::size_t rows = 0, weights = 0, first_line = 0;
    std::string_view head;
    bool heads_are_numbers = true, rows_are_words = true, has_fraction = false;
    for (line_reader lines(file); lines.next_content("");) {
        lgl_line const line(lines.rest());
        if (!line.is_valid ||
            (!line.is_head && (head.empty() || (line.has_weight && line.name == head))))
            return std::nullopt;
        if (line.is_head) {
            first_line = head.empty() ? lines.number() : first_line;
            heads.intern(head = line.name);
            heads_are_numbers = heads_are_numbers && is_number(head);
            continue;
        }
        if ((line.name.find_first_of(",;|") != line.name.npos && !line.is_tuple()) ||
            find_mark(line.name, false))
            return std::nullopt;
        neighbours.intern(line.name);
        rows_are_words = rows_are_words && !is_number(line.name);
        has_fraction = has_fraction || contains(lines.rest().substr(line.name.size()), '.');
        weights += line.has_weight ? 1U : 0U;
        ++rows;
    }
    if (rows == 0 || (weights > 0 && weights < rows))
        return std::nullopt;
    bool recurs = false;
    for (vertex v = 0; v < heads.size(); ++v)
        recurs = recurs || neighbours.find(heads[v]);
    bool const is_clear = heads.size() > 1 && (recurs || weights == 0);
    // `# edges` above `1 2` is a comment above an edge, and above `oak 2` it may be.
    bool const may_be_comments = !is_clear && weights > 0 && !heads_are_numbers;
    if (may_be_comments && !rows_are_words)
        return std::nullopt;
    bool const is_faint = may_be_comments && heads.size() < 2 && !has_fraction;
    return claim{is_clear   ? evidence::clear
                 : is_faint ? evidence::faint
                            : evidence::mixed,
                 first_line, "LGL", "pass --format lgl",
                 [&file, &options] { return read_lgl(file, options); }};
}

graph_file read_tgf(source const& file, graph_options const& options) {
    graph_file graph;
    vertex_labels labels(options);
    line_reader lines(file);
    while (lines.next_content("") && lines.rest() != "#") {
        auto const id = lines.word();
        vertex const v = graph.names.size();
        if (graph.names.intern(id) != v)
            lines.fail("vertex ", cited(id),
                       " is listed twice before the line '#'; --format edges reads an edge list");
        labels.offer(v, "label", std::string(unquoted(trim(lines.rest()))));
    }
    auto& edges = unmarked_pairs(graph, options);
    auto const end = [&] {
        auto const id = lines.word();
        auto const v = graph.names.find(id);
        if (id.empty())
            lines.fail_expecting("the second end of an edge", id);
        if (!v)
            lines.fail(graph.names.unknown_message(id));
        return *v;
    };
    while (lines.next_content("#")) {
        vertex const u = end();
        edges.emplace_back(u, end());
    }
    check_limits(graph, file, 0);
    labels.apply(graph.names, file, named_by::label);
    return graph;
}

std::optional<claim> weigh_tgf(source const& file, graph_options const& options) {
    if (file.text().find("\n#") == std::string_view::npos)
        return std::nullopt;
    vertex_names ids;
    std::vector<std::string_view> labels;
    line_reader lines(file);
    while (lines.next_content("") && lines.rest() != "#") {
        if (vertex const v = ids.size();
            starts_with(lines.rest(), "#") || ids.intern(lines.word()) != v)
            return std::nullopt;
        labels.push_back(trim(lines.rest()));
    }
    std::size_t const line = lines.number();
    if (lines.rest() != "#" || labels.empty())
        return std::nullopt;
    bool is_clear = false;
    for (; lines.next_content("#"); is_clear = true)
        if (!ids.find(lines.word()) || !ids.find(lines.word()))
            return std::nullopt;
    if (!is_clear && (!parse_count(ids[0]) || is_number(labels.front())))
        return std::nullopt;
    // A label that is another vertex may be the second end of an edge.
    for (vertex v = 0; v < ids.size(); ++v)
        is_clear = is_clear && ids.find(take_word(labels[v])).value_or(v) == v;
    return claim{is_clear ? evidence::clear : evidence::mixed, line, "the Trivial Graph Format",
                 "pass --format tgf", [&file, &options] { return read_tgf(file, options); }};
}

} // namespace psop
