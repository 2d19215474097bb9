#pragma once

#include "formats/graph_file.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace command_test {

struct kept_notes : psop::reporter {
    std::string text;
    void note(std::string const& message) override { text += message + '\n'; }
};

/// What came of reading a file: a summary or "error: ...", and the notes.
struct outcome {
    std::string result;
    std::string notes;
};

template <class Read>
outcome try_reading(std::string const& file_name, std::string const& bytes, Read read) {
    kept_notes notes;
    try {
        std::string result = read(psop::source(file_name, bytes, notes));
        return {result, notes.text};
    } catch (psop::error const& fault) {
        return {std::string("error: ") + fault.what(), notes.text};
    }
}

/// "a-b b-c d": the edges and the isolated vertices, sorted by name.
inline std::string summary(psop::graph_file const& graph) {
    std::vector<std::string> parts;
    std::vector<bool> has_edge(graph.names.size());
    for (auto const& [u, v] : graph.edges) {
        parts.push_back(std::min(graph.names[u], graph.names[v]) + '-' +
                        std::max(graph.names[u], graph.names[v]));
        has_edge[u] = has_edge[v] = true;
    }
    for (psop::vertex v = 0; v < graph.names.size(); ++v)
        if (!has_edge[v])
            parts.push_back(graph.names[v]);
    std::sort(parts.begin(), parts.end());
    std::string text;
    for (auto const& part : parts)
        text += (text.empty() ? "" : " ") + part;
    return text;
}

inline outcome graph_of(std::string const& file_name, std::string const& bytes,
                        psop::graph_options const& options = {}) {
    return try_reading(file_name, bytes,
                       [&](auto const& file) { return summary(psop::read_graph(file, options)); });
}

inline boost::test_tools::predicate_result says(std::string const& text, std::string const& part) {
    boost::test_tools::predicate_result result(text.find(part) != std::string::npos);
    result.message() << '"' << text << "\" lacks \"" << part << '"';
    return result;
}

inline boost::test_tools::predicate_result refuses(outcome const& read, std::string const& cause) {
    return read.result.rfind("error: ", 0) == 0 ? says(read.result, cause)
                                                : says(read.result, "error: ");
}

inline std::string sample(std::string const& name) {
    return psop::read_bytes(PSOP_SOURCE_DIR "/test/command/samples/" + name);
}

/// Names that mean something to one of the formats, to a shell, to Graphviz or to a terminal.
inline std::vector<std::string> hostile_names() {
    using namespace std::string_literals;
    return {"",           " ",
            " padded ",   "two words",
            "a,b",        "a;b",
            "a\tb",       "line\nbreak",
            "cr\rlf",     "#",
            "C#",         "%",
            "%1",         "a<b",
            "<",          ">",
            "->",         "--",
            "-",          "\"",
            "say \"x\"",  "$\"x\"",
            "\\",         "ends\\",
            "\\N",        "\\x41",
            "&amp;",      "&x;",
            "<b>x</b>",   "$(touch hit)",
            "`x`",        "```",
            "'",          "~41",
            "\x1b[31m",   "nul\0"s,
            "\xff\xfe",   "\xef\xbb\xbf",
            "\xc2\xa0",   "\xef\xbf\xbf",
            "Zo\xc3\xab", "\xe5\x9b\xbe",
            "source",     "target",
            "before",     "after",
            "vertex",     "Total",
            "p",          "graph",
            "{",          "}",
            "[",          "sep=;",
            "A_",         ":Fa",
            "*Vertices",  "7",
            "07"};
}

} // namespace command_test
