#include "output/graph_text.hpp"

#include "output/graph_writers.hpp"
#include "output/writing.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {

format written_format(std::string const& file_name) {
    auto const extension = extension_of(file_name);
    auto const kind = format_by_extension(file_name).value_or(format::edges);
    if (is_among(kind, format::adjacency_list, format::sif, format::lgl, format::tgf, format::bif,
                 format::uai) ||
        is_one_of(extension, ".d6 .cyjs .gexf .xls .xlsx .svg .png .pdf .td .npy .rds"))
        throw error(concat("cannot write ", printable(file_name),
                           ": psop does not write a graph as ", extension,
                           "; name the file .edges, .csv or .graphml"));
    return kind;
}

std::string graph_text(vertex_names const& names, std::vector<vertex_pair> const& edges,
                       std::string const& file_name, reporter& listener, bool is_literal) {
    // graph6 takes a bit for every pair of vertices. Readers of it take sparse6 too.
    constexpr vertex most_in_graph6 = 50'000;
    auto const say = [&](auto const&... what) {
        listener.note(concat(printable(file_name), ": ", what...));
    };
    auto const extension = extension_of(file_name);
    auto const kind = written_format(file_name);
    if (kind == format::graph6) {
        bool const sparse = is_one_of(extension, ".s6 .sparse6");
        if (!numbers_from(names, 0))
            say("this format has no names; the vertices are numbered from 0, as they were read");
        if (!sparse && names.size() > most_in_graph6)
            say("written as sparse6, since there are more than ", most_in_graph6, " vertices");
        return graph6_text(names, edges, sparse || names.size() > most_in_graph6);
    }
    if (kind == format::dimacs || kind == format::pace || kind == format::matrix_market ||
        kind == format::metis) {
        if (!numbers_from(names, 1))
            say("the vertices are numbered from 1, and their names are listed in comments");
        return numbered_text(kind, names, edges);
    }
    return kind == format::edges ? edge_list_text(names, edges)
                                 : named_text(kind, names, edges, is_literal);
}

} // namespace psop
