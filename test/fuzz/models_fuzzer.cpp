// BIF, UAI and Tetrad's graphs.

#include "reading.hpp"

extern "C" int LLVMFuzzerTestOneInput(std::uint8_t const* data, std::size_t size) {
    using psop::format;
    for (auto const kind : {format::bif, format::uai, format::tetrad})
        fuzz::read_graph(data, size, kind);
    return 0;
}
