#include "extension_oracle.hpp"
#include "habits/own_graph.hpp"

#include <boost_psop/essential_graph.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(essential_graph_test)

using namespace boost_psop;
using namespace orientation_test;

static Pairs essential_pairs(Pdag const& dag) {
    Pairs pairs;
    essential_graph(dag, std::back_inserter(pairs));
    std::sort(pairs.begin(), pairs.end());
    return pairs;
}

BOOST_AUTO_TEST_CASE(it_is_the_union_of_the_equivalent_dags) {
    std::vector<small_pdag> dags;
    for (std::size_t n = 0; n <= 4; ++n)
        for (small_pdag const& pdag : all_pdags(n))
            if (pdag.extensions({}).count(pdag.listed) > 0)
                dags.push_back(pdag);
    BOOST_TEST(dags.size() == 1U + 1 + 3 + 25 + 543);
    Random random(1);
    for (Vertices ordering; dags.size() < 2000;)
        dags.push_back(random_dag(5 + below(random, 3), ordering, random));
    for (small_pdag const& dag : dags)
        if (essential_pairs(dag.graph()) != dag.essential().pairs())
            BOOST_FAIL(describe(make_graph(dag.n, dag.pairs())));
}

BOOST_AUTO_TEST_CASE(loops_and_repeats_are_ignored) {
    BOOST_TEST(
        (essential_pairs(make_pdag(3, {{0, 2}, {0, 2}, {1, 1}, {1, 2}})) == Pairs{{0, 2}, {1, 2}}));
}

BOOST_AUTO_TEST_CASE(descriptors_need_not_be_numbers) {
    boost::adjacency_list<boost::listS, boost::listS, boost::bidirectionalS> dag;
    auto const a = add_vertex(dag);
    auto const b = add_vertex(dag);
    add_edge(b, a, dag);
    std::vector<std::pair<void*, void*>> pairs;
    essential_graph(dag, std::back_inserter(pairs));
    BOOST_TEST((pairs == decltype(pairs){{b, a}, {a, b}}));
}

struct own_dag : own::graph {
    using directed_category = boost::directed_tag;
};

BOOST_AUTO_TEST_CASE(an_index_map_serves_descriptors_that_cannot_be_hashed) {
    own_dag dag;
    dag.nodes = {{0}, {1}, {2}};
    dag.links.resize(3);
    dag.links[0].push_back({{0}, {2}});
    dag.links[1].push_back({{1}, {2}});
    std::vector<std::pair<own::node, own::node>> pairs;
    essential_graph(dag, std::back_inserter(pairs), own::index_map());
    BOOST_TEST(pairs.size() == 2U);
    BOOST_TEST(pairs.at(1).first.number == 1U);
}

BOOST_AUTO_TEST_CASE(a_number_that_would_wrap_is_refused_before_anything_is_written) {
    std::vector<std::pair<unsigned char, unsigned char>> pairs;
    BOOST_CHECK_THROW(essential_graph(make_pdag(300, path(300).edges), std::back_inserter(pairs)),
                      value_too_large);
    BOOST_TEST(pairs.empty());
}

BOOST_AUTO_TEST_CASE(a_cycle_is_named_and_nothing_is_written) {
    Pairs pairs;
    BOOST_CHECK_EXCEPTION(
        essential_graph(make_pdag(4, {{0, 2}, {2, 3}, {3, 1}, {1, 2}}), std::back_inserter(pairs)),
        cyclic_order, [](cyclic_order const& e) {
            return e.cycle() == (Vertices{1, 2, 3});
        });
    BOOST_CHECK_THROW(essential_graph(make_pdag(2, {}, {{0, 1}}), std::back_inserter(pairs)),
                      cyclic_order);
    BOOST_TEST(pairs.empty());
}

BOOST_AUTO_TEST_SUITE_END()
