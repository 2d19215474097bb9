#ifndef BOOST_PSOP_PDAG_EXTENSION_HPP
#define BOOST_PSOP_PDAG_EXTENSION_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/orientation/extension_finder.hpp>
#include <boost_psop/detail/report/search_reporter.hpp>

#include <optional>

namespace boost_psop {

namespace detail {

/// Throws one_way_edge only for an undirected type, as when a filter hides one direction.
template <class Graph, class Numbering>
flat_pdag read_pdag(Graph const& g, Numbering const& numbering) {
    if constexpr (is_directed<Graph>::value)
        return flat_pdag(detail::copy_out_edges(g, numbering));
    else
        return flat_pdag(detail::read_graph(g, numbering));
}

/// A PDAG and its `before`, in vertex ids. Throws as read_acyclic_order does.
struct pdag_question {
    template <class Graph, class Numbering, class Before>
    pdag_question(Graph const& g, Numbering const& numbering, Before const& before)
        : order(detail::read_acyclic_order(numbering, before)),
          pdag(detail::read_pdag(g, numbering)) {}

    std::optional<flat_array<vertex_id>> find_extension() const {
        return extension_finder(pdag).find(order);
    }

    /// The same, with the events up to the verdict. It ends the stage that is under way.
    template <class Graph, class Numbering, class Visitor>
    auto decide(Graph const& g, Numbering const& numbering, Visitor& vis,
                stage_reporter& stages) const {
        detail::report_input(g, numbering, vis, order);
        stages.begin("decide");
        auto ordering = find_extension();
        stages.end();
        if (!ordering)
            detail::report_no_ordering(g, vis);
        return ordering;
    }

    flat_order order;
    flat_pdag pdag;
};

} // namespace detail

/// Finds an ordering that extends `before`, and along which the undirected edges of a partly
/// directed graph can be directed without a cycle or a new v-structure, and writes it.
///
/// pdag       A model of SearchableGraphConcept. If it is directed, two opposite arcs are an
///            undirected edge.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// out        An OutputIterator of vertices, or {}.
/// vis        A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns whether there is one, which is false if the arcs have a cycle. Throws cyclic_order,
/// unknown_vertex, one_way_edge, invalid_index_map and value_too_large. Takes O((n + m) log n +
/// pairs) on an essential graph, and O(n + dm log n + pairs) on any other of degeneracy d.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map>
bool pdag_extension(Graph const& pdag, Before const& before, OutputIterator out = {},
                    Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>>;
    return call::on(pdag, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::stage_reporter stages(visitor, pdag);
        stages.begin("read graph");
        detail::pdag_question const question(pdag, numbering, before);
        auto const ordering = question.decide(pdag, numbering, visitor, stages);
        if (ordering)
            detail::report_and_write(pdag, numbering, *ordering, out, visitor);
        return ordering.has_value();
    });
}

} // namespace boost_psop

#endif
