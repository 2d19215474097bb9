#include "formats/format_table.hpp"

#include "formats/readers.hpp"
#if __has_include("formats/bif.hpp")
#include "formats/bif.hpp"
#endif
#if __has_include("formats/uai.hpp")
#include "formats/uai.hpp"
#endif
#if __has_include("formats/tetrad.hpp")
#include "formats/tetrad.hpp"
#endif
#include "text/text.hpp"

#include <filesystem>

namespace psop {
namespace {

template <format Kind>
graph_file read_table_as(source const& file, graph_options const& options) {
    return read_edge_list(file, options, Kind);
}

} // namespace

std::vector<format_entry> const& format_table() {
    static std::vector<format_entry> const entries {
        {format::edges, "edges", ".edges .edgelist .el", nullptr, read_table_as<format::edges>},
            {format::csv, "csv", ".csv", nullptr, read_table_as<format::csv>},
            {format::tsv, "tsv", ".tsv .tab", nullptr, read_table_as<format::tsv>},
            {format::dimacs, "dimacs", ".col .clq .dimacs", nullptr, read_dimacs},
            {format::pace, "pace", ".gr", nullptr, read_dimacs},
            {format::matrix_market, "mtx", ".mtx .mm", nullptr, read_matrix_market},
            {format::metis, "metis", ".graph .mgraph .metis .chaco", nullptr, read_metis},
            {format::graph6, "graph6 sparse6", ".g6 .s6 .d6 .graph6 .sparse6",
             nullptr,        read_graph6,      true},
            {format::dot, "dot", ".dot .gv", nullptr, read_dot, true},
            {format::graphml, "graphml", ".graphml .xml", nullptr, read_graphml, true},
#if __has_include("formats/bif.hpp")
            {format::bif, "bif", ".bif", is_bif, read_bif},
#endif
#if __has_include("formats/uai.hpp")
            {format::uai, "uai", ".uai", is_uai, read_uai},
#endif
#if __has_include("formats/tetrad.hpp")
            {format::tetrad, "tetrad", "", is_tetrad, read_tetrad},
#endif
    };
    return entries;
}

std::map<std::string, format> const& format_names() {
    static auto const names = [] {
        std::map<std::string, format> all;
        for (auto const& entry : format_table())
            for (auto rest = entry.names; !rest.empty();)
                all.emplace(take_word(rest), entry.kind);
        return all;
    }();
    return names;
}

std::optional<format> format_by_extension(std::string const& name) {
    auto const extension = lowercase(std::filesystem::path(name).extension().string());
    for (auto const& entry : format_table())
        if (is_one_of(extension, entry.extensions))
            return entry.kind;
    return std::nullopt;
}

} // namespace psop
