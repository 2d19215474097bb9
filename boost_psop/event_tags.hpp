#ifndef BOOST_PSOP_EVENT_TAGS_HPP
#define BOOST_PSOP_EVENT_TAGS_HPP

// The list of events. A line here gives an event its tag, and its member of default_psop_visitor.
// It is a macro because C++ has no other way to pass a member's name around.

#include <boost/graph/visitors.hpp>

// clang-format off
#define BOOST_PSOP_OWN_EVENTS(EVENT)                                                               \
    EVENT(on_clique, clique)                         /* A maximal clique's members. */             \
    EVENT(on_separator, separator)                   /* A minimal separator's members. */          \
    EVENT(on_clique_node, clique_node)               /* A vertex added to the clique graph. */     \
    EVENT(on_clique_edge, clique_edge)               /* An edge added to the clique graph. */      \
    EVENT(on_discover_unit, discover_unit)           /* A vertex added to the layer structure. */  \
    EVENT(on_examine_structure, examine_structure)   /* The solver begins a layer structure. */    \
    EVENT(on_examine_unit, examine_unit)             /* One of its units. */                       \
    EVENT(on_examine_constraint, examine_constraint) /* A pair, where it is decided. */            \
    EVENT(on_rule_out_root, rule_out_root)           /* A unit that cannot come first, and why. */ \
    EVENT(on_accept_root, accept_root)               /* A unit that can come first. */             \
    EVENT(on_dead_end, dead_end)                     /* Why there is no solution. */               \
    EVENT(on_enter_clique, enter_clique)             /* The answer reaches a clique. */            \
    EVENT(on_drop_constraint, drop_constraint)       /* A pair that a repair drops. */             \
    EVENT(on_repair_progress, repair_progress)       /* How many pairs a repair has decided. */    \
    EVENT(on_force_arc, force_arc)                   /* An arc that all extensions share. */ \
    EVENT(on_improve_ordering, improve_ordering)     /* The best ordering for a goal so far. */    \
    EVENT(on_effort_spent, effort_spent)             /* How far that search has come. */

#define BOOST_PSOP_BGL_EVENTS(EVENT)                                                               \
    EVENT(boost::on_start_vertex, start_vertex)                                                    \
    EVENT(boost::on_discover_vertex, discover_vertex)                                              \
    EVENT(boost::on_tree_edge, tree_edge)                                                          \
    EVENT(boost::on_non_tree_edge, non_tree_edge)

// Only default_search_visitor has these. In default_psop_visitor they would be ambiguous for a class
// that also derives from one of BGL's visitors.
#define BOOST_PSOP_SEARCH_EVENTS(EVENT)                                                            \
    EVENT(boost::on_initialize_vertex, initialize_vertex)                                          \
    EVENT(boost::on_examine_vertex, examine_vertex)                                                \
    EVENT(boost::on_examine_edge, examine_edge)                                                    \
    EVENT(boost::on_gray_target, gray_target)                                                      \
    EVENT(boost::on_black_target, black_target)                                                    \
    EVENT(boost::on_finish_vertex, finish_vertex)
// clang-format on

namespace boost_psop {

#define BOOST_PSOP_DECLARE_TAG(Tag, member)                                                        \
    struct Tag {};
BOOST_PSOP_OWN_EVENTS(BOOST_PSOP_DECLARE_TAG)
#undef BOOST_PSOP_DECLARE_TAG

namespace detail {

/// Returned by an event that nobody overrode, so that its argument need not be built.
struct ignored_event {};

/// The member of a visitor that belongs to the event Tag. Each function exists only if its
/// expression is valid.
template <class Tag>
struct event_member {};

// NOLINTBEGIN(bugprone-macro-parentheses): the name of a member takes none
#define BOOST_PSOP_TIE(Tag, member)                                                                \
    template <>                                                                                    \
    struct event_member<Tag> {                                                                     \
        static constexpr char const* name = #member;                                               \
        template <class Visitor, class... X>                                                       \
        static auto call(Visitor& vis, X&... x) -> decltype(vis.member(x...)) {                    \
            return vis.member(x...);                                                               \
        }                                                                                          \
        template <class Visitor>                                                                   \
        static auto address() -> decltype(&Visitor::member);                                       \
        template <class Visitor, class... X>                                                       \
        static auto instance() -> decltype(&Visitor::template member<X...>);                       \
    };
BOOST_PSOP_OWN_EVENTS(BOOST_PSOP_TIE)
BOOST_PSOP_BGL_EVENTS(BOOST_PSOP_TIE)
BOOST_PSOP_SEARCH_EVENTS(BOOST_PSOP_TIE)
#undef BOOST_PSOP_TIE
// NOLINTEND(bugprone-macro-parentheses)

} // namespace detail

#define BOOST_PSOP_IGNORE(Tag, member)                                                             \
    template <class X, class Graph>                                                                \
    detail::ignored_event member(X const&, Graph const&) const {                                   \
        return {};                                                                                 \
    }

/// Ignores every event of every algorithm, at no cost. Derive from it and hide the ones you want.
/// Each event takes what happened and the graph it happened in: see doc/reference/events.md.
struct default_psop_visitor {
    BOOST_PSOP_OWN_EVENTS(BOOST_PSOP_IGNORE)
    BOOST_PSOP_BGL_EVENTS(BOOST_PSOP_IGNORE)
};

/// Derive from this one instead, to be told of the edges of a searched graph too.
struct default_search_visitor : default_psop_visitor {
    BOOST_PSOP_SEARCH_EVENTS(BOOST_PSOP_IGNORE)
};

} // namespace boost_psop

#undef BOOST_PSOP_IGNORE
#undef BOOST_PSOP_SEARCH_EVENTS
#undef BOOST_PSOP_OWN_EVENTS
#undef BOOST_PSOP_BGL_EVENTS

#endif
