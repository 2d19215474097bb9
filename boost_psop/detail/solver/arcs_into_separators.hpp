#ifndef BOOST_PSOP_DETAIL_SOLVER_ARCS_INTO_SEPARATORS_HPP
#define BOOST_PSOP_DETAIL_SOLVER_ARCS_INTO_SEPARATORS_HPP

#include <boost_psop/detail/dense/dense_order.hpp>
#include <boost_psop/detail/support/sorted_sets.hpp>

#include <utility>

namespace boost_psop::detail {

/// Finds, for an explanation, one of the arcs that entry_test only counts.
class arcs_into_separators {
public:
    arcs_into_separators(index n, flat_array<arc> const& adjacent)
        : predecessors_(transposed(successors_by_arcs(n, adjacent))),
          successors_(transposed(predecessors_)) {}

    /// An arc from the rest of `clique` into `separator`, where there is one. It looks from
    /// whichever of the two parts is smaller.
    arc find(slice<vertex_rank const> separator, slice<vertex_rank const> clique) const {
        if (clique.size() > 2 * separator.size()) {
            for (vertex_rank head : separator)
                if (vertex_rank const tail = common(predecessors_[head], clique, separator);
                    tail != none)
                    return {tail, head};
        } else {
            for (vertex_rank tail : clique)
                if (!contains(separator, tail))
                    if (vertex_rank const head = common(successors_[tail], separator, {});
                        head != none)
                        return {tail, head};
        }
        return {};
    }

private:
    using lists = jagged_array<vertex_rank, index>;

    /// Its rows come out sorted.
    static lists transposed(lists const& rows) {
        return group_by<vertex_rank>(rows.size(), [&](auto add) {
            for (vertex_rank r = 0; r < rows.size(); ++r)
                for (vertex_rank other : rows[r])
                    add(other, r);
        });
    }

    /// An element of both a and b that is not excepted, or `none`. Only the shorter one is scanned.
    static vertex_rank common(slice<vertex_rank const> a, slice<vertex_rank const> b,
                              slice<vertex_rank const> excepted) {
        if (a.size() > b.size())
            std::swap(a, b);
        for (vertex_rank r : a)
            if (contains(b, r) && !contains(excepted, r))
                return r;
        return none;
    }

    lists predecessors_;
    lists successors_;
};

} // namespace boost_psop::detail

#endif
