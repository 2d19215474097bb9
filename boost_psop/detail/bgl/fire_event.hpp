#ifndef BOOST_PSOP_DETAIL_BGL_FIRE_EVENT_HPP
#define BOOST_PSOP_DETAIL_BGL_FIRE_EVENT_HPP

#include <boost_psop/detail/bgl/type_tests.hpp>
#include <boost_psop/visitors.hpp>

#include <deque>
#include <type_traits>
#include <vector>

namespace boost_psop::detail {

template <class Tag, class Visitor, class X, class Graph>
using member_call = decltype(event_member<Tag>::call(
    std::declval<Visitor&>(), std::declval<X const&>(), std::declval<Graph const&>()));

template <class Visitor>
using list_test = decltype(Visitor::template handles<on_clique>());

/// bron_kerbosch_all_cliques passes a std::deque, and a visitor written for it may say so.
template <class Tag, class Visitor, class X, class Graph>
inline constexpr bool takes_only_deque = false;

template <class Visitor, class Vertex, class Graph>
inline constexpr bool takes_only_deque<on_clique, Visitor, std::vector<Vertex>, Graph> =
    std::conjunction_v<
        std::negation<detector<void, member_call, on_clique, Visitor, std::vector<Vertex>, Graph>>,
        detector<void, member_call, on_clique, Visitor, std::deque<Vertex>, Graph>>;

/// Whether the visitor, or the one that it refers to, listens to an event with this argument.
template <class Tag, class Visitor, class X, class Graph>
constexpr bool listens() {
    using target = unwrapped<Visitor>;
    if constexpr (is_valid<list_test, target>)
        return target::template handles<Tag>();
    else if constexpr (is_valid<member_call, Tag, target, X, Graph>)
        return !std::is_same_v<member_call<Tag, target, X, Graph>, ignored_event>;
    else if constexpr (takes_only_deque<Tag, target, X, Graph>)
        return true;
    else {
        // The base class takes anything, so a member of the wrong shape must be hiding it.
        static_assert(!std::is_base_of_v<default_psop_visitor, target>,
                      "boost_psop: an event of the visitor cannot be called with that event's "
                      "arguments; see doc/reference/events.md");
        return false;
    }
}

/// Fires an event whose argument is make(), which runs only if the visitor listens.
template <class Tag, class Visitor, class Make, class Graph>
void fire_lazily(Visitor& vis, [[maybe_unused]] Make make, [[maybe_unused]] Graph const& g) {
    using argument = std::decay_t<decltype(make())>;
    if constexpr (listens<Tag, Visitor, argument, Graph>()) {
        auto const& x = make();
        if constexpr (is_valid<list_test, unwrapped<Visitor>>)
            unwrap(vis).notify(Tag{}, x, g);
        else if constexpr (takes_only_deque<Tag, unwrapped<Visitor>, argument, Graph>)
            unwrap(vis).clique(std::deque<typename argument::value_type>(x.begin(), x.end()), g);
        else
            event_member<Tag>::call(unwrap(vis), x, g);
    }
}

template <class Tag, class Visitor, class X, class Graph>
void fire(Visitor& vis, X const& x, Graph const& g) {
    fire_lazily<Tag>(
        vis, [&]() -> X const& { return x; }, g);
}

template <class Visitor>
using property_map_test = typename Visitor::key_type;

template <class Visitor>
using event_visitor_test = typename Visitor::event_filter;

/// A visitor needs no particular member, so this catches only what is plainly something else.
template <class Visitor>
struct needs_visitor : std::bool_constant<std::is_class_v<unwrapped<Visitor>> &&
                                          !is_valid<property_map_test, Visitor> &&
                                          !is_valid<event_visitor_test, unwrapped<Visitor>>> {
    static auto complain() {
        static_assert(
            needs_visitor::value,
            "boost_psop: the visitor must be a class with a member for each event it wants; "
            "wrap a BGL EventVisitor in make_psop_visitor");
    }
};

template <class Visitor, class Graph>
struct needs_clique_visitor
    : std::bool_constant<listens<on_clique, Visitor, std::vector<vertex_of<Graph>>, Graph>() ||
                         std::is_base_of_v<default_psop_visitor, unwrapped<Visitor>> ||
                         is_valid<list_test, unwrapped<Visitor>>> {
    static auto complain() {
        static_assert(needs_clique_visitor::value,
                      "boost_psop: the visitor must have a member clique(members, g)");
    }
};

} // namespace boost_psop::detail

#endif
