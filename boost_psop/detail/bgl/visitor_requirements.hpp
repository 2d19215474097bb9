#ifndef BOOST_PSOP_DETAIL_BGL_VISITOR_REQUIREMENTS_HPP
#define BOOST_PSOP_DETAIL_BGL_VISITOR_REQUIREMENTS_HPP

// What may stand for a visitor, and whether the events of a call reach it.

#include <boost_psop/detail/bgl/reception.hpp>
#include <boost_psop/visitors.hpp>

#include <tuple>
#include <type_traits>

namespace boost_psop::detail {

template <class Visitor>
using property_map_test = typename Visitor::key_type;

/// A visitor needs no particular member, so this catches only what is plainly something else.
template <class Visitor>
struct needs_visitor
    : std::bool_constant<std::is_class_v<Visitor> && !is_valid<property_map_test, Visitor>> {
    static auto complain() {
        static_assert(needs_visitor::value,
                      "boost_psop: the visitor must be a class with a member for each event it "
                      "wants; pass std::ref(vis) for a pointer, and on(tag, f) for a function");
    }
};

/// For a call that takes an index map where its visitor is left out.
template <class Argument, class Graph>
inline constexpr bool is_index_map_argument =
    !needs_visitor<Argument>::value || std::is_same_v<Argument, no_index_map> ||
    is_valid<map_value, Argument, vertex_of<Graph>>;

template <class Argument, class Graph>
using if_index_map = std::enable_if_t<is_index_map_argument<Argument, Graph>, int>;

template <class Argument, class Graph>
using unless_index_map = std::enable_if_t<!is_index_map_argument<Argument, Graph>, int>;

/// An event that a call may fire: Event is a tag or a search_edge, and the rest are its arguments.
template <class Event, class X, class Graph>
struct event {
    template <class Part>
    static constexpr bool has(reception wanted) {
        return detail::reception_of<Event, Part, X, Graph>() == wanted;
    }
};

/// Events, and other such lists.
template <class... Events>
struct event_list {
    template <class Part>
    static constexpr bool has(reception wanted) {
        return (Events::template has<Part>(wanted) || ...);
    }
};

template <class Tag>
using event_name = decltype(event_member<Tag>::name);

/// A part may be there for another call, but not for an event that no call has.
template <class Part>
constexpr bool may_stay_idle() {
    if constexpr (is_valid<event_filter_of, Part>)
        return is_valid<event_name, event_filter_of<Part>>;
    else
        return is_valid<handles_call, Part> || std::is_base_of_v<default_psop_visitor, Part>;
}

template <class Events, class Parts>
inline constexpr bool reaches_parts = true;

template <class Events, class... Parts>
inline constexpr bool reaches_parts<Events, std::tuple<Parts...>> =
    sizeof...(Parts) == 0 ||
    ((Events::template has<std::remove_reference_t<Parts>>(reception::heard) || ...) &&
     !(Events::template has<std::remove_reference_t<Parts>>(reception::misfit) || ...) &&
     ((Events::template has<std::remove_reference_t<Parts>>(reception::heard) ||
       detail::may_stay_idle<std::remove_reference_t<Parts>>()) &&
      ...));

template <class Visitor>
inline constexpr bool is_excused = false;

template <class Visitor>
inline constexpr bool is_excused<excused_visitor<Visitor>> = true;

/// Whether a call that fires Events does all that the visitor asks for. It is also true for what is
/// no visitor at all, which gets an error and needs no warning.
template <class Visitor, class Events>
constexpr bool is_reached() {
    if constexpr (is_excused<Visitor> || !needs_visitor<Visitor>::value)
        return true;
    else
        return reaches_parts<Events, parts_of<Visitor>>;
}

template <class Visitor, class Events>
struct needs_reached : std::bool_constant<detail::is_reached<Visitor, Events>()> {
    static auto complain() {
        static_assert(needs_reached::value, "boost_psop: the call would ignore the visitor, or a "
                                            "part of it; see doc/reference/events.md");
    }
};

/// Each function with a visitor has two overloads. The one with if_unreached is deprecated, and
/// calls the other with excused(vis). Only so is a warning raised at the caller's own line, where
/// -isystem does not hide it.
template <class Visitor, class Events>
using if_reached = std::enable_if_t<detail::is_reached<Visitor, Events>(), int>;

template <class Visitor, class Events>
using if_unreached = std::enable_if_t<!detail::is_reached<Visitor, Events>(), int>;

#define BOOST_PSOP_UNREACHED_VISITOR                                                               \
    [[deprecated(                                                                                  \
        "boost_psop: this call would ignore the visitor, or a part of it. Give it public "         \
        "members such as discover_vertex(v, g) for events that this call fires, wrap a "           \
        "lambda as on(tag, lambda), derive from default_search_visitor for a search's "            \
        "edges, and name no parameter but visitor(v): see doc/reference/events.md")]]

} // namespace boost_psop::detail

#endif
