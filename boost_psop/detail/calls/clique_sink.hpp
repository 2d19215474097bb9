#ifndef BOOST_PSOP_DETAIL_CALLS_CLIQUE_SINK_HPP
#define BOOST_PSOP_DETAIL_CALLS_CLIQUE_SINK_HPP

// maximal_cliques_chordal takes a function or an OutputIterator as well as a visitor.

#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/write_output.hpp>
#include <boost_psop/detail/calls/tree_events.hpp>

#include <functional>
#include <vector>

namespace boost_psop::detail {

template <class Output, class Vertex>
using container_output_test = std::enable_if_t<
    std::is_constructible_v<output_element<Output>, Vertex const*, Vertex const*> &&
        std::is_convertible_v<Vertex, element_of<output_element<Output>>>,
    output_call<Output, output_element<Output>>>;

template <class Sink, class Vertex>
inline constexpr bool is_clique_output = is_valid<output_call, Sink, std::vector<Vertex>> ||
                                         is_valid<container_output_test, Sink, Vertex>;

template <class Parts, class Graph>
struct is_bare_function : std::false_type {};

template <class Part, class Graph>
struct is_bare_function<std::tuple<Part&>, Graph> {
    using members = std::vector<vertex_of<Graph>>;
    static constexpr bool value = std::conjunction_v<
        std::bool_constant<!is_valid<event_filter_of, Part> &&
                           detail::reception_of<on_clique, Part, members, Graph>() ==
                               reception::unwanted>,
        std::is_invocable<event_handler<on_clique, std::reference_wrapper<Part>>&, members const&,
                          Graph const&>>;
};

/// A visitor that stands for `sink`, which must outlive it.
template <class Graph, class Sink>
auto as_clique_visitor(Sink& sink) {
    using vertex = vertex_of<Graph>;
    using members = std::vector<vertex>;
    if constexpr (is_valid<output_call, Sink, members>)
        return boost_psop::on(on_clique(), [&sink](members const& clique) { *sink++ = clique; });
    else if constexpr (is_clique_output<Sink, vertex>)
        return boost_psop::on(on_clique(), [&sink](members const& clique) {
            *sink++ = output_element<Sink>(clique.begin(), clique.end());
        });
    else if constexpr (is_bare_function<parts_of<Sink>, Graph>::value)
        return boost_psop::on(on_clique(), std::ref(std::get<0>(detail::list_parts(sink))));
    else
        return std::ref(sink);
}

template <class Sink, class Graph>
using clique_visitor_for = decltype(detail::as_clique_visitor<Graph>(std::declval<Sink&>()));

/// The elements of the containers that `Sink` writes, or void if it is no such output.
template <class Sink>
using written_element = detected_or<void, element_of, output_element<Sink>>;

template <class Parts>
inline constexpr bool are_event_visitors = false;

template <class... Parts>
inline constexpr bool are_event_visitors<std::tuple<Parts...>> =
    ((is_valid<event_filter_of, plain<Parts>> || detail::may_stay_idle<plain<Parts>>()) && ...);

template <class Sink, class Graph>
struct needs_clique_sink
    : std::bool_constant<
          listens_to_any<clique_visitor_for<Sink, Graph>, vertex_set_event<on_clique, Graph>> ||
          are_event_visitors<parts_of<Sink>>> {
    static auto complain() {
        static_assert(needs_clique_sink::value,
                      "boost_psop: the visitor must have a member clique(members, g), or be a "
                      "function of the members, or an OutputIterator of containers of vertices");
    }
};

/// Whether the call deserves a warning, and gets no error.
template <class Sink, class Graph>
inline constexpr bool is_idle_sink =
    !is_excused<Sink> && needs_clique_sink<Sink, Graph>::value &&
    !detail::is_reached<clique_visitor_for<Sink, Graph>, vertex_set_event<on_clique, Graph>>();

} // namespace boost_psop::detail

#endif
