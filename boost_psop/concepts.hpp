#ifndef BOOST_PSOP_CONCEPTS_HPP
#define BOOST_PSOP_CONCEPTS_HPP

// Concept classes for BOOST_CONCEPT_ASSERT. Each makes the checks that the algorithms make, and
// fails with their message.

#include <boost_psop/detail/bgl/bundles.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/order_requirements.hpp>
#include <boost_psop/detail/calls/clique_sink.hpp>
#include <boost_psop/detail/calls/solve_call.hpp>

#include <boost/concept/assert.hpp>
#include <boost/concept/usage.hpp>

namespace boost_psop {

/// A graph that the algorithms take, with the index map if one is to be passed: a VertexListGraph
/// that is an IncidenceGraph or an AdjacencyGraph.
template <class Graph, class IndexMap = detail::no_index_map>
struct SearchableGraphConcept {
    BOOST_CONCEPT_USAGE(SearchableGraphConcept) {
        detail::checked_call<detail::needs_numbered_graph<Graph, IndexMap>>::check();
    }
};

/// What may stand for `before` on a Graph.
template <class Before, class Graph>
struct VertexOrderConcept {
    BOOST_CONCEPT_USAGE(VertexOrderConcept) {
        detail::checked_call<detail::needs_graph<Graph>,
                             detail::needs_order<Before, Graph>>::check();
    }
};

/// What may stand for `vis`, and is reached in full by psop_mcs on a Graph.
template <class Visitor, class Graph>
struct PsopVisitorConcept {
    BOOST_CONCEPT_USAGE(PsopVisitorConcept) {
        detail::checked_call<detail::needs_graph<Graph>, detail::needs_visitor<Visitor>,
                             detail::needs_reached<Visitor, detail::solver_events<Graph>>>::check();
    }
};

/// The same for the plain searches, such as maximum_cardinality_search.
template <class Visitor, class Graph>
struct SearchVisitorConcept {
    BOOST_CONCEPT_USAGE(SearchVisitorConcept) {
        detail::checked_call<detail::needs_graph<Graph>, detail::needs_visitor<Visitor>,
                             detail::needs_reached<Visitor, detail::search_events<Graph>>>::check();
    }
};

/// What maximal_cliques_chordal takes for `vis`.
template <class Visitor, class Graph>
struct CliqueSinkConcept {
    BOOST_CONCEPT_USAGE(CliqueSinkConcept) {
        detail::checked_call<detail::needs_graph<Graph>,
                             detail::needs_clique_sink<Visitor, Graph>>::check();
    }
};

/// A clique graph with cg[e].separator and cg[e].weight, as layer_structure(cg, root) takes it.
template <class Graph>
struct CliqueGraphConcept {
    BOOST_CONCEPT_USAGE(CliqueGraphConcept) {
        detail::checked_call<detail::needs_incidence_graph<Graph>,
                             detail::needs_bundled_labels<Graph>>::check();
    }
};

} // namespace boost_psop

#endif
