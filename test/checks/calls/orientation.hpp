#ifndef BOOST_PSOP_TEST_CHECKS_CALLS_ORIENTATION_HPP
#define BOOST_PSOP_TEST_CHECKS_CALLS_ORIENTATION_HPP

#include "checks/call_arguments.hpp"

#include <boost_psop/count_extensions.hpp>
#include <boost_psop/extension_sampler.hpp>
#include <boost_psop/forced_arcs.hpp>
#include <boost_psop/pdag_conflict.hpp>
#include <boost_psop/pdag_explain.hpp>
#include <boost_psop/pdag_extension.hpp>
#include <boost_psop/pdag_extensions.hpp>
#include <boost_psop/pdag_repair.hpp>

#include <random>

namespace checks {

template <class Arguments>
void add_orientation_calls(call_table<Arguments>& table) {
    table.add("pdag_extension", [](Arguments& a) {
        a.add(bp::pdag_extension(a.g, a.pairs(), a.ordering_out(), a.vis(), a.index()));
    });
    table.add("pdag_conflict", [](Arguments& a) {
        a.add(bp::pdag_conflict(a.g, a.impossible(), a.constraints_out(), a.index()));
    });
    table.add("pdag_explain", [](Arguments& a) {
        if (auto const why = bp::pdag_explain(a.g, a.impossible(), a.index()))
            for (auto const& step : why->steps)
                a.add_vertices(step.vertex);
    });
    table.add("pdag_repair", [](Arguments& a) {
        a.add(bp::pdag_repair(a.g, a.pairs(), a.constraints_out(), a.ordering_out(), a.vis(),
                              a.index()));
    });
    table.add("forced_arcs", [](Arguments& a) {
        a.add(bp::forced_arcs(a.g, a.tiers(), a.out(), a.vis(), a.index()));
    });
    table.add("pdag_extensions", [](Arguments& a) {
        int left = 2;
        auto const take = [&](auto const& ordering) {
            a.add_vertices(ordering);
            return --left > 0;
        };
        a.add(bp::pdag_extensions(a.g, a.pairs(), take, a.index()));
    });
    table.add(
        "count_extensions",
        [](Arguments& a) {
            auto const count = bp::count_extensions(a.g, a.tiers(), 0, a.index());
            a.add(count ? integer_modulus(*count, 1'000'003U) : 0U);
        },
        cost::polynomial);
    table.add(
        "extension_sampler",
        [](Arguments& a) {
            std::minstd_rand random(1);
            a.add(bp::extension_sampler(a.g, a.tiers(), 0, a.index())(random, a.ordering_out()));
        },
        cost::polynomial);
}

} // namespace checks

#endif
