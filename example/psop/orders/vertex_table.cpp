#include "orders/vertex_table.hpp"

#include "tables/separator.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {

table_layout vertex_table::find_layout(column_finder find) const {
    if (auto layout = stated_layout(find))
        return *layout;
    for (std::size_t i = 0; i < head().size(); ++i) {
        auto const& candidate = head()[i];
        auto const columns = candidate.is_chain ? std::nullopt : find(candidate);
        if (!columns) {
            if (is_vertex(candidate[0]) || candidate.is_chain)
                break;
            continue;
        }
        auto const& first = candidate[(*columns)[0]];
        auto const& second = candidate[(*columns)[1]];
        if (!is_vertex(first) && !is_vertex(second))
            return with_header(i, columns);
        if (is_vertex(first) != is_vertex(second) && i == 0)
            file().fail(candidate.line,
                        names_.unknown_message((is_vertex(first) ? second : first).text),
                        ". If this row is a header, pass ", options().flag("header"), " yes");
        file().note(candidate.line,
                    concat(cited(candidate.raw), " names a vertex, so it is read as data (",
                           options().flag("header"), " yes reads it as a header)"));
        break;
    }
    return without_header();
}

vertex vertex_table::vertex_at(row const& current, std::size_t column) const {
    if (current[column].empty())
        file().fail(current.line, "a vertex is missing from ",
                    current.is_chain ? "the chain " : concat("column ", column + 1, " of "),
                    cited(current.raw));
    return vertex_named(current[column].text, current);
}

vertex vertex_table::vertex_named(std::string_view name, row const& current) const {
    if (auto const v = names_.find(name))
        return *v;
    std::string hint;
    if (current.line == head().front().line && !is_vertex(current[0]) && !current.is_chain)
        hint = concat(". If this row is a header, pass ", options().flag("header"),
                      " yes; if a title, ", options().flag("skip"), ' ', current.line);
    else if (separator() == blanks && current.width() > 2 && !current.is_chain)
        hint = ". A name that holds a space needs quotes";
    file().fail(current.line, names_.unknown_message(name), hint);
}

std::vector<vertex> vertices_in(phrase const& words, vertex_names const& names, source const& file,
                                std::size_t line) {
    if (auto const v = names.find(words.text()); v && !words.words.empty())
        return {*v};
    std::vector<vertex> found;
    for (auto const& word : words.words) {
        auto const v = names.find(word.text);
        if (!v)
            file.fail(line, names.unknown_message(found.empty() ? words.text() : word.text));
        found.push_back(*v);
    }
    return found;
}

row_syntax detect_vertex_syntax(source const& file, table_options const& options, bool chains) {
    return detect_row_syntax(file, options, separator_by_extension(file), chains);
}

} // namespace psop
