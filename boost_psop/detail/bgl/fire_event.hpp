#ifndef BOOST_PSOP_DETAIL_BGL_FIRE_EVENT_HPP
#define BOOST_PSOP_DETAIL_BGL_FIRE_EVENT_HPP

#include <boost_psop/detail/bgl/reception.hpp>
#include <boost_psop/detail/bgl/visitor_requirements.hpp>
#include <boost_psop/visitors.hpp>

#include <tuple>
#include <type_traits>

namespace boost_psop::detail {

template <class Event, class Parts, class X, class Graph>
inline constexpr bool any_part_listens = false;

template <class Event, class... Parts, class X, class Graph>
inline constexpr bool any_part_listens<Event, std::tuple<Parts...>, X, Graph> =
    (false || ... || detail::part_listens<Event, std::remove_reference_t<Parts>, X, Graph>());

/// Whether the visitor listens to an event with this argument. Event is a tag, or a search_edge.
template <class Event, class Visitor, class X, class Graph>
constexpr bool listens() {
    return any_part_listens<Event, parts_of<Visitor>, X, Graph>;
}

/// Whether the visitor listens to any event of an event_list.
template <class Visitor, class Events>
inline constexpr bool listens_to_any = false;

template <class Visitor, class Event, class X, class Graph>
inline constexpr bool
    listens_to_any<Visitor, event<Event, X, Graph>> = detail::listens<Event, Visitor, X, Graph>();

template <class Visitor, class... Events>
inline constexpr bool
    listens_to_any<Visitor, event_list<Events...>> = (listens_to_any<Visitor, Events> || ...);

/// Fires an event whose argument is make(), which runs only if the visitor listens.
template <class Event, class Visitor, class Make, class Graph>
void fire_lazily([[maybe_unused]] Visitor& vis, [[maybe_unused]] Make make,
                 [[maybe_unused]] Graph const& g) {
    if constexpr (detail::listens<Event, Visitor, std::decay_t<decltype(make())>, Graph>())
        detail::deliver_to_all<Event>(vis, make(), g);
}

template <class Event, class Visitor, class X, class Graph>
void fire([[maybe_unused]] Visitor& vis, [[maybe_unused]] X const& x,
          [[maybe_unused]] Graph const& g) {
    if constexpr (detail::listens<Event, Visitor, X, Graph>())
        detail::deliver_to_all<Event>(vis, x, g);
}

} // namespace boost_psop::detail

#endif
