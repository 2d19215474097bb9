#ifndef BOOST_PSOP_VISITORS_HPP
#define BOOST_PSOP_VISITORS_HPP

#include <boost_psop/detail/bgl/reception.hpp>
#include <boost_psop/event_tags.hpp>

#include <tuple>
#include <type_traits>
#include <utility>

namespace boost_psop {

/// A BGL EventVisitor that calls a function.
template <class Tag, class Function>
struct event_handler {
    using event_filter = Tag;

    template <
        class X, class Graph,
        std::enable_if_t<std::disjunction_v<std::is_invocable<Function&, X const&, Graph const&>,
                                            std::is_invocable<Function&, X const&>>,
                         int> = 0>
    void operator()(X const& x, [[maybe_unused]] Graph const& g) {
        if constexpr (std::is_invocable_v<Function&, X const&, Graph const&>)
            function(x, g);
        else
            function(x);
    }

    Function function;
};

/// An EventVisitor that calls function(x, g), or else function(x), at the event `Tag`.
template <class Tag, class Function>
event_handler<Tag, Function> on(Tag, Function function) {
    return {std::move(function)};
}

/// Passes each event to those of its visitors that ask for it, in the order given.
template <class... EventVisitors>
class psop_visitor {
public:
    explicit psop_visitor(EventVisitors... visitors) : visitors_(std::move(visitors)...) {}

    /// Whether one of its EventVisitors has this tag.
    template <class Tag>
    static constexpr bool handles() {
        return has_filter<Tag>(static_cast<detail::parts_of<psop_visitor>*>(nullptr));
    }

    template <class Tag, class X, class Graph>
    void notify(Tag, X const& x, Graph const& g) {
        detail::deliver_to_all<Tag>(*this, x, g);
    }

private:
    friend struct detail::visitor_parts<psop_visitor>;

    template <class Part, class Tag>
    using filter_test = std::enable_if_t<std::is_same_v<typename Part::event_filter, Tag>>;

    template <class Tag, class... Parts>
    static constexpr bool has_filter(std::tuple<Parts...>*) {
        return (detail::is_valid<filter_test, detail::plain<Parts>, Tag> || ...);
    }

    std::tuple<EventVisitors...> visitors_;
};

/// Builds one visitor from BGL EventVisitors such as boost::stamp_times, from on(tag, lambda), and
/// from any other visitors.
template <class... EventVisitors>
psop_visitor<EventVisitors...> make_psop_visitor(EventVisitors... visitors) {
    return psop_visitor<EventVisitors...>(std::move(visitors)...);
}

} // namespace boost_psop

#endif
