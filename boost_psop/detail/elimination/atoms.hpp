#ifndef BOOST_PSOP_DETAIL_ELIMINATION_ATOMS_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_ATOMS_HPP

// Takes any graph. Gives the pieces into which its clique separators cut it.
// See doc/internals/engines.md, "Elimination with fill".

#include <boost_psop/detail/chordal/separator_tree.hpp>
#include <boost_psop/detail/elimination/fill_edges.hpp>
#include <boost_psop/detail/elimination/mcs_m.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_psop::detail {

/// Which separators of a triangulation were cliques before it. `original` is numbered alike.
inline flat_array<bool> find_clique_separators(separator_tree const& filled,
                                               searched_graph const& original) {
    flat_array<bool> is_clique(filled.separator_count(), true);
    flat_array<separator_id> held_by(original.size(), none);
    for (separator_id s = 0; s < filled.separator_count(); ++s) {
        auto const members = filled.separator(s);
        auto const is_held = [&](visit_id u) { return held_by[u] == s; };
        for (std::size_t i = 0; i < members.size() && is_clique[s]; ++i) {
            visit_id const v = members[i];
            held_by[v] = s;
            // With no fill edge to an earlier vertex, v is adjacent to all earlier members.
            if (auto const earlier = original.earlier(v);
                earlier.size() < filled.mcs().earlier(v).size())
                is_clique[s] = static_cast<std::size_t>(
                                   std::count_if(earlier.begin(), earlier.end(), is_held)) == i;
        }
    }
    return is_clique;
}

/// One row for each atom. The clique minimal separators of a graph are those minimal separators
/// of a minimal triangulation that were cliques already, so the atoms are what its clique tree
/// becomes when the other edges are contracted (Berry, Pogorelcnik and Simonet).
inline jagged_array<vertex_id> find_atoms(dense_graph const& graph) {
    permutation const order = minimal_elimination_ordering(graph);
    separator_tree const tree(renumber_with_edges(
        graph, order, [&](auto add) { for_each_fill_edge(graph, order, add); }));
    auto const is_clique = find_clique_separators(tree, renumber_by(graph, order));
    auto const begins_atom = [&](clique_id k) {
        return k == 0 || is_clique[tree.clique(k).separator];
    };

    flat_array<index> atom_of(tree.clique_count());
    index count = 0;
    for (clique_id k = 0; k < tree.clique_count(); ++k)
        atom_of[k] = begins_atom(k) ? count++ : atom_of[tree.clique(k).parent];
    return group_by<vertex_id, std::size_t>(count, [&](auto add) {
        for (clique_id k = 0; k < tree.clique_count(); ++k) {
            auto const members = tree.members(k);
            for (std::size_t i = begins_atom(k) ? 0 : tree.clique(k).separator_size;
                 i < members.size(); ++i)
                add(atom_of[k], order.vertex_at[members[i]]);
        }
    });
}

} // namespace boost_psop::detail

#endif
