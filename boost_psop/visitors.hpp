#ifndef BOOST_PSOP_VISITORS_HPP
#define BOOST_PSOP_VISITORS_HPP

#include <boost_psop/event_tags.hpp>

#include <functional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost_psop {
namespace detail {

template <class T>
T& unwrap(T& value) {
    return value;
}

template <class T>
T& unwrap(std::reference_wrapper<T>& value) {
    return value.get();
}

template <class T>
using unwrapped = std::remove_reference_t<decltype(unwrap(std::declval<T&>()))>;

} // namespace detail

/// Ignores every event of every algorithm, at no cost. Derive from it and hide the ones you want.
/// Each event takes what happened and the graph it happened in: see doc/reference/events.md.
struct default_psop_visitor : detail::ignores_events {};

/// A BGL EventVisitor that calls a function.
template <class Tag, class Function>
struct event_handler {
    using event_filter = Tag;

    template <class X, class Graph>
    void operator()(X const& x, Graph const& g) {
        function(x, g);
    }

    Function function;
};

/// An EventVisitor that calls function(x, g) at the event `Tag`.
template <class Tag, class Function>
event_handler<Tag, Function> on(Tag, Function function) {
    return {std::move(function)};
}

/// Passes each event to those of its EventVisitors that ask for it, in the order given.
template <class... EventVisitors>
class psop_visitor {
public:
    explicit psop_visitor(EventVisitors... visitors) : visitors_(std::move(visitors)...) {}

    template <class Tag>
    static constexpr bool handles() {
        return (is_for<Tag, EventVisitors> || ...);
    }

    template <class Tag, class X, class Graph>
    void notify(Tag, X const& x, Graph const& g) {
        std::apply([&](auto&... visitor) { (offer<Tag>(visitor, x, g), ...); }, visitors_);
    }

private:
    template <class Tag, class EventVisitor>
    static constexpr bool is_for =
        std::is_same_v<Tag, typename detail::unwrapped<EventVisitor>::event_filter>;

    template <class Tag, class EventVisitor, class X, class Graph>
    static void offer(EventVisitor& visitor, X const& x, Graph const& g) {
        if constexpr (is_for<Tag, EventVisitor>)
            detail::unwrap(visitor)(x, g);
    }

    std::tuple<EventVisitors...> visitors_;
};

/// Builds a visitor from BGL EventVisitors, such as boost::stamp_times, and from on(tag, lambda).
template <class... EventVisitors>
psop_visitor<EventVisitors...> make_psop_visitor(EventVisitors... visitors) {
    return psop_visitor<EventVisitors...>(std::move(visitors)...);
}

} // namespace boost_psop

#endif
