#ifndef BOOST_PSOP_FAMILY_CLIQUES_HPP
#define BOOST_PSOP_FAMILY_CLIQUES_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/bgl/read_clique_forest.hpp>
#include <boost_psop/detail/bgl/read_order.hpp>
#include <boost_psop/detail/elimination/families.hpp>
#include <boost_psop/family_not_held.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_psop {

namespace detail {

/// members_of(a vertex of the tree) is a range of the DAG's vertices. The tree may be directed.
template <class Dag, class Numbering, class Tree, class MembersOf, class CliqueMap>
void put_family_cliques(Dag const& dag, Numbering const& numbering, Tree const& tree,
                        MembersOf members_of, CliqueMap clique_map) {
    auto const families = list_families(detail::read_dag(dag, numbering));
    auto const cliques = detail::number_vertices(tree);
    auto const links = ignore_directions(detail::copy_out_edges(tree, cliques));
    jagged_array<vertex_id> members;
    for (clique_id k = 0; k < cliques.size(); ++k) {
        for (auto const& v : members_of(cliques.descriptor(k)))
            members.items.push_back(numbering.id(v));
        members.offsets.push_back(members.items.size());
    }
    sort_rows(members);
    auto const home = place_families(families, links, members);
    for (vertex_id v = 0; v < numbering.size(); ++v)
        if (home[v] == none)
            BOOST_THROW_EXCEPTION(numbering.template blame<family_not_held>(
                "the tree is no junction tree of the moral graph: it fails the family of", {v}));
    cliques.template throw_if_wraps<stored_value<CliqueMap>>();
    for (vertex_id v = 0; v < numbering.size(); ++v)
        put(clique_map, numbering.descriptor(v),
            static_cast<value_of<CliqueMap>>(cliques.descriptor(home[v])));
}

} // namespace detail

/// Puts, for each vertex of the DAG, a vertex of `tree` whose members hold it and its parents: the
/// one nearest to the root, which is the first of vertices(tree).
///
/// dag          A directed model of SearchableGraphConcept.
/// tree         A junction tree of the moral graph: a model of SearchableGraphConcept.
/// members_map  A ReadablePropertyMap from its vertices to ranges of the DAG's.
/// clique_map   A WritablePropertyMap from the DAG's vertices to the tree's, or {}.
/// index_map    A ReadablePropertyMap from vertices to distinct integers.
///
/// Throws cyclic_order, unknown_vertex, family_not_held, invalid_index_map and value_too_large.
/// Takes near-linear time.
template <class Dag, class Tree, class MembersMap, class CliqueMap = boost::dummy_property_map,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<detail::is_members_map<MembersMap, Tree>, int> = 0>
void family_cliques(Dag const& dag, Tree const& tree, MembersMap members_map, CliqueMap clique_map,
                    IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_directed_graph<Dag>, detail::needs_graph<Tree>,
        detail::needs_writable_map<CliqueMap, detail::vertex_of<Dag>, detail::vertex_of<Tree>>>;
    call::on(dag, index_map, [&](auto const& numbering) {
        auto const members_of = [&](auto const& k) -> decltype(auto) {
            return get(members_map, k);
        };
        detail::put_family_cliques(dag, numbering, tree, members_of, clique_map);
    });
}

/// For a tree with tree[k].members, such as junction_tree returns.
template <class Dag, class Tree, class CliqueMap = boost::dummy_property_map,
          class IndexMap = detail::no_index_map,
          std::enable_if_t<!detail::is_members_map<CliqueMap, Tree>, int> = 0>
void family_cliques(Dag const& dag, Tree const& tree, CliqueMap clique_map,
                    IndexMap index_map = {}) {
    using call = detail::checked_call<
        detail::needs_directed_graph<Dag>, detail::needs_graph<Tree>,
        detail::needs_tree_members<Tree>,
        detail::needs_writable_map<CliqueMap, detail::vertex_of<Dag>, detail::vertex_of<Tree>>>;
    call::on(dag, index_map, [&](auto const& numbering) {
        auto const members_of = [&](auto const& k) -> auto& {
            return tree[k].members;
        };
        detail::put_family_cliques(dag, numbering, tree, members_of, clique_map);
    });
}

} // namespace boost_psop

#endif
