// A vertex and its neighbours a row: `a b c`, `a: b, c`, and SIF's `a relation b c`.

#include "formats/cell_values.hpp"
#include "formats/own_output.hpp"
#include "formats/readers.hpp"
#include "formats/readings.hpp"
#include "tables/typed_row.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <set>

namespace psop {
namespace {

/// A row's edges run from its first cell to each cell from `first_neighbour` on.
graph_file read_lists(table_case const& given, std::size_t first_neighbour) {
    auto const& rows = given.rows;
    auto const& file = rows.file();
    graph_file graph;
    auto& edges = unmarked_pairs(graph, given.options);
    bool const may_have_gaps = rows.separator() != blanks || given.options.missing;
    bool is_header = given.options.table.header.value_or(false);
    rows.for_each_row({}, [&](row const& current) {
        if (std::exchange(is_header, false))
            return;
        if (current[0].empty() || (current.width() > 1 && current.width() <= first_neighbour))
            file.fail(current.line, cited(current.raw), " is not a vertex followed by ",
                      first_neighbour > 1 ? "a relation and " : "",
                      "its neighbours; --format edges reads an edge list");
        vertex const u = graph.names.intern(current[0].text);
        for (std::size_t column = first_neighbour; column < current.width(); ++column) {
            if (!current[column].quoted && starts_with(current[column].text, "{"))
                file.fail(
                    current.line,
                    "NetworkX's multiline adjacency lists are not read; save with write_adjlist");
            if (current[column].empty())
                continue;
            if (may_have_gaps && is_missing(current[column], given.options))
                file.note(current.line,
                          "a missing value is not a vertex; --missing none makes it one");
            else
                edges.emplace_back(u, graph.names.intern(current[column].text));
        }
        check_limits(graph, file, current.line);
    });
    if (rows.separator() != blanks)
        merge_equal_numbers(graph, file);
    return graph;
}

struct list_traits {
    bool is_possible = true; ///< No head comes twice, and no row holds a name twice.
    bool is_closed = true;   ///< Every neighbour has a row.
    bool is_symmetric = false;
    bool has_idle_row = false;      ///< One that names only a vertex that an edge names already.
    std::set<std::size_t> widths{}; ///< Of the rows with neighbours.
    std::size_t first_wide_row = 0;
    std::size_t extras = 0, extra_vertices = 0; ///< Past the second column.
    bool has_no_gaps = false;                   ///< The cells are all the numbers of a range.
};

list_traits traits_of(table_sample const& sample) {
    list_traits traits;
    std::vector<bool> is_head(sample.words()), is_second(sample.words());
    for (std::size_t i = sample.rows(); i-- > 0;) {
        if (is_head[sample.at(i, 0)])
            return {false};
        is_head[sample.at(i, 0)] = is_second[sample.at(i, 1)] = true;
        if (sample.width(i) > 2)
            traits.first_wide_row = i;
    }
    std::vector<std::size_t> last_row(sample.words(), SIZE_MAX);
    std::vector<bool> is_neighbour(sample.words());
    std::vector<vertex_pair> forward, backward;
    double highest = 0;
    for (std::size_t i = 0; i < sample.rows(); ++i)
        for (std::size_t j = 0; j < sample.width(i); ++j) {
            auto const word = sample.at(i, j);
            if (sample.is_missing(i, j))
                continue;
            // A loop is no reason to doubt a list.
            if (j > 0 && std::exchange(last_row[word], i) == i)
                return {false};
            highest = std::max(highest, sample.number(i, j).value_or(1e18));
            if (j == 0)
                continue;
            traits.widths.insert(j + 1 == sample.width(i) ? j + 1 : 0);
            traits.is_closed = traits.is_closed && is_head[word];
            traits.extras += j > 1 ? 1U : 0U;
            traits.extra_vertices += j > 1 && (is_head[word] || is_second[word]) ? 1U : 0U;
            is_neighbour[word] = true;
            forward.emplace_back(sample.at(i, 0), word);
            backward.emplace_back(word, sample.at(i, 0));
        }
    traits.widths.erase(0);
    for (std::size_t i = 0; i < sample.rows(); ++i)
        traits.has_idle_row =
            traits.has_idle_row || (sample.width(i) == 1 && is_neighbour[sample.at(i, 0)]);
    std::sort(forward.begin(), forward.end());
    std::sort(backward.begin(), backward.end());
    traits.is_symmetric = forward == backward;
    traits.has_no_gaps = highest < static_cast<double>(sample.words());
    return traits;
}

std::optional<claim> weigh_multiline_lists(table_case const& given) {
    auto const& head = given.rows.head();
    for (std::size_t i = 1; i < head.size(); ++i)
        if (parse_count(head[i - 1][1].text) &&
            (head[i][1].text == "{}" || starts_with(head[i][1].text, "{'")))
            return claim{evidence::clear, head[i].line, "NetworkX's multiline adjacency lists",
                         "save them with write_adjlist"};
    return std::nullopt;
}

/// The names after a colon: between commas if the file has any, and otherwise between blanks.
std::vector<std::string> listed_names(listing const& found, bool has_commas) {
    std::vector<std::string> names;
    for (auto const& item : found.items) {
        if (has_commas)
            names.push_back(item.text());
        else
            for (auto const& word : item.words)
                names.push_back(word.text);
    }
    return names;
}

} // namespace

graph_file read_adjacency_lists(table_case const& given) {
    return read_lists(given, 1);
}

graph_file read_interactions(table_case const& given) {
    return read_lists(given, 2);
}

std::optional<claim> weigh_adjacency_lists(table_case const& given) {
    auto const& sample = given.sample;
    if (auto found = weigh_multiline_lists(given))
        return found;
    if (!sample.is_whole() || given.options.table.header.value_or(false) ||
        find_end_columns(given.rows.head().front()))
        return std::nullopt;
    auto const traits = traits_of(sample);
    if (!traits.is_possible || traits.extras == 0)
        return std::nullopt;
    bool const is_ragged = traits.widths.size() > 1;
    bool const is_clear = traits.is_closed &&
                          (traits.has_idle_row || traits.widths.size() > 2 || traits.is_symmetric);
    if (!is_clear &&
        !(is_ragged && (traits.has_no_gaps || 2 * traits.extra_vertices > traits.extras)))
        return std::nullopt;
    bool const is_disputed = format_by_extension(given.rows.file()) == format::edges;
    return claim{is_clear && !is_disputed ? evidence::clear : evidence::mixed,
                 sample.line(traits.first_wide_row), "adjacency lists", "pass --format adjlist",
                 [&given] { return read_adjacency_lists(given); }};
}

// SIF without its extension. Rows of three cells are left to weigh_other_columns.
std::optional<claim> weigh_interactions(table_case const& given) {
    auto const& sample = given.sample;
    std::vector<bool> is_relation(sample.words());
    std::set<std::size_t> widths;
    std::size_t relations = 0, statements = 0;
    for (std::size_t i = 0; i < sample.rows(); ++i) {
        if (sample.width(i) == 2 || sample.number(i, 1))
            return std::nullopt;
        if (sample.width(i) == 1)
            continue;
        widths.insert(sample.width(i));
        ++statements;
        relations += is_relation[sample.at(i, 1)] ? 0U : 1U;
        is_relation[sample.at(i, 1)] = true;
    }
    if (relations == statements || (widths.size() < 2 && *widths.begin() == 3))
        return std::nullopt;
    bool has_usual_relations = true; // Those of Cytoscape's manual.
    for (std::size_t i = 0; i < sample.rows(); ++i)
        for (std::size_t j = 0; j < sample.width(i); ++j) {
            if (j != 1 && is_relation[sample.at(i, j)])
                return std::nullopt;
            has_usual_relations =
                has_usual_relations &&
                (j != 1 || is_one_of(sample.text(i, j), "pp pd pr rc cr gl pm mp"));
        }
    if (widths.size() < 2 && !has_usual_relations)
        return std::nullopt;
    return claim{has_usual_relations ? evidence::clear : evidence::mixed, sample.line(0),
                 "rows of a subject, a relation and its objects (SIF)", "pass --format sif",
                 [&given] { return read_interactions(given); }};
}

std::optional<claim> weigh_colon_lists(source const& file, graph_options const& options,
                                       bool is_named) {
    if (!contains(file.text(), ':'))
        return std::nullopt;
    std::vector<std::pair<std::size_t, listing>> lists;
    vertex_names heads;
    bool has_commas = false, is_tight = false;
    bool is_header = options.table.header.value_or(false);
    row current;
    for (row_reader rows(file, typed_syntax(options.table.skip)); rows.next(current);) {
        auto found = split_listing(current);
        // A header with no colon speaks for a table.
        if (std::exchange(is_header, false) && (found || is_named))
            continue;
        // `a b {'weight': 1}` and `a -> b: label` have colons too.
        if (!found || current[0].text.find_first_of("{,") < current[0].text.find(':') ||
            std::any_of(found->head.words.begin(), found->head.words.end(), [](cell const& word) {
                return !word.quoted && (link_of(word.text) || find_mark(word.text, false) ||
                                        word.gap == '\t' || contains(word.text, '{'));
            }))
            return std::nullopt;
        if (found->is_tight && std::count(current.raw.begin(), current.raw.end(), ':') > 1)
            return std::nullopt;
        heads.intern(found->head.text());
        has_commas = has_commas || found->items.size() > 1 || found->head.words.size() > 1;
        is_tight = is_tight || found->is_tight;
        lists.emplace_back(current.line, std::move(*found));
    }
    bool recurs = false, has_weights = false;
    for (auto const& [line, found] : lists)
        for (auto const& name : listed_names(found, has_commas)) {
            recurs = recurs || (heads.find(name) && name != found.head.text());
            has_weights = has_weights ||
                          (!heads.find(name) &&
                           (name.find_first_of(":(") != std::string::npos ||
                            (is_number(name) && !is_number(found.head.text())) ||
                            (contains(name, ' ') && heads.find(name.substr(0, name.find(' '))))));
        }
    if (lists.empty() || (!recurs && !is_named && (is_tight || has_own_form(file))))
        return std::nullopt;
    std::size_t const first_line = lists.front().first;
    return claim{recurs && !has_weights ? evidence::clear : evidence::mixed, first_line,
                 "adjacency lists",
                 "pass --format adjlist, which takes all that follows a colon for neighbours",
                 [&file, &options, has_commas, lists = std::move(lists)] {
                     graph_file graph;
                     auto& edges = unmarked_pairs(graph, options);
                     for (auto const& [line, found] : lists) {
                         vertex const u = graph.names.intern(found.head.text());
                         for (auto const& name : listed_names(found, has_commas))
                             edges.emplace_back(u, graph.names.intern(name));
                         check_limits(graph, file, line);
                     }
                     return graph;
                 }};
}

} // namespace psop
