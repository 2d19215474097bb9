#ifndef BOOST_PSOP_PDAG_PICTURE_HPP
#define BOOST_PSOP_PDAG_PICTURE_HPP

#include <boost_psop/forced_arc.hpp>

#include <string>
#include <utility>
#include <vector>

namespace boost_psop {

/// What write_graphviz_pdag shows on a partly directed graph. Any part may be empty.
template <class Vertex>
struct pdag_picture {
    std::vector<forced_arc<Vertex>> arcs;                ///< As the event force_arc tells them.
    std::vector<std::pair<Vertex, Vertex>> before;       ///< Shown unless an arc says the same.
    std::vector<std::pair<Vertex, Vertex>> conflict;     ///< Red arrows.
    std::vector<Vertex> stalled;                         ///< Red vertices.
    std::vector<std::pair<Vertex, std::string>> remarks; ///< Text under a vertex's name.
    std::string caption;
};

} // namespace boost_psop

#endif
