#ifndef BOOST_PSOP_SEARCH_KIND_HPP
#define BOOST_PSOP_SEARCH_KIND_HPP

namespace boost_psop {

/// Which unvisited vertex a search may take next. A vertex's label is the set of its visited
/// neighbours. Each search finishes a component, and then begins anywhere.
enum class search_kind {
    generic, ///< Any whose label is not empty.
    bfs,     ///< One with the earliest vertex in its label.
    dfs,     ///< One with the latest vertex in its label.
    lex_bfs, ///< Of two, that with the earliest vertex on which their labels differ.
    lex_dfs, ///< Of two, that with the latest vertex on which their labels differ.
    mcs,     ///< One with the largest label.
    mns      ///< One whose label is no proper subset of another.
};

} // namespace boost_psop

#endif
