#ifndef BOOST_PSOP_DETAIL_SOLVER_START_CLIQUES_HPP
#define BOOST_PSOP_DETAIL_SOLVER_START_CLIQUES_HPP

#include <boost_psop/detail/solver/unit_hierarchy.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>

namespace boost_psop::detail {

/// For each unit, the cliques with which it can begin: the paper's entries of D that are 1.
class start_cliques {
public:
    explicit start_cliques(prepared_graph const& graph)
        : hierarchy_(graph.hierarchy), gates_(graph.tree.clique_count()),
          next_(graph.tree.clique_count(), none), lists_(graph.hierarchy.structure_count()) {}

    /// The start, of the largest decided unit around k, that shares the most with k: it holds
    /// whatever part of k any other start holds.
    clique_id gate(clique_id k) { return gates_.find(k); }

    /// u is a feasible root of h, so its starts are starts of h.
    void keep(unit_id u, structure_id h) {
        list const added = list_of(u);
        list& all = lists_[h];
        (all.head == none ? all.head : next_[all.tail]) = added.head;
        all.tail = added.tail;
    }

    /// u is no feasible root. Its cliques take the gate of `towards`, the clique by which the next
    /// unit on the way to the feasible roots attaches to it.
    void drop(unit_id u, clique_id towards) {
        for_each(u, [&](clique_id k) { gates_.link(k, towards); });
    }

    clique_id any(unit_id u) const { return list_of(u).head; }

    template <class Function>
    void for_each(unit_id u, Function function) const {
        list const starts = list_of(u);
        for (clique_id k = starts.head; k != starts.tail; k = next_[k])
            function(k);
        function(starts.tail);
    }

private:
    struct list {
        clique_id head = none;
        clique_id tail = none;
    };

    list list_of(unit_id u) const {
        auto const& node = hierarchy_.unit(u);
        return node.inner == none ? list{node.top, node.top} : lists_[node.inner];
    }

    unit_hierarchy const& hierarchy_;
    disjoint_sets gates_;
    flat_array<clique_id> next_;
    flat_array<list> lists_;
};

} // namespace boost_psop::detail

#endif
