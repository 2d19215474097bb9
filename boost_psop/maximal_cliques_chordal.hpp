#ifndef BOOST_PSOP_MAXIMAL_CLIQUES_CHORDAL_HPP
#define BOOST_PSOP_MAXIMAL_CLIQUES_CHORDAL_HPP

#include <boost_psop/detail/bgl/visit_descriptors.hpp>
#include <boost_psop/detail/report/call_reports.hpp>
#include <boost_psop/is_chordal.hpp>

#include <cstddef>
#include <functional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_psop {

namespace detail {

template <class Output, class Vertex>
using container_output_test = std::enable_if_t<
    std::is_constructible_v<output_element<Output>, Vertex const*, Vertex const*> &&
        std::is_convertible_v<Vertex, element_of<output_element<Output>>>,
    output_call<Output, output_element<Output>>>;

template <class Sink, class Vertex>
inline constexpr bool is_clique_output = is_detected_v<output_call, Sink, std::vector<Vertex>> ||
                                         is_detected_v<container_output_test, Sink, Vertex>;

template <class Parts, class Graph>
struct is_clique_function : std::false_type {};

template <class Part, class Graph>
struct is_clique_function<std::tuple<Part&>, Graph>
    : std::conjunction<
          std::bool_constant<!is_event_visitor<Part> &&
                             !listens<on_clique, Part, std::vector<vertex_of<Graph>>, Graph>>,
          std::is_invocable<event_handler<on_clique, std::reference_wrapper<Part>>&,
                            std::vector<vertex_of<Graph>> const&, Graph const&>> {};

/// A visitor that stands for `sink`, which must outlive it.
template <class Graph, class Sink>
auto as_clique_visitor(Sink& sink) {
    using vertex = vertex_of<Graph>;
    using members = std::vector<vertex>;
    if constexpr (is_detected_v<output_call, Sink, members>)
        return boost_psop::on(on_clique(), [&sink](members const& clique) { *sink++ = clique; });
    else if constexpr (is_clique_output<Sink, vertex>)
        return boost_psop::on(on_clique(), [&sink](members const& clique) {
            *sink++ = output_element<Sink>(clique.begin(), clique.end());
        });
    else if constexpr (is_clique_function<parts_of<Sink>, Graph>::value)
        return boost_psop::on(on_clique(), std::ref(std::get<0>(detail::list_parts(sink))));
    else
        return std::ref(sink);
}

template <class Sink, class Graph>
struct needs_clique_sink
    : std::bool_constant<needs_visitor<
          decltype(detail::as_clique_visitor<Graph>(std::declval<Sink&>())), Graph>::value> {
    static auto complain() {
        static_assert(needs_clique_sink::value,
                      "boost_psop: the visitor must have a member clique(members, g), or be a "
                      "function of the members, or an OutputIterator of containers of vertices");
    }
};

} // namespace detail

/// Calls vis.clique(members, g) for each maximal clique, isolated vertices included.
///
/// g          A chordal graph: a model of SearchableGraphConcept.
/// vis        A model of CliqueSinkConcept: a visitor, a function of the members, or an
///            OutputIterator of containers. Or {}, or the index map in its place.
/// index_map  A ReadablePropertyMap from vertices to distinct integers.
///
/// Returns how many there are. Throws not_chordal, value_too_large, one_way_edge and
/// invalid_index_map. Takes O(n + m).
template <class Graph, class Visitor = default_psop_visitor, class IndexMap = detail::no_index_map>
std::size_t maximal_cliques_chordal(Graph const& g, Visitor vis = {}, IndexMap index_map = {}) {
    auto last = detail::visitor_and_index_map(g, std::move(vis), index_map);
    using call = detail::checked_call<detail::needs_numbered_graph<Graph, decltype(last.index_map)>,
                                      detail::needs_clique_sink<decltype(last.visitor), Graph>>;
    return call::with(g, [&](auto const& graph) {
        auto visitor = detail::as_clique_visitor<detail::plain<decltype(graph)>>(last.visitor);
        detail::stage_reporter stages(visitor, graph);
        auto const numbering = detail::number_as_stage(graph, last.index_map, stages);
        auto const mcs = detail::read_chordal_graph(graph, numbering, stages);
        detail::visit_descriptors vertices(numbering, mcs.vertex_at);
        using written =
            detail::detected_or_t<void, detail::element_of, detail::output_element<Visitor>>;
        numbering.template throw_if_wraps<written>();
        detail::report_input(graph, numbering, visitor);
        stages.begin("list cliques");
        std::size_t count = 0;
        detail::for_each_maximal_clique(mcs, [&](detail::visit_id, detail::visit_id v) {
            detail::fire_lazily<on_clique>(
                visitor, [&]() -> auto& { return vertices.list(mcs.closed[v]); }, g);
            ++count;
        });
        stages.end();
        return count;
    });
}

} // namespace boost_psop

#endif
