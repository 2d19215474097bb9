#ifndef BOOST_PSOP_FAMILY_CLIQUES_HPP
#define BOOST_PSOP_FAMILY_CLIQUES_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/family_calls.hpp>

#include <type_traits>

namespace boost_psop {

/// Puts, for each vertex of the DAG, a vertex of `tree` whose members hold it and its parents: the
/// one nearest to the root, which is the first of vertices(tree). `tree` is a junction tree of the
/// moral graph. Near-linear. Throws cyclic_order, unknown_vertex and family_not_held.
template <class Dag, class Tree, class MembersMap, class CliqueMap,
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
template <class Dag, class Tree, class CliqueMap, class IndexMap = detail::no_index_map,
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
