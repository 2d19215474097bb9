#ifndef BOOST_PSOP_DETAIL_SOLVER_CONSTRAINTS_INTO_SEPARATORS_HPP
#define BOOST_PSOP_DETAIL_SOLVER_CONSTRAINTS_INTO_SEPARATORS_HPP

#include <boost_psop/detail/solver/feasible_roots.hpp>

#include <unordered_map>
#include <utility>

namespace boost_psop::detail {

/// Finds, for explanations, a constraint that leads from the rest of an entry clique into its
/// separator. The solver itself learns only that there is one.
class constraints_into_separators {
public:
    explicit constraints_into_separators(feasible_roots const& roots)
        : roots_(roots), predecessors_(transposed(list_successors(roots.graph().tree.vertex_count(),
                                                                  roots.placement().adjacent()))),
          successors_(transposed(predecessors_)) {}

    /// The verdict of the attachment must be constraint_into_separator.
    constraint at(attachment_id a) {
        auto const& [tree, hierarchy] = roots_.graph();
        auto const [known, is_new] = found_.try_emplace(a);
        if (is_new)
            known->second =
                find(tree.separator(hierarchy.separator_of(a)), tree.members(roots_.entry(a)));
        return known->second;
    }

private:
    using lists = jagged_array<visit_id, index>;

    /// A constraint from the rest of `clique` into `separator`, if any. Scans the smaller part.
    constraint find(slice<visit_id const> separator, slice<visit_id const> clique) const {
        if (clique.size() > 2 * separator.size()) {
            for (visit_id later : separator)
                if (visit_id const earlier = common(predecessors_[later], clique, separator);
                    earlier != none)
                    return {earlier, later};
        } else {
            for (visit_id earlier : clique)
                if (!contains(separator, earlier))
                    if (visit_id const later = common(successors_[earlier], separator, {});
                        later != none)
                        return {earlier, later};
        }
        return {};
    }

    /// An element of both a and b outside `excepted`, or `none`. Scans the shorter of a and b.
    static visit_id common(slice<visit_id const> a, slice<visit_id const> b,
                           slice<visit_id const> excepted) {
        if (a.size() > b.size())
            std::swap(a, b);
        for (visit_id v : a)
            if (contains(b, v) && !contains(excepted, v))
                return v;
        return none;
    }

    feasible_roots const& roots_;
    lists predecessors_;
    lists successors_;
    std::unordered_map<attachment_id, constraint> found_; ///< A cache for at().
};

} // namespace boost_psop::detail

#endif
