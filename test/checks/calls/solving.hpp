#ifndef BOOST_PSOP_TEST_CHECKS_CALLS_SOLVING_HPP
#define BOOST_PSOP_TEST_CHECKS_CALLS_SOLVING_HPP

#include "checks/call_arguments.hpp"

#include <boost_psop/is_mcs_f_tree.hpp>
#include <boost_psop/mcs_end_vertices.hpp>
#include <boost_psop/mcs_solver.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_conflict.hpp>
#include <boost_psop/psop_mcs_exact.hpp>
#include <boost_psop/psop_mcs_exact_conflict.hpp>
#include <boost_psop/psop_mcs_reference.hpp>
#include <boost_psop/psop_mcs_starts.hpp>
#include <boost_psop/psop_peo.hpp>
#include <boost_psop/psop_peo_conflict.hpp>

namespace checks {

template <class Arguments>
void add_solving_calls(call_table<Arguments>& table) {
    table.add("psop_mcs", [](Arguments& a) {
        a.add(bp::psop_mcs(a.g, a.pairs(), a.ordering_out(), a.vis(), a.index()));
    });
    table.add("psop_mcs, tiers", [](Arguments& a) {
        a.add(bp::psop_mcs(a.g, a.tiers(), a.ordering_out(), a.vis(), a.index()));
    });
    table.add("psop_mcs, traced", [](Arguments& a) {
        auto const note =
            bp::on(bp::on_rule_out_root(), [&](auto const& event) { a.add(event.root.number()); });
        a.add(bp::psop_mcs(a.g, a.pairs(), a.ordering_out(), note, a.index()));
    });
    table.add("psop_mcs_starts",
              [](Arguments& a) { a.add(bp::psop_mcs_starts(a.g, a.pairs(), a.out(), a.index())); });
    table.add("psop_mcs_conflict", [](Arguments& a) {
        a.add(bp::psop_mcs_conflict(a.g, a.impossible(), a.constraints_out(), a.index()));
    });
    table.add("psop_mcs_exact", [](Arguments& a) {
        a.add(bp::psop_mcs_exact(a.g, a.pairs(), 1000, a.ordering_out(), a.vis(), a.index()));
    });
    table.add("psop_mcs_exact_conflict", [](Arguments& a) {
        a.add(bp::psop_mcs_exact_conflict(a.g, a.impossible(), 1000, a.constraints_out(), a.index())
                  .outcome);
    });
    table.add(
        "psop_mcs_reference",
        [](Arguments& a) {
            a.add(bp::psop_mcs_reference(a.g, a.pairs(), a.ordering_out(), a.vis(), a.index()));
        },
        cost::polynomial);
    table.add("mcs_solver", [](Arguments& a) {
        a.add(bp::mcs_solver(a.g, a.index()).solve(a.pairs(), a.ordering_out(), a.vis()));
    });
    table.add("mcs_end_vertices",
              [](Arguments& a) { bp::mcs_end_vertices(a.g, a.out(), a.index()); });
    table.add("is_mcs_f_tree", [](Arguments& a) {
        a.add(bp::is_mcs_f_tree(a.g, a.parents(), a.first(), a.ordering_out(), a.index()));
    });
    table.add("psop_peo", [](Arguments& a) {
        a.add(bp::psop_peo(a.g, a.pairs(), a.ordering_out(), a.vis(), a.index()));
    });
    table.add("psop_peo_conflict", [](Arguments& a) {
        a.add(bp::psop_peo_conflict(a.g, a.impossible(), a.constraints_out(), a.index()));
    });
}

} // namespace checks

#endif
