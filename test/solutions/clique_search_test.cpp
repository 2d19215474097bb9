// On small graphs the exact LexDFS is done before it calls on this part, so it is tested alone.

#include "solutions/search_oracles.hpp"
#include "solutions/solution_oracle.hpp"

#include <boost_psop/psop_exact.hpp>

#include <boost/test/unit_test.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(clique_search_test)

using namespace support;
using boost_psop::search_outcome;
namespace detail = boost_psop::detail;

static detail::exact_answer search_by_cliques(Graph const& g, Pairs const& pairs) {
    detail::flat_graph flat;
    for (Vertex v = 0; v < num_vertices(g); ++v) {
        for (Vertex w : boost::make_iterator_range(adjacent_vertices(v, g)))
            flat.items.push_back(detail::to_index(w));
        flat.offsets.push_back(flat.items.size());
    }
    detail::flat_order order;
    for (auto [x, y] : pairs)
        order.constraints.push_back({detail::to_index(x), detail::to_index(y)});
    detail::step_meter meter(boost_psop::search_budget{100'000});
    detail::blocker_log blockers(true, flat.size(), order, meter);
    detail::separator_tree const tree(detail::search_known_chordal(flat));
    return detail::clique_search(flat, tree, order.constraints, meter, blockers).resume(100'000);
}

static bool is_connected(Graph const& g) {
    small_graph const small(g);
    return small.component(0, small.all()) == small.all();
}

BOOST_AUTO_TEST_CASE(is_right_whenever_it_decides) {
    Random random(1);
    std::map<search_outcome, std::size_t> seen;
    for (Graph const& listed : all_chordal_graphs(quick_or_whole(8, 9))) {
        std::size_t const n = num_vertices(listed);
        if (n < 2 || !is_connected(listed))
            continue;
        for (std::size_t count : {3U, 5U, 9U}) {
            Graph const g = shuffled(listed, random);
            Pairs const pairs = random_pairs_of(random_permutation(n, random), count, random);
            auto const answer = search_by_cliques(g, pairs);
            ++seen[answer.outcome];
            Vertices const found(answer.ordering.begin(), answer.ordering.end());
            Pairs blockers;
            for (auto const pair : answer.blockers)
                blockers.emplace_back(pair.earlier, pair.later);
            if (answer.outcome == search_outcome::yes)
                BOOST_REQUIRE_MESSAGE(
                    extends(found, n, pairs) &&
                        meets_triple_condition(small_graph(g), search_kind::lex_dfs, found),
                    describe(g, pairs));
            if (answer.outcome == search_outcome::no)
                BOOST_REQUIRE_MESSAGE(
                    all_searches(small_graph(g), search_kind::lex_dfs, blockers, 1).empty(),
                    describe(g, pairs));
        }
    }
    BOOST_CHECK_GT(seen[search_outcome::yes], 1000U);
    BOOST_CHECK_GT(seen[search_outcome::no], 1000U);
    BOOST_CHECK_LT(seen[search_outcome::out_of_budget], seen[search_outcome::no] / 10);
}

BOOST_AUTO_TEST_SUITE_END()
