#ifndef BOOST_PSOP_DETAIL_BGL_CHECKED_CALL_HPP
#define BOOST_PSOP_DETAIL_BGL_CHECKED_CALL_HPP

// The rule for calls: graph, inputs, outputs, visitor, index map, and the index map may stand in
// the visitor's place. A wrong type gives one error, which says what is needed. See
// doc/reference/graphs.md, "Calls".

#include <boost_psop/as_undirected.hpp>
#include <boost_psop/detail/bgl/fire_event.hpp>
#include <boost_psop/detail/bgl/requirements.hpp>
#include <boost_psop/detail/bgl/stage_reporter.hpp>
#include <boost_psop/detail/bgl/vertex_numbering.hpp>
#include <boost_psop/detail/bgl/visitor_requirements.hpp>

#include <functional>
#include <type_traits>
#include <utility>

namespace boost_psop::detail {

/// Whether the caller has left the visitor out, and passed the index map in its place.
template <class Visitor, class IndexMap, class Graph>
inline constexpr bool skips_visitor =
    std::is_same_v<IndexMap, no_index_map>&& needs_index_map<Visitor, Graph>::value;

/// A std::pair would ask whether a named parameter has a default constructor, which in C++20 is a
/// hard error with clang.
template <class Visitor, class IndexMap>
struct last_arguments {
    Visitor visitor;
    IndexMap index_map;
};

/// The visitor and the index map that a call's last two arguments stand for.
template <class Graph, class Visitor, class IndexMap>
auto visitor_and_index_map(Graph const&, Visitor vis, [[maybe_unused]] IndexMap index_map) {
    if constexpr (skips_visitor<Visitor, IndexMap, Graph>)
        return last_arguments<default_psop_visitor, Visitor>{{}, vis};
    else
        return last_arguments<Visitor, IndexMap>{std::move(vis), index_map};
}

/// The first stage of every call that takes a visitor.
template <class Graph, class IndexMap>
auto number_as_stage(Graph const& g, IndexMap index_map, stage_reporter stages) {
    stages.begin("number vertices");
    auto numbering = detail::number_vertices(g, index_map);
    stages.end();
    return numbering;
}

/// What a call with a wrong argument returns. It passes for any result, so that the static_assert
/// of the requirement stays the only error.
struct rejected_call {
    template <class Result>
    operator Result() const;
};

template <class Graph, class IndexMap>
using needs_numbered_graph = std::conjunction<needs_graph<Graph>, needs_index_map<IndexMap, Graph>,
                                              needs_vertex_keys<IndexMap, Graph>>;

/// A public function lists what it needs of its arguments, and passes its work as a generic lambda.
/// The needs are tested in turn, up to the first that fails, and the work is compiled only if none
/// does. So the work must reach each checked argument through its `auto` parameter: in a call that
/// also takes that parameter, or in a member of it.
template <class... Needs>
struct checked_call {
    /// Returns work(argument).
    template <class Argument, class Work>
    static auto with([[maybe_unused]] Argument const& argument, [[maybe_unused]] Work work) {
        if constexpr (std::conjunction_v<Needs...>)
            return work(argument);
        else
            return reject<Needs...>();
    }

    /// Checks the graph and its index map too, and returns work(the graph's vertex_numbering).
    template <class Graph, class IndexMap, class Work>
    static auto on([[maybe_unused]] Graph const& g, [[maybe_unused]] IndexMap index_map,
                   [[maybe_unused]] Work work) {
        using all = std::conjunction<needs_numbered_graph<Graph, IndexMap>, Needs...>;
        if constexpr (all::value)
            return work(detail::number_vertices(g, index_map));
        else
            return reject<all>();
    }

    /// Checks the visitor too, and returns work(the numbering, the visitor).
    template <class Graph, class Visitor, class IndexMap, class Work>
    static auto on([[maybe_unused]] Graph const& g, [[maybe_unused]] Visitor& vis,
                   [[maybe_unused]] IndexMap index_map, [[maybe_unused]] Work work) {
        using all = std::conjunction<needs_numbered_graph<Graph, IndexMap>, Needs...,
                                     needs_visitor<Visitor, Graph>>;
        if constexpr (skips_visitor<Visitor, IndexMap, Graph>) {
            default_psop_visitor nobody;
            return on(g, nobody, vis, work);
        } else if constexpr (all::value) {
            return work(detail::number_as_stage(g, index_map, {vis, g}), vis);
        } else {
            return reject<all>();
        }
    }

private:
    template <class... Failing>
    static auto reject() {
        detail::require_all<Failing...>();
        return rejected_call();
    }
};

} // namespace boost_psop::detail

#endif
