#ifndef BOOST_PSOP_DETAIL_BGL_REQUIREMENTS_HPP
#define BOOST_PSOP_DETAIL_BGL_REQUIREMENTS_HPP

// What the public functions ask of their arguments. Each one tests these first and compiles its
// body only if they hold, so that a wrong type gives one message:
//
//     if constexpr (detail::require_graph<Graph>() && detail::require_output<Graph, Out>()) ...

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <iterator>
#include <type_traits>
#include <utility>

namespace boost_psop::detail {

template <class Void, template <class...> class Expression, class... Arguments>
struct detector : std::false_type {};

template <template <class...> class Expression, class... Arguments>
struct detector<std::void_t<Expression<Arguments...>>, Expression, Arguments...> : std::true_type {
};

template <template <class...> class Expression, class... Arguments>
inline constexpr bool is_valid = detector<void, Expression, Arguments...>::value;

template <class Graph>
using vertex_of = typename boost::graph_traits<Graph>::vertex_descriptor;

template <class Graph>
using edge_of = typename boost::graph_traits<Graph>::edge_descriptor;

/// The default index map: the library numbers the vertices itself.
struct no_index_map {};

/// The default output: nobody wants the result, so it need not be worked out.
struct no_output {
    no_output& operator*() { return *this; }
    no_output& operator++() { return *this; }
    no_output operator++(int) { return *this; }

    template <class Value>
    no_output& operator=(Value const&) {
        return *this;
    }
};

/// Whether Graph's traversal category includes Tag. boost::graph_traits is a hard error for a type
/// that is no graph, and some graphs have no members, so `vertices(g)` is tried before it.
template <class Graph>
using vertices_call = decltype(vertices(std::declval<Graph const&>()));

template <class Graph, class Tag>
constexpr bool traverses() {
    if constexpr (is_valid<vertices_call, Graph>)
        return std::is_convertible_v<typename boost::graph_traits<Graph>::traversal_category, Tag>;
    else
        return false;
}

struct any_argument {
    template <class T>
    any_argument(T const&) {}
};

template <class Graph, bool IsGraph = is_valid<vertices_call, Graph>>
struct vertex_argument_of {
    using type = any_argument;
};

template <class Graph>
struct vertex_argument_of<Graph, true> {
    using type = vertex_of<Graph>;
};

/// vertex_of<Graph> for a parameter, where a type that is no graph must reach its static_assert.
template <class Graph>
using vertex_argument = typename vertex_argument_of<Graph>::type;

template <class Graph>
constexpr bool require_graph() {
    constexpr bool holds = traverses<Graph, boost::incidence_graph_tag>() ||
                           traverses<Graph, boost::adjacency_graph_tag>();
    static_assert(holds, "boost_psop: the graph must be a VertexListGraph that is also an "
                         "IncidenceGraph or an AdjacencyGraph");
    return holds;
}

/// For algorithms that read edge properties or report edges.
template <class Graph>
constexpr bool require_incidence_graph() {
    constexpr bool holds = traverses<Graph, boost::incidence_graph_tag>();
    static_assert(holds, "boost_psop: the graph must be a VertexListGraph and an IncidenceGraph");
    return holds;
}

template <class Output, class Value>
using output_call = decltype(*std::declval<Output&>()++ = std::declval<Value const&>());

template <class Output, class Value>
constexpr bool require_output() {
    constexpr bool holds = is_valid<output_call, Output, Value>;
    static_assert(holds, "boost_psop: the output must be an OutputIterator that accepts the "
                         "result's elements, such as std::back_inserter(a_vector)");
    return holds;
}

// Pointers are property maps too, and argument-dependent lookup does not find their functions.
using boost::get;
using boost::put;

/// Boost's own take a signed key, and so warn about every vertex descriptor.
template <class T, class Key, std::enable_if_t<std::is_unsigned_v<Key>, int> = 0>
T const& get(T const* array, Key key) {
    return array[key];
}

template <class T, class Key, class Value, std::enable_if_t<std::is_unsigned_v<Key>, int> = 0>
void put(T* array, Key key, Value const& value) {
    array[key] = value;
}

template <class Map, class Key>
using get_call = decltype(get(std::declval<Map const&>(), std::declval<Key const&>()));

template <class Map, class Key, class Value>
using put_call =
    decltype(put(std::declval<Map&>(), std::declval<Key const&>(), std::declval<Value const&>()));

template <class Map, class Key>
using map_value = std::decay_t<get_call<Map, Key>>;

template <class Map, class Key>
constexpr bool require_readable_map() {
    constexpr bool holds = is_valid<get_call, Map, Key>;
    static_assert(holds, "boost_psop: an input map must be a ReadablePropertyMap whose key is "
                         "the graph's descriptor");
    return holds;
}

/// An IncidenceGraph, and a map that can be read at its edges.
template <class Graph, class Map>
constexpr bool require_edge_map() {
    if constexpr (require_incidence_graph<Graph>())
        return require_readable_map<Map, edge_of<Graph>>();
    else
        return false;
}

template <class Map>
using value_of = typename boost::property_traits<Map>::value_type;

/// Boost's put() accepts any arguments, and fails only inside its body.
template <class Map, class Key, class Value>
using writable_test =
    std::enable_if_t<std::is_convertible_v<typename boost::property_traits<Map>::category,
                                           boost::writable_property_map_tag> &&
                         !std::is_const_v<std::remove_pointer_t<Map>> &&
                         std::is_constructible_v<value_of<Map>, Value>,
                     put_call<Map, Key, value_of<Map>>>;

template <class Map, class Key, class Value>
inline constexpr bool is_writable =
    std::is_same_v<Map, boost::dummy_property_map> || is_valid<writable_test, Map, Key, Value>;

template <class Map, class Key, class Value>
constexpr bool require_writable_map() {
    constexpr bool holds = is_writable<Map, Key, Value>;
    static_assert(holds, "boost_psop: an output map must be a WritablePropertyMap whose key is "
                         "the graph's descriptor, and that accepts the result");
    return holds;
}

template <class Map, class Key>
using integer_get_call = std::enable_if_t<std::is_integral_v<map_value<Map, Key>>>;

template <class Graph, class IndexMap>
constexpr bool require_index_map() {
    constexpr bool holds = std::is_same_v<IndexMap, no_index_map> ||
                           is_valid<integer_get_call, IndexMap, vertex_of<Graph>>;
    static_assert(holds, "boost_psop: the index map must be a ReadablePropertyMap from vertices "
                         "to integers");
    return holds;
}

/// The usual three at once: a graph, its index map, and an output of its vertices.
template <class Graph, class IndexMap = no_index_map, class Output = no_output>
constexpr bool require_graph_call() {
    if constexpr (require_graph<Graph>())
        return require_index_map<Graph, IndexMap>() && require_output<Output, vertex_of<Graph>>();
    else
        return false;
}

template <class Range>
using element_of = std::decay_t<decltype(*std::begin(std::declval<Range const&>()))>;

template <class Range, class Vertex>
using vertex_range_test = std::enable_if_t<std::is_convertible_v<element_of<Range>, Vertex>>;

template <class Range, class Vertex>
constexpr bool require_vertex_range() {
    constexpr bool holds = is_valid<vertex_range_test, Range, Vertex>;
    static_assert(holds, "boost_psop: an ordering must be a range of vertex descriptors");
    return holds;
}

} // namespace boost_psop::detail

#endif
