#include "support/generators.hpp"

#include <boost_psop/elimination_fill.hpp>
#include <boost_psop/elimination_order.hpp>
#include <boost_psop/is_perfect_elimination_ordering.hpp>
#include <boost_psop/maximum_cardinality_search.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_conflict.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/test/unit_test.hpp>

#include <forward_list>
#include <map>

BOOST_AUTO_TEST_SUITE(elimination_order_test)

using namespace boost_psop;
using namespace support;

template <class Before>
static Vertices solution(Graph const& g, Before const& before) {
    Vertices ordering;
    psop_mcs(g, before, std::back_inserter(ordering));
    return ordering;
}

BOOST_AUTO_TEST_CASE(one_marked_ordering_means_the_same_to_both_elimination_calls) {
    Graph const g = star(4).graph();
    auto const check = [&](auto const& ordering, bool is_perfect) {
        BOOST_TEST(is_perfect_elimination_ordering(g, ordering) == is_perfect);
        BOOST_TEST(elimination_fill(g, ordering).edges == (is_perfect ? 0U : 3U));
    };
    check(visiting_order({0, 1, 2, 3}), true);
    check(elimination_order({0, 1, 2, 3}), false);
    check(elimination_order(std::forward_list<Vertex>{3, 2, 1, 0}), true);
    BOOST_TEST(is_perfect_elimination_ordering(g, {3, 2, 1, 0}));
    BOOST_TEST(elimination_fill(g, {3, 2, 1, 0}).edges == 3U);
}

BOOST_AUTO_TEST_CASE(the_innermost_mark_counts) {
    Graph const g = complete(3).graph();
    Vertices const forwards{0, 1, 2};
    std::array ranks{5, 5, 1};
    BOOST_TEST(solution(g, elimination_order({{2, 1}, {1, 0}})) == forwards);
    BOOST_TEST(solution(g, elimination_order(visiting_order({{0, 1}, {1, 2}}))) == forwards);
    BOOST_TEST(solution(g, with_first(elimination_order({{2, 1}}), 0)) == forwards);
    BOOST_TEST(solution(g, elimination_order(with_last({{2, 1}}, 0))) == forwards);
    BOOST_TEST(solution(g, elimination_order(order_from_ranks(ranks.data(), {{1, 0}}))) ==
               forwards);
}

BOOST_AUTO_TEST_CASE(a_conflict_comes_back_as_it_was_written_unless_its_output_is_marked) {
    Graph const g = path(3).graph();
    Pairs const before{{1, 0}, {1, 2}};
    Pairs as_written, visiting;
    BOOST_TEST(psop_mcs_conflict(g, elimination_order(before), std::back_inserter(as_written)));
    psop_mcs_conflict(g, elimination_order(before), visiting_order(std::back_inserter(visiting)));
    std::sort(as_written.begin(), as_written.end());
    std::sort(visiting.begin(), visiting.end());
    BOOST_TEST((as_written == before));
    BOOST_TEST((visiting == Pairs{{0, 1}, {2, 1}}));
}

BOOST_AUTO_TEST_CASE(a_marked_output_returns_its_iterator) {
    Vertices ordering(3);
    auto const begin = ordering.begin();
    BOOST_TEST((maximum_cardinality_search(path(3).graph(), 0, elimination_order(begin)) ==
                ordering.end()));
    BOOST_TEST(ordering == (Vertices{2, 1, 0}));
}

BOOST_AUTO_TEST_CASE(braces_hold_any_descriptors_and_positions_go_to_any_map) {
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS> g;
    void* const a = add_vertex(g);
    void* const b = add_vertex(g);
    void* const c = add_vertex(g);
    std::map<void*, int> position;
    auto const map = boost::make_assoc_property_map(position);
    auto const check = [&](auto const& before) {
        position.clear();
        BOOST_TEST(psop_mcs(g, before, position_writer(map)));
        BOOST_TEST((position == std::map<void*, int>{{c, 0}, {a, 1}, {b, 2}}));
    };
    check(visiting_order({{c, a}, {a, b}}));
    check(elimination_order({{a, c}, {b, a}}));
    check(with_first({{a, b}}, c));
    check(with_last({{c, a}}, b));
    check(order_from_ranks(boost::static_property_map<int>(0), {{c, a}, {a, b}}));
}

BOOST_AUTO_TEST_SUITE_END()
