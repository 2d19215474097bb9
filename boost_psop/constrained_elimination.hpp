#ifndef BOOST_PSOP_CONSTRAINED_ELIMINATION_HPP
#define BOOST_PSOP_CONSTRAINED_ELIMINATION_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/bgl/read_sizes.hpp>
#include <boost_psop/detail/elimination/ordering_search.hpp>
#include <boost_psop/detail/report/search_reporter.hpp>
#include <boost_psop/detail/report/watched_meter.hpp>
#include <boost_psop/elimination_progress.hpp>
#include <boost_psop/least_fill.hpp>
#include <boost_psop/least_tables.hpp>
#include <boost_psop/least_width.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>

namespace boost_psop {

namespace detail {

/// Stands for the goal that the caller has left out.
struct no_goal : least_fill<> {
    no_goal() : least_fill<>(0) {}
};

template <class T>
inline constexpr bool is_goal = std::is_same_v<T, least_width>;

template <class SizesMap>
inline constexpr bool is_goal<least_fill<SizesMap>> = true;

template <class StatesMap>
inline constexpr bool is_goal<least_tables<StatesMap>> = true;

template <class T>
using if_goal = std::enable_if_t<is_goal<T>, int>;

template <class T>
using unless_goal = std::enable_if_t<!is_goal<T>, int>;

template <class Goal, class Graph>
struct needs_goal : std::true_type {};

template <class StatesMap, class Graph>
struct needs_goal<least_tables<StatesMap>, Graph> : needs_states_map<StatesMap, Graph> {};

template <class SizesMap, class Graph>
struct needs_goal<least_fill<SizesMap>, Graph>
    : std::disjunction<std::is_void<SizesMap>, needs_block_sizes_map<SizesMap, Graph>> {};

template <class Numbering, class SizesMap>
elimination_measure read_goal([[maybe_unused]] Numbering const& numbering,
                              [[maybe_unused]] least_fill<SizesMap> const& goal) {
    if constexpr (std::is_void_v<SizesMap>)
        return elimination_measure(goal_kind::fill);
    else
        return elimination_measure(goal_kind::fill,
                                   detail::read_block_sizes(numbering, goal.block_sizes_map));
}

template <class Numbering>
elimination_measure read_goal(Numbering const&, least_width const&) {
    return elimination_measure(goal_kind::width);
}

template <class Numbering, class StatesMap>
elimination_measure read_goal(Numbering const& numbering, least_tables<StatesMap> const& goal) {
    return elimination_measure(goal_kind::tables, detail::read_states(numbering, goal.states_map));
}

template <class Visitor, class Graph>
inline constexpr bool listens_to_goal =
    listens<on_improve_ordering, Visitor, improved_ordering<vertex_of<Graph>>, Graph> ||
    listens<on_effort_spent, Visitor, elimination_progress, Graph>;

template <class Graph, class Numbering, class Visitor>
progress_callback tell_visitor(Graph const& g, Numbering const& numbering, goal_kind kind,
                               std::uint64_t allowed, Visitor& vis) {
    allowed = (std::min)(allowed, UINT64_MAX / steps_per_effort) * steps_per_effort;
    return [&, kind, allowed, is_stopped = std::make_shared<bool>(false)](
               search_record const& best, bool is_new, std::uint64_t effort) {
        elimination_progress progress(is_stopped);
        progress.effort = effort;
        progress.fill = best.fill.edges;
        progress.width = std::max<std::size_t>(best.fill.largest_clique, 1) - 1;
        if (kind == goal_kind::tables)
            progress.log2_table_entries = best.log2_table_total;
        auto const improved = [&] {
            return improved_ordering<vertex_of<Graph>>(progress,
                                                       numbering.descriptors(best.ordering));
        };
        if (is_new)
            detail::fire_lazily<on_improve_ordering>(vis, improved, g);
        if (!*is_stopped)
            detail::fire<on_effort_spent>(vis, progress, g);
        return !*is_stopped && (allowed == 0 || detail::report_progress(effort * steps_per_effort,
                                                                        allowed, vis, g));
    };
}

/// Throws cyclic_order and invalid_states.
template <class Graph, class Numbering, class Before, class Goal, class Output, class Visitor>
void order_for_goal(Graph const& g, Numbering const& numbering, Before const& before,
                    [[maybe_unused]] Goal const& goal, Output out, Visitor& vis) {
    stage_reporter stages(vis, g);
    stages.begin("read graph");
    auto const graph = detail::read_graph(g, numbering);
    stages.begin("read order");
    auto const order = detail::read_extendable_order(numbering, before);
    detail::report_input(g, numbering, vis, order);
    stages.begin("search");
    flat_array<vertex_id> ordering;
    if constexpr (std::is_same_v<Goal, no_goal> && !listens_to_goal<Visitor, Graph>) {
        ordering = detail::low_fill_ordering(graph, order);
    } else {
        elimination_measure const measure = detail::read_goal(numbering, goal);
        ordering =
            ordering_search(graph, order, measure, goal.effort.units())
                .run(detail::tell_visitor(g, numbering, measure.kind(), goal.effort.units(), vis));
    }
    stages.end();
    detail::report_and_write(g, numbering, ordering, out, vis);
}

} // namespace detail

/// Writes an ordering that extends `before`, and whose reverse eliminates with little fill: none if
/// that is possible, and otherwise by approximate minimum degree. `before` speaks of the visiting
/// order: a vertex that must be eliminated last comes first.
///
/// g          Any undirected graph: a model of SearchableGraphConcept.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// out        An OutputIterator of vertices, or {}.
/// vis        A visitor (doc/reference/events.md), or {}, or the index map in its place.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Throws cyclic_order, unknown_vertex, one_way_edge, invalid_index_map and value_too_large. Takes
/// about as long as AMD: see doc/reference/elimination.md.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map, detail::unless_goal<OutputIterator> = 0>
void constrained_elimination(Graph const& g, Before const& before, OutputIterator out,
                             Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>>;
    call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::order_for_goal(g, numbering, before, detail::no_goal(), out, visitor);
    });
}

/// The same, but it goes on to search for an ordering that is better for the goal: least_fill,
/// least_width or least_tables. Any effort above 0 also tries nested dissection. The visitor hears
/// of each better ordering, and can stop the search. Also throws invalid_states,
/// invalid_block_size and size_limit_exceeded.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Goal,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map, detail::if_goal<Goal> = 0>
void constrained_elimination(Graph const& g, Before const& before, Goal const& goal,
                             OutputIterator out, Visitor vis = {}, IndexMap index_map = {}) {
    using call =
        detail::checked_call<detail::needs_order<Before, Graph>, detail::needs_goal<Goal, Graph>,
                             detail::needs_ordering_output<OutputIterator, Graph>>;
    call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::order_for_goal(g, numbering, before, goal, out, visitor);
    });
}

} // namespace boost_psop

#endif
