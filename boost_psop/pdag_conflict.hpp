#ifndef BOOST_PSOP_PDAG_CONFLICT_HPP
#define BOOST_PSOP_PDAG_CONFLICT_HPP

#include <boost_psop/detail/bgl/checked_call.hpp>
#include <boost_psop/detail/calls/read_pdag.hpp>
#include <boost_psop/detail/orientation/extension_conflict.hpp>

namespace boost_psop {

/// As psop_mcs_conflict, for pdag_extension: true when there is no extension, and then it writes a
/// minimal conflict as std::pairs. That is empty if the graph has none whatever the order. A
/// conflict of k pairs takes at most O(k log n) runs of pdag_extension.
template <class Graph, class Before = detail::braced_pairs<Graph>, class OutputIterator,
          class IndexMap = detail::no_index_map>
bool pdag_conflict(Graph const& pdag, Before const& before, OutputIterator out,
                   IndexMap index_map = {}) {
    using call = detail::checked_call<detail::needs_order<Before, Graph>,
                                      detail::needs_constraint_output<OutputIterator, Graph>>;
    return call::on(pdag, index_map, [&](auto const& numbering) {
        detail::pdag_question const question(pdag, numbering, before);
        auto const conflict = detail::find_pdag_conflict(question.pdag, question.order);
        if (conflict)
            detail::write_constraint_ids(numbering, *conflict, detail::as_written<Before>(out));
        return conflict.has_value();
    });
}

} // namespace boost_psop

#endif
