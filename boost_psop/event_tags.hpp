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
    EVENT(on_enter_clique, enter_clique)             /* The answer reaches a clique. */

#define BOOST_PSOP_BGL_EVENTS(EVENT)                                                               \
    EVENT(boost::on_start_vertex, start_vertex)                                                    \
    EVENT(boost::on_discover_vertex, discover_vertex)                                              \
    EVENT(boost::on_tree_edge, tree_edge)                                                          \
    EVENT(boost::on_non_tree_edge, non_tree_edge)
// clang-format on

namespace boost_psop {

#define BOOST_PSOP_DECLARE_TAG(Tag, member)                                                        \
    struct Tag {};
BOOST_PSOP_OWN_EVENTS(BOOST_PSOP_DECLARE_TAG)
#undef BOOST_PSOP_DECLARE_TAG

namespace detail {

/// Returned by an event that nobody overrode, so that its argument need not be built.
struct ignored_event {};

/// Has a member for each event, which does nothing.
struct ignores_events {
#define BOOST_PSOP_IGNORE(Tag, member)                                                             \
    template <class X, class Graph>                                                                \
    ignored_event member(X const&, Graph const&) const {                                           \
        return {};                                                                                 \
    }
    BOOST_PSOP_OWN_EVENTS(BOOST_PSOP_IGNORE)
    BOOST_PSOP_BGL_EVENTS(BOOST_PSOP_IGNORE)
#undef BOOST_PSOP_IGNORE
};

/// `call` calls the visitor's member for the event Tag, and exists only if that can be done.
template <class Tag>
struct event_member;

#define BOOST_PSOP_TIE(Tag, member)                                                                \
    template <>                                                                                    \
    struct event_member<Tag> {                                                                     \
        template <class Visitor, class X, class Graph>                                             \
        static auto call(Visitor& vis, X const& x, Graph const& g) -> decltype(vis.member(x, g)) { \
            return vis.member(x, g);                                                               \
        }                                                                                          \
    };
BOOST_PSOP_OWN_EVENTS(BOOST_PSOP_TIE)
BOOST_PSOP_BGL_EVENTS(BOOST_PSOP_TIE)
#undef BOOST_PSOP_TIE

} // namespace detail

} // namespace boost_psop

#undef BOOST_PSOP_OWN_EVENTS
#undef BOOST_PSOP_BGL_EVENTS

#endif
