#ifndef BOOST_PSOP_DETAIL_CALLS_TREE_EVENTS_HPP
#define BOOST_PSOP_DETAIL_CALLS_TREE_EVENTS_HPP

#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/chordal/separator_tree.hpp>

#include <vector>

namespace boost_psop::detail {

template <class Tag, class Graph>
using vertex_set_event = event<Tag, std::vector<vertex_of<Graph>>, Graph>;

template <class Graph>
using tree_events =
    event_list<vertex_set_event<on_clique, Graph>, vertex_set_event<on_separator, Graph>>;

/// Fires `clique` for each maximal clique, then `separator` for each distinct one but the empty.
template <class Graph, class Numbering, class Visitor>
void report_tree(Graph const& g, Numbering const& numbering, separator_tree const& tree,
                 Visitor& vis) {
    using vertex_list = std::vector<vertex_of<Graph>>;
    [[maybe_unused]] visit_descriptors vertices(numbering, tree.mcs());
    if constexpr (detail::listens<on_clique, Visitor, vertex_list, Graph>())
        for (clique_id k = 0; k < tree.clique_count(); ++k)
            detail::fire<on_clique>(vis, vertices.list(tree.members(k)), g);
    if constexpr (detail::listens<on_separator, Visitor, vertex_list, Graph>())
        for (separator_id s = 0; s < tree.separator_count(); ++s)
            if (!tree.separator(s).empty())
                detail::fire<on_separator>(vis, vertices.list(tree.separator(s)), g);
}

} // namespace boost_psop::detail

#endif
