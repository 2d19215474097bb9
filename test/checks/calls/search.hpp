#ifndef BOOST_PSOP_TEST_CHECKS_CALLS_SEARCH_HPP
#define BOOST_PSOP_TEST_CHECKS_CALLS_SEARCH_HPP

#include "checks/call_arguments.hpp"

#include <boost_psop/first_mcs_violation.hpp>
#include <boost_psop/generic_search.hpp>
#include <boost_psop/is_mcs_ordering.hpp>
#include <boost_psop/lex_bfs.hpp>
#include <boost_psop/maximum_cardinality_search.hpp>
#include <boost_psop/prim_search.hpp>
#include <boost_psop/psop_generic.hpp>

namespace checks {

template <class Arguments>
void add_search_calls(call_table<Arguments>& table) {
    table.add("psop_generic", [](Arguments& a) {
        a.add(bp::psop_generic(a.g, a.first(), a.pairs(), a.ordering_out(), a.vis(), a.index()));
    });
    table.add("generic_search", [](Arguments& a) {
        bp::generic_search(a.g, a.first(), a.ordering_out(), a.vis(), a.index());
    });
    if constexpr (Arguments::has_edges)
        table.add("prim_search", [](Arguments& a) {
            bp::prim_search(a.g, a.first(), boost::static_property_map<int>(1), a.ordering_out(),
                            a.vis(), a.index());
        });
    table.add("maximum_cardinality_search", [](Arguments& a) {
        bp::maximum_cardinality_search(a.g, a.ordering_out(), a.vis(), a.index());
    });
    table.add("maximum_cardinality_search, counts", [](Arguments& a) {
        bp::maximum_cardinality_search(a.g, a.last(), a.ordering_out(),
                                       bp::cardinality_map(a.numbers()), a.vis(), a.index());
    });
    table.add("lex_bfs",
              [](Arguments& a) { bp::lex_bfs(a.g, a.ordering_out(), a.vis(), a.index()); });
    table.add("lex_bfs, from a start", [](Arguments& a) {
        bp::lex_bfs(a.g, a.last(), a.ordering_out(), a.vis(), a.index());
    });
    table.add("is_mcs_ordering",
              [](Arguments& a) { a.add(bp::is_mcs_ordering(a.g, a.ordering(), a.index())); });
    table.add("first_mcs_violation", [](Arguments& a) {
        a.add(bp::first_mcs_violation(a.g, a.ordering(), a.index()).has_value());
    });
}

} // namespace checks

#endif
