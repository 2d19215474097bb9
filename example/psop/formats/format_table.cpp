#include "formats/format_table.hpp"

#include "formats/readers.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

template <format Kind>
format_entry table_entry(std::string_view name, std::string_view extensions) {
    return {Kind, name, extensions, nullptr, [](source const& file, graph_options const& options) {
                return read_table(file, options, Kind);
            }};
}

} // namespace

std::vector<format_entry> const& format_table() {
    static std::vector<format_entry> const entries{
        table_entry<format::edges>("edges", ".edges .edgelist .el"),
        table_entry<format::csv>("csv", ".csv"),
        table_entry<format::tsv>("tsv", ".tsv .tab"),
        table_entry<format::counted>("counted", ""),
        table_entry<format::typed>("typed", ""),
        table_entry<format::matrix>("matrix", ""),
        table_entry<format::adjacency_list>("adjlist", ".adjlist"),
        {format::sif, "sif", ".sif", nullptr, read_sif},
        {format::lgl, "lgl", ".lgl", nullptr, read_lgl},
        {format::tgf, "tgf", ".tgf", nullptr, read_tgf},
        {format::dimacs, "dimacs", ".col .clq .dimacs", nullptr, read_dimacs},
        {format::pace, "pace", ".gr", nullptr, read_dimacs},
        {format::matrix_market, "mtx", ".mtx .mm", nullptr, read_matrix_market},
        {format::metis, "metis", ".graph .mgraph .metis .chaco", nullptr, read_metis},
        {format::graph6, "graph6 sparse6", ".g6 .s6 .d6 .graph6 .sparse6", nullptr, read_graph6,
         true},
        {format::dot, "dot", ".dot .gv", is_dot, read_dot, true},
        {format::graphml, "graphml", ".graphml .xml", nullptr, read_graphml, true},
        {format::gml, "gml", ".gml", is_gml, read_gml, true},
        {format::pajek, "pajek", ".net .paj .pajek", is_pajek, read_pajek, true},
        {format::json, "json", ".json .cyjs", is_json, read_json},
        {format::bif, "bif", ".bif", is_bif, read_bif},
        {format::uai, "uai", ".uai", is_uai, read_uai},
        {format::tetrad, "tetrad", "", is_tetrad, read_tetrad},
    };
    return entries;
}

format_entry const& entry_of(format kind) {
    auto const& entries = format_table();
    return *std::find_if(entries.begin(), entries.end(),
                         [&](auto const& entry) { return entry.kind == kind; });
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
    auto const extension = extension_of(name);
    for (auto const& entry : format_table())
        if (is_one_of(extension, entry.extensions))
            return entry.kind;
    return std::nullopt;
}

std::optional<format> format_by_extension(source const& file) {
    return format_by_extension("graph" + file.extension());
}

} // namespace psop
