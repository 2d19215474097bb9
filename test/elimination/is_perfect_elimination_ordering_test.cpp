#include <boost_psop/is_perfect_elimination_ordering.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <string>

BOOST_AUTO_TEST_SUITE(is_perfect_elimination_ordering_test)

using namespace support;
using namespace support::toolbox;

using boost_psop::is_perfect_elimination_ordering;

BOOST_AUTO_TEST_CASE(holds_exactly_when_elimination_adds_no_edge) {
    Random random(1);
    std::size_t perfect = 0;
    for (Graph const& g : small_graphs())
        for (int i = 0; i < 8; ++i) {
            Vertices const ordering = random_permutation(num_vertices(g), random);
            bool const expected = play_elimination(g, ordering).fill.empty();
            BOOST_CHECK_MESSAGE(is_perfect_elimination_ordering(
                                    g, Vertices(ordering.rbegin(), ordering.rend())) == expected,
                                describe(g));
            perfect += expected ? 1 : 0;
        }
    BOOST_CHECK_GT(perfect, 1000U);
}

BOOST_AUTO_TEST_CASE(the_first_vertex_is_eliminated_first) {
    Graph const g = star(3).graph();
    BOOST_CHECK(!is_perfect_elimination_ordering(g, Vertices{0, 1, 2}));
    BOOST_CHECK(is_perfect_elimination_ordering(g, Vertices{2, 1, 0}));
}

BOOST_AUTO_TEST_CASE(judges_huge_graphs) {
    for (auto const& known : huge_chordal_graphs()) {
        Vertices const ordering = identity(num_vertices(known.graph));
        bool const eliminates_a_hub_first = known.name == std::string("star");
        BOOST_CHECK_MESSAGE(is_perfect_elimination_ordering(known.graph, ordering) !=
                                eliminates_a_hub_first,
                            known.name);
    }
}

BOOST_AUTO_TEST_CASE(refuses_a_list_that_is_no_ordering) {
    Graph const g = path(3).graph();
    BOOST_CHECK_THROW(is_perfect_elimination_ordering(g, Vertices{0, 1}),
                      boost_psop::invalid_ordering);
    BOOST_CHECK_THROW(is_perfect_elimination_ordering(g, Vertices{0, 1, 1}),
                      boost_psop::invalid_ordering);
    BOOST_CHECK_THROW(is_perfect_elimination_ordering(g, Vertices{0, 1, 3}),
                      boost_psop::unknown_vertex);
}

BOOST_AUTO_TEST_SUITE_END()
