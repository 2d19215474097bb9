#include "checks/plain_problem.hpp"
#include "support/allocation_hooks.hpp"

#include <boost/test/unit_test.hpp>

#include <new>

BOOST_AUTO_TEST_SUITE(allocation_test)

using namespace boost_psop;
using namespace support;

/// Fails each allocation of `run` in its turn. A run that survives must give the usual result.
static void fail_each_allocation(std::string const& name, std::function<std::size_t()> const& run) {
    std::size_t const expected = run();
    std::size_t failures = 0;
    for (bool has_failed = true; has_failed;) {
        std::size_t const live = allocations.live_bytes;
        std::size_t result = expected;
        allocations.fail_in = failures + 1;
        try {
            result = run();
        } catch (std::bad_alloc const&) {
#ifdef _LIBCPP_VERSION
        } catch (std::ios_base::failure const&) { // What a string stream of libc++ makes of it.
#endif
        }
        has_failed = std::exchange(allocations.fail_in, 0) == 0;
        failures += has_failed ? 1 : 0;
        if (allocations.live_bytes != live || result != expected)
            BOOST_FAIL(name << " leaks or goes wrong when allocation " << failures << " fails");
    }
    BOOST_TEST(failures > 0U, name);
}

BOOST_AUTO_TEST_CASE(a_failed_allocation_leaks_nothing) {
    Random random(1);
    Graph const g = shuffled(random_chordal_graph(12, 85, random), random).graph();
    auto const given = checks::plain_problem(g, random);
    for (auto const& call : checks::every_algorithm(given))
        fail_each_allocation(call.name, call.run);
}

BOOST_AUTO_TEST_CASE(nor_does_it_on_a_graph_that_is_not_chordal) {
    Random random(2);
    Graph const g = random_graph(12, 35, random).graph();
    BOOST_REQUIRE(!is_chordal(g));
    auto const given = checks::plain_problem(g, random);
    for (auto const& call : checks::every_algorithm(given))
        fail_each_allocation(call.name, [&] {
            try {
                return call.run();
            } catch (not_chordal const& error) {
                return error.hole().size();
            }
        });
}

static_assert(!std::is_nothrow_copy_assignable_v<detail::flat_order>,
              "a failure must not terminate");

struct stop {};

BOOST_AUTO_TEST_CASE(a_visitor_may_throw_at_any_event) {
    Random random(3);
    Graph const g = shuffled(random_chordal_graph(12, 85, random), random).graph();
    auto const given = checks::plain_problem(g, random);
    auto const cg = clique_graph(g);
    int events_left = 0;
    auto const count_down = [&](auto const&, auto const&) {
        if (events_left-- == 0)
            throw stop{};
    };
    auto const vis = std::apply(
        [&](auto... tags) { return make_psop_visitor(on(tags, count_down)...); },
        std::tuple<on_clique, on_separator, on_clique_node, on_clique_edge, on_discover_unit,
                   on_examine_structure, on_examine_unit, on_examine_constraint, on_rule_out_root,
                   on_accept_root, on_dead_end, on_enter_clique, boost::on_discover_vertex,
                   boost::on_tree_edge, boost::on_non_tree_edge>{});

    Vertices ordering;
    auto const throw_at_each_event = [&](auto run) {
        for (int event = 0;; ++event) {
            std::size_t const live = allocations.live_bytes;
            events_left = event;
            try {
                run();
                return event;
            } catch (stop const&) {
            }
            if (allocations.live_bytes != live || !ordering.empty())
                return -1;
        }
    };
    BOOST_TEST(throw_at_each_event([&] { maximal_cliques_chordal(g, vis); }) > 2);
    BOOST_TEST(throw_at_each_event([&] { layer_structure(cg, 0, vis); }) > 2);
    BOOST_TEST(throw_at_each_event([&] {
                   Graph filled;
                   boost::dummy_property_map const unwanted;
                   clique_graph(g, filled, unwanted, unwanted, unwanted, vis);
               }) > 5);
    BOOST_TEST(throw_at_each_event([&] {
                   psop_mcs(g, with_last(Pairs{}, given.hub), std::back_inserter(ordering), vis);
               }) > 10);
    BOOST_TEST(throw_at_each_event(
                   [&] { psop_mcs(g, given.before, std::back_inserter(ordering), vis); }) > 30);
}

BOOST_AUTO_TEST_CASE(listing_takes_no_more_memory_for_more_solutions) {
    Graph const g = star(50).graph();
    auto const peak_for = [&](std::size_t count) {
        std::size_t const before = allocations.peak_bytes = allocations.live_bytes;
        psop_mcs_all(g, no_constraints, [&](Vertices const&) { return --count > 0; });
        return allocations.peak_bytes - before;
    };
    BOOST_TEST(peak_for(100000) <= peak_for(100));
}

BOOST_AUTO_TEST_SUITE_END()
