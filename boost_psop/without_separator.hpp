#ifndef BOOST_PSOP_WITHOUT_SEPARATOR_HPP
#define BOOST_PSOP_WITHOUT_SEPARATOR_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/bundles.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>

#include <boost/graph/filtered_graph.hpp>

#include <algorithm>
#include <memory>
#include <unordered_set>

namespace boost_psop {
namespace detail {

/// filtered_graph copies its predicate into every iterator, and needs to default-construct it.
template <class SeparatorMap, class Vertex>
class has_other_label {
public:
    has_other_label() = default;

    template <class Range>
    has_other_label(SeparatorMap map, Range const& separator, std::shared_ptr<void const> owner)
        : state_(std::make_shared<state const>(
              state{map, {std::begin(separator), std::end(separator)}, std::move(owner)})) {}

    template <class Edge>
    bool operator()(Edge const& edge) const {
        auto const& label = get(state_->map, edge);
        return label.size() != state_->separator.size() ||
               std::any_of(label.begin(), label.end(),
                           [&](Vertex const& v) { return state_->separator.count(v) == 0; });
    }

private:
    struct state {
        SeparatorMap map;
        std::unordered_set<Vertex, descriptor_hash<Vertex>> separator;
        std::shared_ptr<void const> owner; ///< Keeps a temporary graph alive.
    };

    std::shared_ptr<state const> state_;
};

template <class Range, class SeparatorMap, class CliqueGraph>
struct needs_label : needs_vertex_range<Range, label_element<SeparatorMap, CliqueGraph>> {};

template <class Range, class CliqueGraph>
struct needs_bundled_label : needs_vertex_range<Range, separator_element<CliqueGraph>> {};

template <class CliqueGraph, class Range, class SeparatorMap>
auto hide_label(CliqueGraph const& cg, Range const& separator, SeparatorMap separator_map,
                std::shared_ptr<void const> owner = {}) {
    using predicate = has_other_label<SeparatorMap, label_element<SeparatorMap, CliqueGraph>>;
    return boost::filtered_graph<CliqueGraph, predicate>(
        cg, predicate(separator_map, separator, std::move(owner)));
}

} // namespace detail

/// The paper's C(G) (-) S: a filtered_graph of `cg` without the edges whose label is `separator`,
/// a range of vertices in any order. An lvalue `cg` must outlive the result.
template <class CliqueGraph, class Range, class SeparatorMap>
auto without_separator(CliqueGraph const& cg, Range const& separator, SeparatorMap separator_map) {
    using call =
        detail::checked_call<detail::needs_incidence_graph<CliqueGraph>,
                             detail::needs_readable_map<SeparatorMap, detail::edge_of<CliqueGraph>>,
                             detail::needs_label<Range, SeparatorMap, CliqueGraph>>;
    return call::with(
        cg, [&](auto const& graph) { return detail::hide_label(graph, separator, separator_map); });
}

/// The same, where the labels are cg[e].separator.
template <class CliqueGraph, class Range>
auto without_separator(CliqueGraph const& cg, Range const& separator) {
    using call = detail::checked_call<detail::needs_incidence_graph<CliqueGraph>,
                                      detail::needs_bundled_labels<CliqueGraph>>;
    return call::with(cg, [&](auto const& graph) {
        return boost_psop::without_separator(graph, separator, detail::bundled_separators(graph));
    });
}

/// A temporary is kept alive by the result.
template <class CliqueGraph, class Range>
auto without_separator(CliqueGraph const&& cg, Range const& separator) {
    using call = detail::checked_call<detail::needs_incidence_graph<CliqueGraph>,
                                      detail::needs_bundled_labels<CliqueGraph>,
                                      detail::needs_bundled_label<Range, CliqueGraph>>;
    return call::with(cg, [&](auto const& graph) {
        auto const kept = std::make_shared<CliqueGraph const>(graph);
        return detail::hide_label(*kept, separator, detail::bundled_separators(*kept), kept);
    });
}

template <class CliqueGraph, class Range, class SeparatorMap,
          std::enable_if_t<detail::filtering<CliqueGraph>::is_view, int> = 0>
auto without_separator(CliqueGraph const&& cg, Range const& separator, SeparatorMap separator_map) {
    using call =
        detail::checked_call<detail::needs_readable_map<SeparatorMap, detail::edge_of<CliqueGraph>>,
                             detail::needs_label<Range, SeparatorMap, CliqueGraph>>;
    return call::with(cg, [&](auto const& graph) {
        auto const kept = std::make_shared<CliqueGraph const>(graph);
        return detail::hide_label(*kept, separator, separator_map, kept);
    });
}

template <class CliqueGraph, class Range, class SeparatorMap,
          std::enable_if_t<!detail::filtering<CliqueGraph>::is_view, int> = 0>
[[deprecated("boost_psop: the result refers to this temporary graph, and the map would not know "
             "a copy's edges; give the graph a name")]] auto
without_separator(CliqueGraph const&& cg, Range const& separator, SeparatorMap separator_map) {
    return boost_psop::without_separator(cg, separator, separator_map);
}

} // namespace boost_psop

#endif
