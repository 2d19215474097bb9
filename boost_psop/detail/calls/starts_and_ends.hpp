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

/// Writes the vertices whose visit ids are marked, in the order of vertices(g).
template <class Numbering, class OutputIterator>
OutputIterator write_marked(Numbering const& numbering, prepared_graph const& graph,
                            flat_array<bool> const& is_marked, OutputIterator out) {
    flat_array<vertex_id> marked;
    for (vertex_id v = 0; v < numbering.size(); ++v)
        if (is_marked[graph.tree.mcs().visit_of[v]])
            marked.push_back(v);
    return numbering.write(marked, out);
}

template <class Numbering, class OutputIterator>
OutputIterator write_end_vertices(Numbering const& numbering, prepared_graph const& graph,
                                  OutputIterator out) {
    return detail::write_marked(numbering, graph, find_end_vertices(graph), out);
}

/// Writes the vertices with which a solution can end, and returns whether there is a solution.
template <class Numbering, class OutputIterator>
bool write_ends(mcs_question<Numbering> const& question, OutputIterator out) {
    feasible_roots roots(question.graph, question.order, false);
    if (!question.decide(roots))
        return false;
    detail::write_marked(question.numbering, question.graph, find_end_vertices(roots), out);
    return true;
}

} // namespace boost_psop::detail

#endif
