// GML, Pajek and JSON.

#include "reading.hpp"

extern "C" int LLVMFuzzerTestOneInput(std::uint8_t const* data, std::size_t size) {
    using psop::format;
    for (auto const kind : {format::gml, format::pajek, format::json})
        fuzz::read_graph(data, size, kind);
    return 0;
}
