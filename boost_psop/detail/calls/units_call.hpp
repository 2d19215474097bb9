#ifndef BOOST_PSOP_DETAIL_CALLS_UNITS_CALL_HPP
#define BOOST_PSOP_DETAIL_CALLS_UNITS_CALL_HPP

#include <boost_psop/detail/calls/mcs_question.hpp>
#include <boost_psop/detail/solver/draw_units.hpp>

#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <optional>
#include <string>

namespace boost_psop::detail {

inline void throw_unless_structure(unit_hierarchy const& hierarchy, std::size_t unit) {
    std::string const name = 'U' + std::to_string(unit);
    if (unit >= hierarchy.unit_count())
        BOOST_THROW_EXCEPTION(boost::bad_graph("there is no unit " + name + ": the graph has " +
                                               std::to_string(hierarchy.unit_count()) +
                                               ", numbered from 0"));
    if (unit_id const u = detail::to_index(unit); u > 0 && hierarchy.unit(u).inner == none)
        BOOST_THROW_EXCEPTION(boost::bad_graph(
            name + " is a single clique, and has no layer structure; it is a unit of U" +
            std::to_string(hierarchy.structure(hierarchy.owner(u)).self)));
}

template <class Numbering>
unit_drawing draw_units(mcs_question<Numbering> const& question, std::optional<std::size_t> unit,
                        flat_array<vertex_id> const& visits) {
    if (unit)
        throw_unless_structure(question.graph.hierarchy, *unit);
    feasible_roots roots(question.graph, question.order, true);
    question.decide(roots);
    return unit_drawer(roots, visits).draw(unit ? detail::to_index(*unit) : none);
}

} // namespace boost_psop::detail

#endif
