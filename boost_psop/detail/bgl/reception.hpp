#ifndef BOOST_PSOP_DETAIL_BGL_RECEPTION_HPP
#define BOOST_PSOP_DETAIL_BGL_RECEPTION_HPP

// Takes one part of a visitor, and one event. Says whether the part gets it, and passes it on.

#include <boost_psop/detail/bgl/clique_copy.hpp>
#include <boost_psop/detail/bgl/type_tests.hpp>
#include <boost_psop/detail/bgl/visitor_parts.hpp>

#include <type_traits>
#include <vector>

namespace boost_psop::detail {

/// An edge event of a search, with the tag Tag. A class's own tree_edge may be meant for the edges
/// of a layer structure, so a class gets these only if it derives from default_search_visitor.
template <class Tag>
struct search_edge {};

template <class Event>
struct event_traits {
    using tag = Event;
    static constexpr bool is_search_edge = false;
};

template <class Tag>
struct event_traits<search_edge<Tag>> {
    using tag = Tag;
    static constexpr bool is_search_edge = true;
};

/// The edge of a graph that has adjacent_vertices only.
struct no_edge {};

enum class reception {
    unwanted, ///< It does not ask for the event.
    heard,    ///< It asks for it, and gets it.
    misfit    ///< It asks for it, but cannot be given it.
};

template <class Part>
using event_filter_of = typename Part::event_filter;

/// A part with handles<Tag>() and notify(tag, x, g) takes all its events through those.
template <class Part>
using handles_call = decltype(Part::template handles<on_clique>());

template <class Tag, class Part, class... X>
using member_call = decltype(event_member<Tag>::call(std::declval<Part&>(), std::declval<X&>()...));

template <class Tag, class Part>
using member_address = decltype(event_member<Tag>::template address<Part>());

template <class Tag, class Part, class... X>
using member_instance = decltype(event_member<Tag>::template instance<Part, X...>());

template <class Tag, class Part>
using member_function_test =
    std::enable_if_t<std::is_member_function_pointer_v<member_address<Tag, Part>>>;

struct any_argument {
    template <class T>
    operator T&() const;
};

/// Whether Part has a function of the event's name. A data member of that name does not count.
template <class Tag, class Part, class X, class Graph>
inline constexpr bool names_event =
    std::disjunction_v<detector<void, member_function_test, Tag, Part>,
                       detector<void, member_call, Tag, Part, X>,
                       detector<void, member_call, Tag, Part, X, Graph>,
                       detector<void, member_call, Tag, Part, X, Graph, Graph>,
                       detector<void, member_call, Tag, Part, any_argument, Graph>>;

template <class Part>
inline constexpr bool derives_from_bgl =
    std::is_base_of_v<boost::bfs_visitor<boost::null_visitor>, Part> ||
    std::is_base_of_v<boost::dfs_visitor<boost::null_visitor>, Part>;

template <class Member>
std::true_type is_bgl_default(Member boost::bfs_visitor<boost::null_visitor>::*);
template <class Member>
std::true_type is_bgl_default(Member boost::dfs_visitor<boost::null_visitor>::*);

template <class Tag, class Part, class X, class Graph>
using bgl_default_test =
    decltype(detail::is_bgl_default(std::declval<member_instance<Tag, Part, X, Graph>>()));

/// The type in which a member of Part gets an event's argument X.
template <class Tag, class Part, class X, class Graph, class = void>
struct passed_as {
    using type = X const;
};

template <class Part, class Vertex, class Graph>
struct passed_as<on_clique, Part, std::vector<Vertex>, Graph,
                 std::enable_if_t<!std::is_base_of_v<default_psop_visitor, Part>>> {
    using type =
        std::conditional_t<is_valid<member_call, on_clique, Part, clique_copy<Vertex>, Graph const>,
                           clique_copy<Vertex>, std::deque<Vertex>>;
};

template <class Part, class Vertex, class Graph>
struct passed_as<on_clique, Part, std::vector<Vertex>, Graph,
                 std::enable_if_t<std::is_base_of_v<default_psop_visitor, Part>>> {
    using type = std::conditional_t<
        is_valid<member_call, on_clique, Part, std::vector<Vertex> const, Graph const>,
        std::vector<Vertex> const, std::deque<Vertex>>;
};

template <class Tag, class Part, class X, class Graph>
constexpr reception member_reception() {
    using passed = typename passed_as<Tag, Part, X, Graph>::type;
    // GCC stops at the last test if the member is a field, so the two before it rule that out.
    if constexpr (std::conjunction_v<std::bool_constant<derives_from_bgl<Part>>,
                                     std::negation<detector<void, member_address, Tag, Part>>,
                                     detector<void, member_call, Tag, Part, passed, Graph const>,
                                     detector<void, bgl_default_test, Tag, Part, X, Graph>>)
        return reception::unwanted;
    else if constexpr (is_valid<member_call, Tag, Part, passed, Graph const>)
        return std::is_same_v<member_call<Tag, Part, passed, Graph const>, ignored_event>
                   ? reception::unwanted
                   : reception::heard;
    // The base class takes anything, so a member of the wrong shape must be hiding it.
    // Beside one of BGL's, it may only be that both have the member.
    else if constexpr (std::is_base_of_v<default_psop_visitor, Part> && !derives_from_bgl<Part> &&
                       is_valid<member_call, Tag, default_psop_visitor, X, Graph>)
        return reception::misfit;
    else
        return names_event<Tag, Part, X, Graph> ? reception::misfit : reception::unwanted;
}

/// Whether a member of Part for this edge event can only be meant for a search.
template <class Tag, class Part>
inline constexpr bool is_meant_for_search =
    derives_from_bgl<Part> ||
    !(std::is_same_v<Tag, boost::on_tree_edge> || std::is_same_v<Tag, boost::on_non_tree_edge>);

/// What becomes of the event (x, g) when it is offered to one part of a visitor.
template <class Event, class Part, class X, class Graph>
constexpr reception reception_of() {
    using tag = typename event_traits<Event>::tag;
    constexpr bool has_argument = !std::is_same_v<X, no_edge>;
    if constexpr (is_valid<event_filter_of, Part>) {
        if constexpr (!std::is_same_v<event_filter_of<Part>, tag>)
            return reception::unwanted;
        else
            return std::conjunction_v<std::bool_constant<has_argument>,
                                      std::is_invocable<Part&, X const&, Graph const&>>
                       ? reception::heard
                       : reception::misfit;
    } else if constexpr (is_valid<handles_call, Part>) {
        return has_argument && Part::template handles<tag>() ? reception::heard
                                                             : reception::unwanted;
    } else if constexpr (has_argument && (!event_traits<Event>::is_search_edge ||
                                          std::is_base_of_v<default_search_visitor, Part>)) {
        return detail::member_reception<tag, Part, X, Graph>();
    } else if constexpr (has_argument && is_meant_for_search<tag, Part>) {
        return detail::member_reception<tag, Part, X, Graph>() == reception::unwanted
                   ? reception::unwanted
                   : reception::misfit;
    } else {
        return reception::unwanted;
    }
}

/// Whether a misfit is an error. For the others it is a warning, since such calls must go on
/// compiling.
template <class Event, class Part>
inline constexpr bool is_misfit_fatal =
    is_valid<member_call, Event, default_psop_visitor, int, int> &&
    !std::is_same_v<Event, boost::on_start_vertex> &&
    (is_valid<event_filter_of, Part> || std::is_base_of_v<default_psop_visitor, Part>);

template <class Event, class Part, class X, class Graph>
constexpr bool part_listens() {
    constexpr reception found = detail::reception_of<Event, Part, X, Graph>();
    static_assert(found != reception::misfit || !is_misfit_fatal<Event, Part>,
                  "boost_psop: an event of the visitor cannot be called with that event's "
                  "arguments; see doc/reference/events.md");
    return found == reception::heard;
}

template <class Event, class Part, class X, class Graph>
void deliver([[maybe_unused]] Part& part, [[maybe_unused]] X const& x,
             [[maybe_unused]] Graph const& g) {
    using tag = typename event_traits<Event>::tag;
    if constexpr (!detail::part_listens<Event, Part, X, Graph>()) {
        return;
    } else if constexpr (is_valid<event_filter_of, Part>) {
        part(x, g);
    } else if constexpr (is_valid<handles_call, Part>) {
        part.notify(tag(), x, g);
    } else if constexpr (std::is_const_v<typename passed_as<tag, Part, X, Graph>::type>) {
        event_member<tag>::call(part, x, g);
    } else {
        typename passed_as<tag, Part, X, Graph>::type copy(x.begin(), x.end());
        event_member<tag>::call(part, copy, g);
    }
}

/// Offers the event to each part of the visitor in turn.
template <class Event, class Visitor, class X, class Graph>
void deliver_to_all(Visitor& vis, X const& x, Graph const& g) {
    std::apply([&](auto&&... part) { (detail::deliver<Event>(part, x, g), ...); },
               detail::list_parts(vis));
}

} // namespace boost_psop::detail

#endif
