// Edge lists, CSV and TSV.

#include "formats/edge_header.hpp"
#include "formats/readers.hpp"
#include "tables/separator.hpp"
#include "text/line_reader.hpp"

#include <set>

namespace psop {
namespace {

/// The number of rows that the opening comments of a SNAP or KONECT file promise.
std::optional<std::uint64_t> promised_rows(source const& file) {
    bool is_konect = false;
    for (line_reader lines(file); lines.next();) {
        auto const mark = lines.word();
        if (mark.empty() || !contains("#%", mark.front()))
            break;
        auto const word = lines.word();
        if (is_konect && lines.number() == 2)
            return parse_count(word);
        is_konect = mark == "%" && is_one_of(word, "sym asym bip");
        if (is_konect && word == "bip")
            file.note(1, "KONECT numbers the two sides of this graph apart, but psop takes a "
                         "number to be the same vertex in both columns");
        if (word == "Nodes:" && parse_count(lines.word()) && lines.word() == "Edges:")
            return parse_count(lines.word());
    }
    return std::nullopt;
}

class edge_collector {
public:
    edge_collector(table const& rows, table_layout const& layout, directions arrows)
        : arrows_(arrows), rows_(rows), file_(rows.file()), layout_(layout),
          columns_known_(layout.header || !rows.options().columns.empty()) {}

    void add(row const& current) {
        if (current.width() > 2 && !current[1].quoted &&
            is_one_of(current[1].text, "<-> o-> <-o o-o"))
            refuse_edge_mark(file_, current.line, current[1].text);
        bool const arrow = layout_.columns == column_pair{0, 1} && has_arrow(current);
        auto const& first = current[layout_.columns[0]];
        auto const& second = current[arrow ? 2 : layout_.columns[1]];
        if (!current.ends_line)
            check_last_row(current);
        if (first.empty() || second.empty()) {
            add_lone_name(current, first, second);
        } else {
            if (!columns_known_)
                check_extra_columns(current, arrow ? 3 : 2);
            if (arrow ? ends_with(current[1].text, ">") : arrows_ == directions::by_column) {
                add_held_edges();
                vertex const tail = graph_.names.intern(first.text);
                graph_.details.arcs.emplace_back(tail, graph_.names.intern(second.text));
            } else {
                hold_back(first.text);
                hold_back(second.text);
            }
            fewest_separators_ = std::min(fewest_separators_, current.separators);
        }
        if (held_ends_.size() > batch_size)
            add_held_edges();
        check_limits(graph_, file_, current.line);
    }

    graph_file take() {
        add_held_edges();
        check_limits(graph_, file_, 0);
        return std::move(graph_);
    }

private:
    static constexpr std::size_t batch_size = 512;

    std::string flag(char const* name) const { return rows_.options().flag(name); }

    // Names are looked up in batches, so that their cache misses overlap.
    void hold_back(std::string const& name) {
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
        for (std::size_t i = 1; i < held_ends_.size(); i += 2) {
            vertex const u = graph_.names.intern(held(i));
            graph_.edges.emplace_back(u, graph_.names.intern(held(i + 1)));
        }
        held_names_.clear();
        held_ends_.resize(1);
    }

    void add_lone_name(row const& current, cell const& first, cell const& second) {
        add_held_edges();
        if (!second.empty())
            file_.fail(current.line, "column ", layout_.columns[0] + 1, " has no name; ",
                       flag("columns"), " picks other columns");
        if (first.empty())
            return file_.note(current.line, "skipped a row that names no vertex");
        if (current.separators == 0 && !first.quoted &&
            first.text.find_first_of(" \t") != std::string::npos)
            file_.fail(current.line, cited(first.text), " is not separated by ",
                       separator_name(rows_.separator()), " as other rows are. Quote it if it is ",
                       "one vertex; otherwise see ", flag("separator"), " and ", flag("skip"));
        if (current.width() > 1 && is_one_of(lowercase(first.text), "total totals sum") &&
            !graph_.names.find(first.text))
            return file_.note(current.line, "skipped a row of totals");
        if (current.width() > 1)
            file_.note(current.line, "a row with one end is read as a vertex, not as an edge");
        graph_.names.intern(first.text);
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
        if (current.width() > 2 && !current[1].quoted && is_one_of(current[1].text, "< > <- <->"))
            file_.fail(current.line, cited(current.raw),
                       " looks like a line of an order, and the graph is the first argument; if it "
                       "is an edge, pass ",
                       flag("columns"), " 1,3");
        std::size_t extras = current.width() - used;
        if (extras > 0 && starts_with(current[used].text, "{"))
            extras = 1;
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
                       ", or name another --format");
    }

