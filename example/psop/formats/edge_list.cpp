// An edge a row, between two columns that are already chosen.

#include "formats/cell_values.hpp"
#include "formats/readers.hpp"
#include "formats/readings.hpp"
#include "tables/marks.hpp"
#include "tables/separator.hpp"
#include "text/line_reader.hpp"

#include <set>

namespace psop {
namespace {

/// What the opening comments of a SNAP or KONECT file say.
struct opening_comments {
    std::optional<std::uint64_t> rows;
    bool is_directed = false;
    bool has_two_sides = false;
};

opening_comments read_opening_comments(source const& file) {
    opening_comments said;
    bool is_konect = false;
    for (line_reader lines(file); !said.rows && lines.next();) {
        auto const mark = lines.word();
        if (mark.empty() || !contains("#%", mark.front()))
            break;
        auto const word = lines.word();
        if (is_konect && lines.number() == 2)
            said.rows = parse_count(word);
        is_konect = mark == "%" && lines.number() == 1 && is_one_of(word, "sym asym bip");
        said.has_two_sides = said.has_two_sides || (is_konect && word == "bip");
        said.is_directed =
            said.is_directed || (is_konect && word == "asym") ||
            (word == "Directed" && starts_with(lowercase(trim(lines.rest())), "graph"));
        if (word == "Nodes:" && parse_count(lines.word()) && lines.word() == "Edges:")
            said.rows = parse_count(lines.word());
    }
    return said;
}

class edge_collector {
public:
    edge_collector(table const& rows, table_layout const& layout, graph_options const& options,
                   opening_comments const& said)
        : rows_(rows), file_(rows.file()), layout_(layout), options_(options), said_(said),
          columns_known_(layout.header || !rows.options().columns.empty()),
          // Two columns between blanks are what psop writes, and there every word is a name.
          is_literal_(rows.separator() == blanks && !layout.header && !options.missing &&
                      std::all_of(rows.head().begin(), rows.head().end(),
                                  [](row const& current) { return current.width() <= 2; })) {
        for (std::size_t column = 0; layout.header && column < layout.header->width(); ++column)
            if ((*layout.header)[column].text == "Type") // Gephi's
                type_column_ = column;
    }

    void add(row const& current) {
        auto const& first = current[layout_.columns[0]];
        auto const& second = current[layout_.columns[1]];
        if (!current.ends_line)
            check_last_row(current);
        if (layout_.columns == column_pair{0, 1} && has_arrow(current))
            add_chain(current);
        else if (lacks(first) || lacks(second))
            add_lone_name(current, first, second);
        else
            add_pair(current, first, second);
        check_limits(graph_, file_, current.line);
    }

    graph_file take() {
        add_held_edges();
        check_limits(graph_, file_, 0);
        if (missing_line_ != 0 && !options_.missing)
            check_missing_word(graph_, file_, missing_line_);
        if (resumes_after_blank_ && !options_.missing)
            check_not_filled_down(graph_, file_, blank_first_line_);
        if (!is_literal_)
            merge_equal_numbers(graph_, file_);
        return std::move(graph_);
    }

private:
    static constexpr std::size_t batch_size = 512;

    std::string flag(char const* name) const { return rows_.options().flag(name); }
    bool lacks(cell const& name) const {
        return name.empty() || (!is_literal_ && is_missing(name, options_));
    }

    void add_pair(row const& current, cell const& first, cell const& second) {
        if (!columns_known_)
            check_extra_columns(current, 2);
        bool const is_arc = said_.is_directed || options_.arrows == directions::by_column ||
                            (type_column_ != SIZE_MAX && current[type_column_].text == "Directed");
        if (is_arc != holds_arcs_ || held_ends_.size() > batch_size)
            add_held_edges();
        holds_arcs_ = is_arc;
        hold_back(first.text, 'L');
        hold_back(second.text, 'R');
        fewest_separators_ = std::min(fewest_separators_, current.separators);
        resumes_after_blank_ = blank_first_line_ != 0;
    }

    // Names are looked up in batches, so that their cache misses overlap.
    void hold_back(std::string const& name, char side) {
        if (said_.has_two_sides)
            held_names_ += side;
        held_names_ += name;
        held_ends_.push_back(held_names_.size());
    }

    void add_held_edges() {
        auto const held = [&](std::size_t i) {
            return std::string_view(held_names_)
                .substr(held_ends_[i - 1], held_ends_[i] - held_ends_[i - 1]);
        };
        for (std::size_t i = 1; i < held_ends_.size(); ++i)
            graph_.names.prefetch(held(i));
        auto& edges = holds_arcs_ ? graph_.details.arcs : graph_.edges;
        for (std::size_t i = 1; i < held_ends_.size(); i += 2) {
            vertex const u = graph_.names.intern(held(i));
            edges.emplace_back(u, graph_.names.intern(held(i + 1)));
        }
        held_names_.clear();
        held_ends_.resize(1);
    }

    void add_chain(row const& current) {
        add_held_edges();
        std::size_t next = 1;
        for (; !current[next].quoted && link_of(current[next].text) && next + 1 < current.width();
             next += 2) {
            if (current[next - 1].empty() || current[next + 1].empty())
                file_.fail(current.line, "a vertex is missing beside a mark in ",
                           cited(current.raw));
            vertex const u = graph_.names.intern(current[next - 1].text);
            add_marked_edge(graph_, {u, graph_.names.intern(current[next + 1].text)},
                            current[next].text, file_, current.line, options_.arrows);
        }
        if (!columns_known_)
            check_extra_columns(current, next);
    }

