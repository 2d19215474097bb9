#ifndef BOOST_PSOP_DETAIL_CALLS_STARTS_AND_ENDS_HPP
#define BOOST_PSOP_DETAIL_CALLS_STARTS_AND_ENDS_HPP

#include <boost_psop/detail/calls/mcs_question.hpp>
#include <boost_psop/detail/solver/end_vertices.hpp>
#include <boost_psop/detail/solver/start_vertices.hpp>

namespace boost_psop::detail {

/// Writes the vertices with which a solution can begin, and returns whether there is a solution.
template <class Numbering, class OutputIterator>
bool write_starts(mcs_question<Numbering> const& question, OutputIterator out) {
    feasible_roots roots(question.graph, question.order, false);
    if (!question.decide(roots))
        return false;
    question.vertices.write(find_starts(roots), out);
    return true;
}

template <class Numbering, class OutputIterator>
OutputIterator write_end_vertices(Numbering const& numbering, prepared_graph const& graph,
                                  OutputIterator out) {
    auto const is_end = find_end_vertices(graph);
    for (vertex_id v = 0; v < numbering.size(); ++v)
        if (is_end[graph.tree.mcs().visit_of[v]])
            *out++ = numbering.descriptor(v);
    return out;
}

} // namespace boost_psop::detail

#endif