    directions arrows_;
    table const& rows_;
    source const& file_;
    table_layout const& layout_;
    bool columns_known_;
    graph_file graph_;
    std::string held_names_;
    std::vector<std::size_t> held_ends_{0};
    std::size_t fewest_separators_ = SIZE_MAX;
    std::set<std::size_t> extra_counts_;
    std::size_t last_extras_ = SIZE_MAX;
    std::size_t wordy_line_ = 0;
    bool noted_extras_ = false;
};

void refuse_adjacency_table(table const& rows) {
    auto const& head = rows.head();
    if (head.empty() || head.front().width() < 3 || !rows.options().columns.empty())
        return;
    auto const is_matrix_row = [&](row const& current) {
        return current.width() >= head.size() &&
               std::all_of(current.cells.begin(), current.cells.end(), [](cell const& entry) {
                   return entry.text == "0" || entry.text == "1";
               });
    };
    auto const is_neighbour_list = [](row const& current) {
        return !current[0].quoted && ends_with(current[0].text, ":");
    };
    if (head.size() > 2 && (std::all_of(head.begin(), head.end(), is_matrix_row) ||
                            std::all_of(head.begin(), head.end(), is_neighbour_list)))
        rows.file().fail(head.front().line,
                         "this looks like an adjacency matrix or adjacency lists, which psop does "
                         "not read; if it is an edge list, pass --columns 1,2");
}

bool may_be_counts(row const& first, graph_file const& graph) {
    auto const vertices = parse_count(first[0].text);
    if (!vertices || *vertices + 1 < graph.names.size() || graph.edges.empty())
        return false;
    return first.width() == 1 || (graph.edges.size() > 3 &&
                                  parse_count(first.cells.back().text) == graph.edges.size() - 1);
}

void note_doubts(table const& rows, table_layout const& layout, graph_file const& graph) {
    auto const& file = rows.file();
    if (graph.names.size() == 0)
        return file.note(0, "the file names no vertices");
    auto const& first = rows.head().front();
    if (graph.edges.empty() && graph.details.arcs.empty() && first.raw.size() > 1)
        file.note(0, "each row is one name, so there are no edges; if that is wrong, see "
                     "--separator and --format");
    if (!layout.header && !rows.options().header && may_be_counts(first, graph))
        file.note(
            first.line,
            concat(
                cited(first.raw),
                " is read as data, though it may count vertices and edges; --header yes skips it"));
}

} // namespace

graph_file read_edge_list(source const& file, graph_options const& options, format kind) {
    char const implied = kind == format::csv ? ',' : kind == format::tsv ? '\t' : blanks;
    table const rows(file, options.table, detect_row_syntax(file, options.table, implied, false));
    refuse_adjacency_table(rows);
    auto const layout = find_edge_layout(rows);
    edge_collector collector(rows, layout, options.arrows);
    std::size_t last_line = 0;
    rows.for_each_row(layout, [&](row const& current) {
        collector.add(current);
        last_line = current.line;
    });
    graph_file graph = collector.take();
    if (auto const promised = promised_rows(file); promised && *promised > graph.edges.size())
        check_count(file, options, last_line, *promised, graph.edges.size(), "edges");
    note_doubts(rows, layout, graph);
    return graph;
}

} // namespace psop
