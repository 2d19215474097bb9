#ifndef BOOST_PSOP_NESTED_DISSECTION_HPP
#define BOOST_PSOP_NESTED_DISSECTION_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/elimination/dissection.hpp>
#include <boost_psop/detail/report/search_reporter.hpp>
#include <boost_psop/dissection_step.hpp>
#include <boost_psop/thread_count.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <future>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost_psop {

namespace detail {

/// A template, so that a program that never asks for threads has no reference to their library.
template <class Count>
task_runner run_on_threads(Count threads) {
    return [threads](std::size_t count, numbered_task const& task) {
        std::atomic<std::size_t> next{0};
        auto const work = [&] {
            for (std::size_t i = next++; i < count; i = next++)
                task(i);
        };
        // A future's destructor waits for its thread, so none outlives an exception.
        std::vector<decltype(std::async(work))> helpers;
        while (helpers.size() + 1 < (std::min)(threads.count(), count))
            helpers.push_back(std::async(std::launch::async, work));
        work();
        for (auto& helper : helpers)
            helper.get();
    };
}

/// Throws cyclic_order.
template <class Graph, class Numbering, class Before, class Output, class Visitor>
void order_by_dissection(Graph const& g, Numbering const& numbering, Before const& before,
                         task_runner const& run_tasks, Output out, Visitor& vis) {
    stage_reporter stages(vis, g);
    stages.begin("read graph");
    auto const graph = detail::read_graph(g, numbering);
    stages.begin("read order");
    auto const order = detail::read_extendable_order(numbering, before);
    auto const tell_visitor = [&, is_stopped =
                                      std::make_shared<bool>(false)](found_separator const& found) {
        auto const describe = [&] {
            dissection_step<vertex_of<Graph>> step(is_stopped);
            step.separator = numbering.descriptors(found.vertices);
            step.depth = found.depth;
            step.piece_size = found.piece_weight;
            return step;
        };
        detail::fire_lazily<on_dissect>(vis, describe, g);
        return !*is_stopped;
    };
    detail::report_input(g, numbering, vis, order);
    stages.begin("dissect");
    auto const ordering = detail::dissected_ordering(graph, order, run_tasks, tell_visitor);
    stages.end();
    detail::report_and_write(g, numbering, ordering, out, vis);
}

} // namespace detail

/// Writes an ordering that extends `before`, and whose reverse eliminates with little fill, above
/// all on large meshes. It never has more than that of constrained_elimination without a goal.
/// `before` speaks of the visiting order: a vertex that must be eliminated last comes first.
///
/// g          Any undirected graph: a model of SearchableGraphConcept.
/// before     Pairs (x, y) that put x before y, or another model of VertexOrderConcept.
/// out        An OutputIterator of vertices, or {}.
/// vis        A visitor (doc/reference/events.md), or {}, or the index map in its place. It hears
///            of each separator, and can stop the dissection.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Throws cyclic_order, unknown_vertex, one_way_edge, invalid_index_map and value_too_large. Takes
/// about (n + m) log n time, and O(n + m + pairs) memory: see doc/reference/elimination.md.
template <class Graph, class Before = detail::braced_pairs<Graph>,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<!std::is_same_v<OutputIterator, thread_count>, int> = 0>
void nested_dissection(Graph const& g, Before const& before, OutputIterator out, Visitor vis = {},
                       IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>>;
    call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::order_by_dissection(g, numbering, before, detail::run_in_turn, out, visitor);
    });
}

/// The same ordering and events, found on several threads. Only the caller's thread touches the
/// arguments. Also throws std::system_error, if a thread cannot be started.
template <class Graph, class Before = detail::braced_pairs<Graph>, class Threads,
          class OutputIterator = detail::no_output, class Visitor = default_psop_visitor,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<std::is_same_v<Threads, thread_count>, int> = 0>
void nested_dissection(Graph const& g, Before const& before, Threads threads, OutputIterator out,
                       Visitor vis = {}, IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_ordering_output<OutputIterator, Graph>>;
    call::on(g, vis, index_map, [&](auto const& numbering, auto& visitor) {
        detail::order_by_dissection(g, numbering, before, detail::run_on_threads(threads), out,
                                    visitor);
    });
}

} // namespace boost_psop

#endif
