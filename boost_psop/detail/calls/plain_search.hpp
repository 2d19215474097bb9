#ifndef BOOST_PSOP_DETAIL_CALLS_PLAIN_SEARCH_HPP
#define BOOST_PSOP_DETAIL_CALLS_PLAIN_SEARCH_HPP

#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/read_graph.hpp>
#include <boost_psop/detail/dense/lex_bfs_order.hpp>
#include <boost_psop/detail/dense/mcs_order.hpp>

#include <type_traits>

namespace boost_psop::detail {

/// Tells a start vertex from an output iterator, which may convert to a void* descriptor too.
template <class Graph, class Argument>
inline constexpr bool is_start_vertex =
    is_valid<vertices_call, Graph>&& std::is_convertible_v<Argument, vertex_of<Graph>> &&
    !is_valid<output_call, Argument, vertex_of<Graph>>;

template <class Graph, class Numbering, class OutputIterator, class Visitor>
OutputIterator search_by_cardinality(Graph const& g, Numbering const& numbering, vertex_id start,
                                     OutputIterator out, Visitor& vis) {
    auto const mcs = run_mcs(read_graph(g, numbering), start);
    for (visit_id visit = 0; visit < mcs.size(); ++visit) {
        auto const v = numbering.descriptor(mcs.vertex_at[visit]);
        if (mcs.earlier(visit).empty())
            fire<boost::on_start_vertex>(vis, v, g);
        fire<boost::on_discover_vertex>(vis, v, g);
    }
    return numbering.write(mcs.vertex_at, out);
}

template <class Graph, class Numbering, class OutputIterator, class Visitor>
OutputIterator search_lexicographically(Graph const& g, Numbering const& numbering, vertex_id start,
                                        OutputIterator out, Visitor& vis) {
    // Kept back until the end, so that a visitor that throws leaves `out` untouched.
    flat_array<vertex_id> ordering;
    ordering.reserve(numbering.size());
    run_lex_bfs(read_graph(g, numbering), start, [&](vertex_id v, bool begins_component) {
        if (begins_component)
            fire<boost::on_start_vertex>(vis, numbering.descriptor(v), g);
        fire<boost::on_discover_vertex>(vis, numbering.descriptor(v), g);
        ordering.push_back(v);
    });
    return numbering.write(ordering, out);
}

} // namespace boost_psop::detail

#endif
