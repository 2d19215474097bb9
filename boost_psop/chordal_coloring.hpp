#ifndef BOOST_PSOP_CHORDAL_COLORING_HPP
#define BOOST_PSOP_CHORDAL_COLORING_HPP

#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/chordal/chordal_optima.hpp>
#include <boost_psop/is_chordal.hpp>

#include <cstddef>

namespace boost_psop {

/// Colours the vertices with 0, 1, ... so that neighbours differ.
///
/// g          A chordal graph: a model of SearchableGraphConcept.
/// color_map  A WritablePropertyMap from vertices to numbers, or {}.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns the number of colours, which is the least possible. Throws not_chordal, one_way_edge,
/// invalid_index_map and value_too_large. Takes O(n + m).
template <class Graph, class ColorMap = boost::dummy_property_map,
          class IndexMap = detail::no_index_map>
std::size_t chordal_coloring(Graph const& g, ColorMap color_map, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_writable_map<ColorMap, detail::vertex_of<Graph>>>;
    return call::on(g, index_map, [&](auto const& numbering) {
        auto const mcs = detail::read_chordal_graph(g, numbering);
        detail::flat_array<detail::index> color(mcs.size(), 0);
        std::size_t const colors = detail::color_greedily(mcs, color);
        detail::visit_descriptors(numbering, mcs.vertex_at).put_labels(color, color_map, "colour");
        return colors;
    });
}

} // namespace boost_psop

#endif
