// Any format as a partly directed graph, and what each tool means by an adjacency matrix.

#include "formats/pdag_file.hpp"

#include "text/quoting.hpp"

#include <algorithm>
#include <tuple>

namespace psop {
namespace {

class matrix_arcs {
public:
    matrix_arcs(std::vector<matrix_entry> entries, vertex_names const& names, source const& file)
        : entries_(std::move(entries)), names_(names), file_(file) {
        std::sort(entries_.begin(), entries_.end(), precedes);
    }

    /// Sorted.
    std::vector<vertex_pair> read(matrix_convention convention) const {
        std::vector<vertex_pair> arcs;
        for (matrix_entry const& entry : entries_) {
            if (entry.row == entry.column)
                refuse(entry, "but no edge joins a vertex to itself");
            if (convention == matrix_convention::causal_learn ? has_tail_and_head(entry)
                                                              : is_one_way(entry))
                arcs.push_back(convention == matrix_convention::pcalg
                                   ? vertex_pair(entry.column, entry.row)
                                   : vertex_pair(entry.row, entry.column));
        }
        std::sort(arcs.begin(), arcs.end());
        arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
        return arcs;
    }

private:
    static bool precedes(matrix_entry const& a, matrix_entry const& b) {
        return std::tie(a.row, a.column) < std::tie(b.row, b.column);
    }

    double across_diagonal(matrix_entry const& entry) const {
        matrix_entry const place{entry.column, entry.row, 0};
        auto const found = std::lower_bound(entries_.begin(), entries_.end(), place, precedes);
        return found == entries_.end() || precedes(place, *found) ? 0 : found->value;
    }

    template <class... Parts>
    [[noreturn]] void refuse(matrix_entry const& entry, Parts const&... cause) const {
        file_.fail(0, "the entry in row ", cited(names_[entry.row]), " and column ",
                   cited(names_[entry.column]), " is ", entry.value, ", ", cause...);
    }

    bool is_one_way(matrix_entry const& entry) const {
        if (entry.value != 1)
            refuse(entry, "but this convention has only 0 and 1",
                   entry.value == -1 ? "; causal-learn's has -1"
                   : entry.value == 2 || entry.value == 3
                       ? "; 2 and 3 mark a partial ancestral graph, as in pcalg's amat.pag"
                       : "");
        return across_diagonal(entry) == 0;
    }

    /// An entry is the mark at its row's end of the edge: -1 a tail, 1 a head, 2 a circle.
    bool has_tail_and_head(matrix_entry const& entry) const {
        double const own = entry.value;
        double const other = across_diagonal(entry);
        if (own != -1 && own != 1 && own != 2)
            refuse(entry, "but a partly directed graph of causal-learn has only -1, 0 and 1");
        if (other == 0)
            refuse(entry, "and the one across the diagonal is 0, but causal-learn marks both ends "
                          "of an edge");
        if (own == 2 || other == 2 || (own == 1 && other == 1)) {
            auto const end = [](double value, char head) {
                return value == 2 ? 'o' : value == 1 ? head : '-';
            };
            refuse(entry, "which makes the edge '", end(own, '<'), '-', end(other, '>'),
                   "'; a partly directed graph has no such edge");
        }
        return own == -1 && other == 1;
    }

    std::vector<matrix_entry> entries_;
    vertex_names const& names_;
    source const& file_;
};

void require_all_directed(graph_file const& graph, source const& file, bool suggests_rows) {
    if (auto const edge = find_undirected_edge(graph))
        file.fail(0, "--essential needs a DAG, but the edge between ",
                  cited(graph.names[edge->first]), " and ", cited(graph.names[edge->second]),
                  " has no direction",
                  suggests_rows && graph.details.arcs.empty()
                      ? ". If each row 'a b' means a -> b, pass --directed"
                      : "");
}

} // namespace

graph_file read_pdag(source const& file, graph_options options, pdag_options const& wanted) {
    format const kind = options.forced_format ? *options.forced_format : detect_format(file);
    bool const is_table = is_open_table(kind);
    if (wanted.convention && is_table && !options.forced_format)
        options.forced_format = format::matrix;
    options.arrows = wanted.has_directed_rows     ? directions::directed
                     : wanted.has_undirected_rows ? directions::undirected
                                                  : directions::as_marked;
    graph_file graph = read_graph(file, options);

    if (auto& matrix = graph.details.matrix) {
        if (!wanted.convention)
            file.fail(0, "this is an adjacency matrix, and its numbers do not tell which way an "
                         "arc goes. Pass one of these; each shows what it takes for a -> b:\n"
                         "  --matrix bnlearn       m[a,b] = 1 and m[b,a] = 0\n"
                         "  --matrix pcalg         m[a,b] = 0 and m[b,a] = 1\n"
                         "  --matrix causal-learn  m[a,b] = -1 and m[b,a] = 1");
        graph.details.arcs =
            matrix_arcs(std::move(*matrix), graph.names, file).read(*wanted.convention);
        matrix.reset();
    } else if (wanted.convention && graph.has_own_matrix_rule) {
        if (wanted.convention != matrix_convention::bnlearn)
            file.fail(
                0, "in Pajek's matrix an arc leads from its row to its column; leave out --matrix");
    } else if (wanted.convention) {
        file.fail(0, "--matrix is for an adjacency matrix, and this is read as another format");
    }
    if (auto const& ends = graph.details.opposite_arcs; ends && wanted.stands_for_essential)
        file.fail(0, "--essential needs a DAG, but arcs lead both ways between ",
                  cited(graph.names[ends->first]), " and ", cited(graph.names[ends->second]));
    if (wanted.stands_for_essential)
        require_all_directed(graph, file,
                             is_table && !wanted.convention && !wanted.has_directed_rows);
    return graph;
}

} // namespace psop
