#ifndef BOOST_PSOP_FORCED_ARCS_HPP
#define BOOST_PSOP_FORCED_ARCS_HPP

#include <boost_psop/detail/orientation/shared_arcs.hpp>
#include <boost_psop/detail/report/watched_meter.hpp>
#include <boost_psop/forced_arc.hpp>
#include <boost_psop/pdag_extension.hpp>

#include <utility>

namespace boost_psop {

namespace detail {

template <class Numbering>
auto describe_forced_arc(Numbering const& numbering, flat_forced_arc const& found) {
    forced_arc<typename Numbering::vertex_type> described{
        numbering.descriptor(found.from), numbering.descriptor(found.to), found.cause, {}};
    for (vertex_id witness : {found.one, found.other})
        if (witness != none)
            described.witnesses.push_back(numbering.descriptor(witness));
    return described;
}

template <class Graph, class Numbering, class Before, class OutputIterator, class Visitor>
bool write_forced_arcs(Graph const& g, Numbering const& numbering, Before const& before,
                       OutputIterator out, Visitor& vis) {
    stage_reporter stages(vis, g);
    stages.begin("read graph");
    pdag_question const question(g, numbering, before);
    auto ordering = question.decide(g, numbering, vis, stages);
    if (!ordering)
        return false;
    stages.begin("search");
    step_meter meter = detail::watched_meter(numbering.size(), vis, g);
    auto const arcs =
        find_shared_arcs(question.pdag, question.order, permutation(std::move(*ordering)), meter);
    stages.end();
    if (!arcs)
        return false;
    for (flat_forced_arc const& found : *arcs)
        detail::fire_lazily<on_force_arc>(
            vis, [&] { return detail::describe_forced_arc(numbering, found); }, g);
    auto const ends = [&](flat_forced_arc const& found) {
        return std::make_pair(numbering.descriptor(found.from), numbering.descriptor(found.to));
    };
    detail::write_vertex_pairs(*arcs, ends, out);
    return true;
}

} // namespace detail

/// Writes the arcs that all extensions which respect `before` share, the given ones included, and
/// tells the event force_arc why. The event search_progress counts the vertices that are done, and
/// after its stop() the call returns false with nothing written.
///
/// pdag       A model of SearchableGraphConcept. If it is directed, two opposite arcs are an
///            undirected edge.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// out        An OutputIterator of std::pairs of vertices, or {}.
/// vis        A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns whether there is such an extension. Throws cyclic_order, unknown_vertex,
/// value_too_large, one_way_edge and invalid_index_map. Takes O(n + dm log n + pairs log n) for
/// degeneracy d; pairs of vertices that are not adjacent may add up to 2n runs of pdag_extension.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
bool forced_arcs(Graph const& pdag, Before const& before, OutputIterator out, Visitor vis = {},
                 IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_pair_output<OutputIterator, Graph>>;
    return call::on(pdag, vis, index_map, [&](auto const& numbering, auto& visitor) {
        return detail::write_forced_arcs(pdag, numbering, before, out, visitor);
    });
}

} // namespace boost_psop

#endif
