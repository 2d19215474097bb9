#ifndef BOOST_PSOP_WITHOUT_SEPARATOR_HPP
#define BOOST_PSOP_WITHOUT_SEPARATOR_HPP

#include <boost_psop/clique_graph_t.hpp>
#include <boost_psop/detail/bgl/bundles.hpp>
#include <boost_psop/detail/bgl/checked_call.hpp>

#include <boost/container_hash/hash.hpp>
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
    has_other_label(SeparatorMap map, Range const& separator)
        : state_(std::make_shared<state const>(
              state{map, {std::begin(separator), std::end(separator)}})) {}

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
        std::unordered_set<Vertex, boost::hash<Vertex>> separator;
    };

    std::shared_ptr<state const> state_;
};

template <class Range, class SeparatorMap, class CliqueGraph>
struct needs_label : needs_vertex_range<Range, label_element<SeparatorMap, CliqueGraph>> {};

template <class CliqueGraph, class Range, class SeparatorMap>
auto hide_label(CliqueGraph const& cg, Range const& separator, SeparatorMap separator_map) {
    using predicate = has_other_label<SeparatorMap, label_element<SeparatorMap, CliqueGraph>>;
    return boost::filtered_graph<CliqueGraph, predicate>(cg, predicate(separator_map, separator));
}

} // namespace detail

/// The paper's C(G) (-) S: a filtered_graph of `cg` without the edges whose label is `separator`,
/// a range of vertices in any order. `cg` must outlive the result.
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

} // namespace boost_psop

#endif