    void add_lone_name(row const& current, cell const& first, cell const& second) {
        add_held_edges();
        for (auto const* name : {&first, &second})
            if (!name->empty() && lacks(*name)) {
                file_.note(current.line,
                           concat(cited(name->text),
                                  " is read as a missing value; --missing none makes it a vertex"));
                if (missing_line_ == 0 && name->text == "NA")
                    missing_line_ = current.line;
            }
        auto const& name = lacks(first) ? second : first;
        if (lacks(name))
            return file_.note(current.line, "skipped a row that names no vertex");
        if (first.empty() && blank_first_line_ == 0)
            blank_first_line_ = current.line;
        if (current.separators == 0 && !first.quoted && !rows_.syntax().brackets &&
            first.text.find_first_of(" \t") != std::string::npos)
            file_.fail(current.line, cited(first.text), " is not separated by ",
                       separator_name(rows_.separator()), " as other rows are. Quote it if it is ",
                       "one vertex; otherwise see ", flag("separator"), " and ", flag("skip"));
        if (current.width() > 1 && is_one_of(lowercase(name.text), "total totals sum") &&
            !graph_.names.find(name.text))
            return file_.note(current.line, "skipped a row of totals");
        if (current.width() > 1)
            file_.note(current.line, "a row with one end is read as a vertex, not as an edge");
        graph_.names.intern(name.text);
    }

    void check_last_row(row const& current) const {
        if (fewest_separators_ == SIZE_MAX || current.separators >= fewest_separators_)
            return;
        if (fewest_separators_ > 1)
            file_.fail(current.line, "the last row is short and has no line end: the file is "
                                     "truncated. If the row is whole, end the line");
        file_.note(current.line, "the last row has one name and no line end; it is read as a "
                                 "vertex, but the file may be truncated");
    }

    // Without a header, a third word may be a weight, the rest of a name or one more neighbour.
    void check_extra_columns(row const& current, std::size_t used) {
        std::size_t extras = current.width() - used;
        for (std::size_t i = 0; i < extras; ++i) {
            auto const& extra = current[used + i].text;
            if (starts_with(extra, "{")) {
                extras = i + 1;
                if (i > 0 && rows_.separator() == blanks && !is_number(current[used].text))
                    file_.fail(current.line, "more than two words stand before the attributes in ",
                               cited(current.raw),
                               "; quote the names that hold blanks, or save the list with another "
                               "delimiter");
            }
        }
        if (extras == last_extras_ && (extras == 0 || extra_counts_.size() == 1))
            return;
        last_extras_ = extras;
        extra_counts_.insert(extras);
        if (extras > 0) {
            auto const& third = current[used].text;
            if (!is_number(third) && !starts_with(third, "{") && wordy_line_ == 0)
                wordy_line_ = current.line;
            if (!std::exchange(noted_extras_, true))
                file_.note(current.line, concat("columns after the two ends are ignored; ",
                                                flag("columns"), " picks others"));
        }
        if (extra_counts_.size() > (wordy_line_ > 0 && rows_.separator() == blanks ? 1U : 2U))
            file_.fail(wordy_line_ > 0 ? wordy_line_ : current.line,
                       "the rows differ in their number of columns. Quote a name that holds a "
                       "separator, pass ",
                       flag("columns"),
                       " 1,2 to ignore the rest of each row, pass over a title with ", flag("skip"),
                       ", or name another --format, such as adjlist");
    }

    table const& rows_;
    source const& file_;
    table_layout const& layout_;
    graph_options const& options_;
    opening_comments const& said_;
    bool columns_known_;
    bool is_literal_;
    std::size_t type_column_ = SIZE_MAX;
    graph_file graph_;
    std::string held_names_;
    std::vector<std::size_t> held_ends_{0};
    bool holds_arcs_ = false;
    std::size_t fewest_separators_ = SIZE_MAX;
    std::set<std::size_t> extra_counts_;
    std::size_t last_extras_ = SIZE_MAX;
    std::size_t wordy_line_ = 0;
    std::size_t missing_line_ = 0;
    std::size_t blank_first_line_ = 0;
    bool resumes_after_blank_ = false;
    bool noted_extras_ = false;
};

} // namespace

graph_file read_edge_rows(table const& rows, table_layout const& layout,
                          graph_options const& options) {
    auto const& file = rows.file();
    auto const said = read_opening_comments(file);
    if (said.has_two_sides)
        file.note(1, "KONECT numbers the two sides of this graph apart, so they are named L1, "
                     "L2... and R1, R2...");
    edge_collector collector(rows, layout, options, said);
    std::size_t last_line = 0;
    rows.for_each_row(layout, [&](row const& current) {
        collector.add(current);
        last_line = current.line;
    });
    graph_file graph = collector.take();
    std::size_t const listed = graph.edges.size() + graph.details.arcs.size();
    if (said.rows && *said.rows > listed)
        check_count(file, options, last_line, *said.rows, listed, "edges");
    if (listed == 0 && graph.names.size() > 0 && rows.head().front().raw.size() > 1)
        file.note(0, "each row is one name, so there are no edges; if that is wrong, see "
                     "--separator and --format");
    return graph;
}

} // namespace psop
