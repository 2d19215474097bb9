#ifndef BOOST_PSOP_DETAIL_CALLS_CONFLICT_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_CONFLICT_CALL_HPP

#include <boost_psop/detail/calls/mcs_question.hpp>
#include <boost_psop/detail/solver/mcs_conflict.hpp>

namespace boost_psop::detail {

/// Writes a minimal conflict, and returns whether there is one.
template <class Numbering, class OutputIterator>
bool write_conflict(mcs_question<Numbering> const& question, OutputIterator out) {
    feasible_roots roots(question.graph, question.order, true);
    if (question.decide(roots))
        return false;
    question.vertices.write_pairs(find_mcs_conflict(roots), out);
    return true;
}

} // namespace boost_psop::detail

#endif
