#ifndef BOOST_PSOP_DETAIL_CALLS_SOLVER_CALLS_HPP
#define BOOST_PSOP_DETAIL_CALLS_SOLVER_CALLS_HPP

// The questions that psop_mcs, its relatives and mcs_solver all put to a prepared graph.

#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/calls/read_chordal_graph.hpp>
#include <boost_psop/detail/calls/solver_reporter.hpp>
#include <boost_psop/detail/calls/tree_events.hpp>
#include <boost_psop/detail/solver/end_vertices.hpp>
#include <boost_psop/detail/solver/layout.hpp>
#include <boost_psop/detail/solver/mcs_conflict.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// read_chordal_graph, except that a cycle in the order is reported before a hole in the graph.
template <class Graph, class Numbering>
searched_graph read_chordal_graph(Graph const& g, Numbering const& numbering,
                                  dense_order const& order) {
    try {
        return read_chordal_graph(g, numbering);
    } catch (not_chordal const&) {
        throw_if_cyclic(numbering, order);
        throw;
    }
}

/// One order, put to one prepared graph.
template <class Numbering>
class solver_call {
public:
    solver_call(Numbering const& numbering, prepared_graph const& graph, dense_order order)
        : numbering_(numbering), graph_(graph), vertices_(numbering, graph.tree.mcs()),
          order_(renamed(std::move(order), graph.tree.mcs().visit_of)) {}

    template <class Graph, class OutputIterator, class Visitor>
    bool solve(Graph const& g, OutputIterator out, Visitor& vis) {
        using vertex = vertex_of<Graph>;
        constexpr bool is_traced = listens_to_decisions<Visitor, Graph>;
        // No event may come before an error.
        if constexpr (is_traced || listens<on_clique, Visitor, std::vector<vertex>, Graph>() ||
                      listens<on_separator, Visitor, std::vector<vertex>, Graph>())
            reject_cycle();
        report_tree(g, numbering_, graph_.tree, vis);

        feasible_roots roots(graph_, order_, is_traced);
        if constexpr (is_traced) {
            solver_reporter<Graph, Numbering, Visitor> reporter(g, numbering_, roots, vis);
            reporter.report_start();
            if (!roots.decide([&](structure_id h, bool is_feasible) {
                    reporter.report_structure(h, is_feasible);
                }))
                return false;
        } else if (!decide(roots)) {
            return false;
        }

        if constexpr (!std::is_same_v<OutputIterator, no_output> ||
                      listens<on_enter_clique, Visitor, std::vector<vertex>, Graph>() ||
                      listens<boost::on_discover_vertex, Visitor, vertex, Graph>()) {
            // Kept back until the end, so that a visitor that throws leaves `out` untouched.
            flat_array<visit_id> answer;
            answer.reserve(numbering_.size());
            lay_out(roots, [&](clique_id k, flat_array<visit_id> const& fresh) {
                fire_lazily<on_enter_clique>(
                    vis, [&]() -> auto& { return vertices_.list(graph_.tree.members(k)); }, g);
                for (visit_id v : fresh) {
                    fire_lazily<boost::on_discover_vertex>(
                        vis, [&] { return vertices_(v); }, g);
                    answer.push_back(v);
                }
            });
            write(answer, out);
        }
        return true;
    }

    template <class OutputIterator>
    bool starts(OutputIterator out) const {
        feasible_roots roots(graph_, order_, false);
        if (!decide(roots))
            return false;
        write(find_starts(roots), out);
        return true;
    }

    template <class OutputIterator>
    bool conflict(OutputIterator out) const {
        feasible_roots roots(graph_, order_, true);
        if (decide(roots))
            return false;
        for (constraint pair : find_mcs_conflict(roots).constraints)
            *out++ = std::make_pair(vertices_(pair.earlier), vertices_(pair.later));
        return true;
    }

private:
    bool decide(feasible_roots& roots) const {
        if (roots.decide())
            return true;
        reject_cycle();
        return false;
    }

    void reject_cycle() const {
        std::vector<index> cycle = find_cycle(numbering_.size(), order_.constraints);
        for (index& v : cycle)
            v = graph_.tree.mcs().vertex_at[v];
        if (!cycle.empty())
            throw_cyclic_order(numbering_, cycle);
    }

    template <class OutputIterator>
    void write(flat_array<visit_id> const& visits, OutputIterator out) const {
        for (visit_id v : visits)
            *out++ = vertices_(v);
    }

    Numbering const& numbering_;
    prepared_graph const& graph_;
    visit_descriptors<Numbering> vertices_;
    dense_order order_;
};

/// Prepares g for one order only, and returns ask(the solver_call).
template <class Graph, class Before, class IndexMap, class Ask>
bool ask_once(Graph const& g, Before const& before, IndexMap index_map, Ask ask) {
    auto const numbering = number_vertices(g, index_map);
    dense_order order = read_order(numbering, before);
    prepared_graph const graph(read_chordal_graph(g, numbering, order));
    return ask(solver_call(numbering, graph, std::move(order)));
}

template <class Numbering, class OutputIterator>
OutputIterator write_end_vertices(Numbering const& numbering, prepared_graph const& graph,
                                  OutputIterator out) {
    auto const is_end = find_end_vertices(graph);
    for (vertex_id v = 0; v < numbering.size(); ++v)
        if (is_end[graph.tree.mcs().visit_of[v]])
            *out++ = numbering.descriptor(v);
    return out;
}

} // namespace boost_psop::detail

#endif
