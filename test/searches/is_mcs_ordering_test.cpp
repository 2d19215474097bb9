#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/is_mcs_ordering.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(is_mcs_ordering_test)

using namespace boost_psop;
using namespace support;

BOOST_AUTO_TEST_CASE(every_ordering_of_every_graph_of_up_to_6_vertices) {
    Random random(1);
    for (Graph const& listed : all_graphs(6)) {
        Graph const g = with_loops_and_repeats(listed, random);
        small_graph const small(g);
        search_oracle const oracle(small, {});
        Vertices ordering = identity(num_vertices(g));
        do {
            auto const violation = first_mcs_violation(g, ordering);
            bool is_right = is_mcs_ordering(g, ordering) == oracle.accepts(ordering) &&
                            violation.has_value() != oracle.accepts(ordering);
            Mask visited = 0;
            for (std::size_t step = 0; violation && step <= violation->step;
                 visited |= bit(ordering[step++]))
                is_right =
                    is_right &&
                    has(mcs_choices(small, visited), ordering[step]) == (step < violation->step) &&
                    (step < violation->step || has(mcs_choices(small, visited), violation->better));
            if (!is_right)
                BOOST_FAIL(describe(g));
        } while (std::next_permutation(ordering.begin(), ordering.end()));
    }
    BOOST_TEST(all_graphs(6).size() == 209U);
}

BOOST_AUTO_TEST_CASE(each_fault_is_named) {
    auto const fault_of = [](Vertices const& ordering) {
        auto const v = first_mcs_violation(diamond(), ordering).value();
        return std::make_tuple(v.fault, v.step, v.vertex, v.count, v.better, v.better_count);
    };
    BOOST_TEST(
        (fault_of({0, 1, 3, 2}) == std::make_tuple(mcs_fault::not_maximum, 2U, 3U, 1U, 2U, 2U)));
    BOOST_TEST((fault_of({0, 1, 2}) == std::make_tuple(mcs_fault::missing, 3U, 3U, 2U, 3U, 2U)));
    BOOST_TEST(
        (fault_of({0, 1, 2, 3, 0}) == std::make_tuple(mcs_fault::repeated, 4U, 0U, 0U, 0U, 0U)));
    BOOST_CHECK_THROW(is_mcs_ordering(diamond(), Vertices{0, 9}), unknown_vertex);
}

BOOST_AUTO_TEST_SUITE_END()
