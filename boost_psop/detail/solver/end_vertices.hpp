#ifndef BOOST_PSOP_DETAIL_SOLVER_END_VERTICES_HPP
#define BOOST_PSOP_DETAIL_SOLVER_END_VERTICES_HPP

// Takes the prepared graph. Gives every vertex that some MCS visits last.
// See doc/internals/solver.md, "End vertices".

#include <boost_psop/detail/solver/unit_hierarchy.hpp>

namespace boost_psop::detail {

/// The attachment of u if it has only one, or `none`.
inline attachment_id sole_attachment(unit_hierarchy const& hierarchy, unit_id u) {
    auto const below = hierarchy.below(u);
    if (hierarchy.unit(u).up != none)
        return below.empty() ? u : none;
    return below.size() == 1 ? hierarchy.upper_attachment(below[0]) : none;
}

/// For each visit id, whether some MCS visits it last. Goes down the hierarchy, into the units that
/// can come last in their structure: the leaves of the unit tree outside which the structure can
/// begin.
inline flat_array<bool> find_end_vertices(prepared_graph const& graph) {
    separator_tree const& tree = graph.tree;
    unit_hierarchy const& hierarchy = graph.hierarchy;
    flat_array<bool> is_end(tree.vertex_count(), hierarchy.structure_count() == 0);
    // The attachment by which a structure that can come last is entered.
    flat_array<attachment_id> last_by(hierarchy.structure_count(), none);

    auto const comes_last = [&](unit_id u, attachment_id a) {
        auto const& node = hierarchy.unit(u);
        if (node.inner != none) {
            last_by[node.inner] = a;
            return;
        }
        for_each_outside(tree.separator(hierarchy.separator_of(a)), tree.members(node.top),
                         [&](visit_id v) { is_end[v] = true; });
    };

    for (structure_id h = hierarchy.structure_count(); h-- > 0;) {
        auto const& structure = hierarchy.structure(h);
        attachment_id const way_in = last_by[h];
        if (structure.self != 0 && way_in == none)
            continue;
        unit_id const entered =
            way_in == none ? none
                           : hierarchy.unit_towards(h, hierarchy.leaf(hierarchy.clique_of(way_in)));
        for (unit_id u = structure.first; u < structure.end; ++u) {
            attachment_id const a = sole_attachment(hierarchy, u);
            if (a != none &&
                (u != entered || is_subset(tree.separator(hierarchy.separator_of(way_in)),
                                           tree.separator(hierarchy.separator_of(a)))))
                comes_last(u, a);
        }
    }
    return is_end;
}

} // namespace boost_psop::detail

#endif
