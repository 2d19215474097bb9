#ifndef BOOST_PSOP_DETAIL_BGL_WRITE_VISITS_HPP
#define BOOST_PSOP_DETAIL_BGL_WRITE_VISITS_HPP

#include <boost_psop/detail/bgl/put_value.hpp>
#include <boost_psop/detail/bgl/visit_descriptors.hpp>

#include <cstddef>

namespace boost_psop::detail {

/// Writes the vertices that have these visit ids, and returns how many there are.
template <class Numbering, class Visits, class OutputIterator>
std::size_t write_visits(Numbering const& numbering, searched_graph const& searched,
                         Visits const& visits, OutputIterator out) {
    visit_descriptors(numbering, searched).write(visits, out);
    return visits.size();
}

/// Puts a number for each vertex, in the order of vertices(g). `what` names such a number.
template <class Numbering, class LabelMap>
void put_labels(Numbering const& numbering, searched_graph const& searched,
                flat_array<index> const& label_of_visit, LabelMap label_map, char const* what) {
    detail::throw_if_any_wraps<stored_value<LabelMap>>(label_of_visit, what);
    for (vertex_id v = 0; v < numbering.size(); ++v)
        detail::put_number(label_map, numbering.descriptor(v),
                           label_of_visit[searched.visit_of[v]]);
}

} // namespace boost_psop::detail

#endif
