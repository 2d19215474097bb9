// GraphML: the reader here, and expat behind it.

#include "reading.hpp"

extern "C" int LLVMFuzzerTestOneInput(std::uint8_t const* data, std::size_t size) {
    fuzz::read_graph(data, size, psop::format::graphml);
    return 0;
}
