#ifndef BOOST_PSOP_TEST_CHECKS_CALLS_EXPLAINING_HPP
#define BOOST_PSOP_TEST_CHECKS_CALLS_EXPLAINING_HPP

#include "checks/call_arguments.hpp"

#include <boost_psop/psop_mcs_explain.hpp>
#include <boost_psop/psop_mcs_repair.hpp>
#include <boost_psop/psop_peo_explain.hpp>
#include <boost_psop/psop_peo_repair.hpp>
#include <boost_psop/write_graphviz.hpp>
#include <boost_psop/write_graphviz_units.hpp>

#include <sstream>

namespace checks {

template <class Arguments, class Explanation>
void add_explanation(Arguments& a, Explanation const& why) {
    a.add(why.has_value());
    if (!why)
        return;
    auto conflict = a.constraints_out();
    for (auto const& pair : why->conflict)
        *conflict++ = pair;
    for (auto const& step : why->steps) {
        a.add(step.kind);
        a.add_vertices(step.later);
        a.add_vertices(step.separator);
    }
}

template <class Arguments>
void add_explaining_calls(call_table<Arguments>& table) {
    table.add("psop_mcs_explain", [](Arguments& a) {
        checks::add_explanation(a, bp::psop_mcs_explain(a.g, a.pairs(), a.index()));
        checks::add_explanation(a, bp::psop_mcs_explain(a.g, a.impossible(), a.index()));
    });
    table.add("psop_peo_explain", [](Arguments& a) {
        checks::add_explanation(a, bp::psop_peo_explain(a.g, a.impossible(), a.index()));
    });
    table.add("psop_mcs_repair", [](Arguments& a) {
        auto const dropped = a.constraints_out();
        a.add(bp::psop_mcs_repair(a.g, a.pairs(), dropped, a.ordering_out(), a.vis(), a.index()));
    });
    table.add("psop_peo_repair", [](Arguments& a) {
        auto const dropped = a.constraints_out();
        a.add(bp::psop_peo_repair(a.g, a.pairs(), dropped, a.ordering_out(), a.vis(), a.index()));
    });
    table.add("write_graphviz_explanation", [](Arguments& a) {
        std::ostringstream out;
        out.exceptions(std::ios::badbit);
        if (auto const why = bp::psop_mcs_explain(a.g, a.impossible(), a.index()))
            bp::write_graphviz_explanation(out, a.g, *why, a.priorities(), "", a.index());
        a.add(out.str().size());
    });
    table.add("write_graphviz_units", [](Arguments& a) {
        std::ostringstream out;
        out.exceptions(std::ios::badbit);
        a.add(bp::write_graphviz_units(out, a.g, a.pairs(), a.priorities(), {}, a.index()));
    });
}

} // namespace checks

#endif
