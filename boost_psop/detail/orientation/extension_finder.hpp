#ifndef BOOST_PSOP_DETAIL_ORIENTATION_EXTENSION_FINDER_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_EXTENSION_FINDER_HPP

// Takes a PDAG. Gives, for any order, an ordering along which the edges can be directed.
// See doc/internals/orientation.md, "One extension".

#include <boost_psop/detail/elimination/greedy_elimination.hpp>
#include <boost_psop/detail/orientation/sink_elimination.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_psop::detail {

/// The edges, directed or not, whose ends have the same label.
inline flat_graph edges_within(flat_pdag const& pdag, flat_array<index> const& label) {
    flat_graph graph;
    graph.offsets.reserve(std::size_t{pdag.size()} + 1);
    graph.items.reserve(2 * pdag.edge_count());
    for (vertex_id v = 0; v < pdag.size(); ++v) {
        for (edge_end end : pdag[v])
            if (label[v] != none && (end.is_undirected() || label[end.other()] == label[v]))
                graph.items.push_back(end.other());
        graph.offsets.push_back(graph.items.size());
    }
    return graph;
}

/// For each vertex, one member of its undirected component.
inline flat_array<vertex_id> undirected_components(flat_pdag const& pdag) {
    disjoint_sets sets(pdag.size());
    for (vertex_id v = 0; v < pdag.size(); ++v)
        for (edge_end end : pdag[v])
            if (end.is_undirected() && end.other() < v) {
                vertex_id const own = sets.find(v);
                vertex_id const theirs = sets.find(end.other());
                if (own != theirs)
                    sets.link((std::max)(own, theirs), (std::min)(own, theirs));
            }
    flat_array<vertex_id> component(pdag.size());
    for (vertex_id v = 0; v < pdag.size(); ++v)
        component[v] = sets.find(v);
    return component;
}

/// In an essential graph, and in any PDAG closed under Meek's rules, each undirected component
/// spans a chordal graph whose vertices have the same parents outside it. Then a potential sink is
/// a simplicial vertex of its component, and greedy_elimination needs no triangle listed.
class extension_finder {
public:
    /// `pdag` must outlive this object.
    explicit extension_finder(flat_pdag const& pdag) : pdag_(pdag) {
        if (has_few_triangles())
            return;
        flat_array<vertex_id> const component = undirected_components(pdag);
        if (!shares_parents(component))
            return;
        searched_graph mcs = run_mcs(edges_within(pdag, component));
        if (find_missing_chord(mcs))
            return;
        arcs_ = list_arcs(pdag);
        has_arcs_within_ = std::any_of(arcs_.begin(), arcs_.end(), [&](constraint pair) {
            return component[pair.earlier] == component[pair.later];
        });
        tree_.emplace(std::move(mcs));
    }

    /// The ordering of an extension that respects `order`, which may have cycles.
    std::optional<flat_array<vertex_id>> find(flat_order const& order) const {
        flat_array<vertex_id> ordering = eliminate(order);
        if (ordering.size() < pdag_.size())
            return std::nullopt;
        BOOST_ASSERT(extends(ordering, order, pdag_.size()));
        return ordering;
    }

    /// Removes every vertex that can come last, repeatedly, and lists them in reverse order.
    flat_array<vertex_id> eliminate(flat_order const& order) const {
        if (tree_) {
            flat_order with_arcs = order;
            with_arcs.constraints.insert(with_arcs.constraints.end(), arcs_.begin(), arcs_.end());
            greedy_elimination const elimination(
                *tree_, renamed(std::move(with_arcs), tree_->mcs().visit_of));
            // Two arcs within a component may be a v-structure, which the clique tree forbids.
            if (elimination.is_complete() || !has_arcs_within_)
                return renamed(elimination.visiting_order(), tree_->mcs().vertex_at);
        }
        return eliminate_sinks(pdag_, order, [](vertex_id) { return false; });
    }

private:
    /// Whether eliminate_sinks is sure to be done before a clique tree could be built.
    bool has_few_triangles() const {
        std::size_t const enough = 4 * pdag_.edge_count();
        std::size_t tests = 0;
        for (vertex_id v = 0; v < pdag_.size() && tests <= enough; ++v) {
            std::size_t const degree = pdag_[v].size();
            for (edge_end end : pdag_[v])
                if (end.is_undirected())
                    tests += (std::min)(degree, pdag_[end.other()].size()) - 1;
        }
        return tests <= enough;
    }

    bool shares_parents(flat_array<vertex_id> const& component) const {
        auto const outer_parents = [&](vertex_id v, flat_array<vertex_id>& parents) {
            for (edge_end end : pdag_[v])
                if (end.is_parent() && component[end.other()] != component[v])
                    parents.push_back(end.other());
        };
        jagged_array<vertex_id> of_first;
        flat_array<vertex_id> own;
        for (vertex_id v = 0; v < pdag_.size(); ++v) {
            own.clear();
            outer_parents(v, component[v] == v ? of_first.items : own);
            of_first.offsets.push_back(of_first.items.size());
            auto const shared = of_first[component[v]];
            if (component[v] != v &&
                !std::equal(own.begin(), own.end(), shared.begin(), shared.end()))
                return false;
        }
        return true;
    }

    flat_pdag const& pdag_;
    std::optional<separator_tree> tree_;
    flat_array<constraint> arcs_;
    bool has_arcs_within_ = false;
};

/// The subgraph in which no vertex can come last. It is empty if the part has an extension.
inline pdag_part stalled_part(pdag_part const& part) {
    return part_left(part, extension_finder(part.pdag).eliminate({part.pairs, {}, {}}));
}

} // namespace boost_psop::detail

#endif
