#ifndef BOOST_PSOP_DETAIL_CALLS_MCS_QUESTION_HPP
#define BOOST_PSOP_DETAIL_CALLS_MCS_QUESTION_HPP

#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/solver/feasible_roots.hpp>

#include <utility>
#include <vector>

namespace boost_psop::detail {

/// One order, put to one prepared graph. psop_mcs, its relatives and mcs_solver all begin here.
template <class Numbering>
struct mcs_question {
    /// `given` is in vertex ids, and may have a cycle.
    mcs_question(Numbering const& numbered, prepared_graph const& prepared, dense_order given)
        : numbering(numbered), graph(prepared), vertices(numbered, prepared.tree.mcs()),
          order(renamed(std::move(given), prepared.tree.mcs().visit_of)) {}

    /// Runs `roots`, which were made from this question. Throws cyclic_order. A cycle always gives
    /// a no, so a yes is spared the search for one.
    bool decide(feasible_roots& roots) const {
        if (roots.decide())
            return true;
        throw_if_cyclic();
        return false;
    }

    void throw_if_cyclic() const {
        std::vector<index> cycle = find_cycle(numbering.size(), order.constraints);
        for (index& v : cycle)
            v = graph.tree.mcs().vertex_at[v];
        if (!cycle.empty())
            detail::throw_cyclic_order(numbering, cycle);
    }

    Numbering const& numbering;
    prepared_graph const& graph;
    visit_descriptors<Numbering> vertices;
    dense_order order; ///< In visit ids.
};

/// Prepares g for one order only, and returns ask(the mcs_question). A cycle in the order is
/// reported before a hole in the graph.
template <class Graph, class Numbering, class Before, class Ask>
auto ask_once(Graph const& g, Numbering const& numbering, Before const& before, Ask ask) {
    dense_order order = detail::read_order(numbering, before);
    prepared_graph const graph(detail::read_chordal_graph(
        g, numbering, [&] { detail::throw_if_cyclic(numbering, order); }));
    return ask(mcs_question(numbering, graph, std::move(order)));
}

} // namespace boost_psop::detail

#endif
