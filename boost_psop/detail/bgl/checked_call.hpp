#ifndef BOOST_PSOP_DETAIL_BGL_CHECKED_CALL_HPP
#define BOOST_PSOP_DETAIL_BGL_CHECKED_CALL_HPP

#include <boost_psop/detail/bgl/requirements.hpp>
#include <boost_psop/detail/bgl/vertex_numbering.hpp>

#include <type_traits>

namespace boost_psop::detail {

/// What a call with a wrong argument returns. It passes for any result, so that the static_assert
/// of the requirement stays the only error.
struct rejected_call {
    template <class Result>
    operator Result() const;
};

/// A std::conjunction derives from its first false member, and so has that one's message.
template <class Need>
auto reject() {
    Need::complain();
    return rejected_call();
}

template <class Graph, class IndexMap>
using needs_numbered_graph = std::conjunction<needs_graph<Graph>, needs_index_map<IndexMap, Graph>,
                                              needs_vertex_keys<IndexMap, Graph>>;

/// A public function lists what it needs of its arguments, and passes its work as a generic lambda.
/// The needs are tested in turn, up to the first that fails, and the work is compiled only if none
/// does. So the work must reach each checked argument through its `auto` parameter: in a call that
/// also takes that parameter, or in a member of it.
template <class... Needs>
struct checked_call {
    /// For a function whose work compiles whatever the types.
    static void check() {
        if constexpr (!std::conjunction_v<Needs...>)
            detail::reject<std::conjunction<Needs...>>();
    }

    /// Returns work(argument).
    template <class Argument, class Work>
    static auto with([[maybe_unused]] Argument const& argument, [[maybe_unused]] Work work) {
        using all = std::conjunction<Needs...>;
        if constexpr (all::value)
            return work(argument);
        else
            return detail::reject<all>();
    }

    /// Checks the graph and its index map first, and returns work(the graph's vertex_numbering).
    template <class Graph, class IndexMap, class Work>
    static auto on([[maybe_unused]] Graph const& g, [[maybe_unused]] IndexMap index_map,
                   [[maybe_unused]] Work work) {
        using all = std::conjunction<needs_numbered_graph<Graph, IndexMap>, Needs...>;
        if constexpr (all::value)
            return work(detail::number_vertices(g, index_map));
        else
            return detail::reject<all>();
    }
};

} // namespace boost_psop::detail

#endif
