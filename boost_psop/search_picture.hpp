#ifndef BOOST_PSOP_SEARCH_PICTURE_HPP
#define BOOST_PSOP_SEARCH_PICTURE_HPP

#include <string>
#include <utility>
#include <vector>

namespace boost_psop {

/// What write_graphviz_search shows on a graph. Any part may be empty.
template <class Vertex>
struct search_picture {
    std::vector<Vertex> ordering;                        ///< Visit numbers, from 1.
    std::vector<std::pair<Vertex, Vertex>> before;       ///< Blue arrows.
    std::vector<std::pair<Vertex, Vertex>> conflict;     ///< Red arrows.
    std::vector<Vertex> hole;                            ///< A red cycle.
    std::vector<std::pair<Vertex, std::string>> remarks; ///< Text under a vertex's name.
    std::string caption;
};

} // namespace boost_psop

#endif
