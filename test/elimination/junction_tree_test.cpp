#include <boost_psop/junction_tree.hpp>

#include <boost_psop/elimination_order.hpp>
#include <boost_psop/table_entries.hpp>
#include <boost_psop/visitors.hpp>

#include "elimination/junction_oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <cstring>
#include <limits>
#include <list>
#include <map>

BOOST_AUTO_TEST_SUITE(junction_tree_test)

using namespace support;
using namespace support::toolbox;
using boost::multiprecision::cpp_int;
using boost_psop::junction_tree;
using boost_psop::table_entries;

static VertexSet set_of(Vertices const& list) {
    return {list.begin(), list.end()};
}

BOOST_AUTO_TEST_CASE(is_a_clique_tree_of_the_filled_graph_that_is_eliminated_towards_its_root) {
    for (auto const& [g, ordering] : ordered_graphs()) {
        BOOST_TEST_INFO_SCOPE(describe(g));
        Vertices const position = positions_in(ordering);
        auto const tree = junction_tree(g, ordering);
        std::multiset<VertexSet> found;
        for (auto k : boost::make_iterator_range(vertices(tree))) {
            Vertices const& members = tree[k].members;
            found.insert(set_of(members));
            BOOST_CHECK(std::is_sorted(members.begin(), members.end(), [&](Vertex u, Vertex v) {
                return position[u] < position[v];
            }));
        }
        auto const expected = filled_cliques_of(g, ordering);
        BOOST_REQUIRE(std::equal(found.begin(), found.end(), expected.begin(), expected.end()));
        if (found.empty())
            continue;

        // A vertex's cliques are connected if it is the own vertex of just one.
        Vertices owned = tree[0].members;
        Vertices children{0};
        for (auto e : boost::make_iterator_range(edges(tree))) {
            BOOST_CHECK_LT(source(e, tree), target(e, tree));
            children.push_back(target(e, tree));
            VertexSet const above = set_of(tree[source(e, tree)].members);
            Vertices shared;
            std::size_t own = 0;
            for (Vertex v : tree[target(e, tree)].members) {
                bool const is_shared = above.count(v) != 0;
                BOOST_CHECK(!is_shared || own == 0);
                own += is_shared ? 0 : 1;
                (is_shared ? shared : owned).push_back(v);
            }
            BOOST_CHECK(tree[e].separator == shared);
            BOOST_CHECK_EQUAL(static_cast<std::size_t>(tree[e].weight), shared.size());
        }
        BOOST_CHECK(lists_each_vertex_once(children, found.size()));
        BOOST_CHECK(lists_each_vertex_once(owned, num_vertices(g)));
        BOOST_CHECK_EQUAL(tree[0].members.front(), ordering.front());
    }
}

BOOST_AUTO_TEST_CASE(fills_the_callers_tree_and_tells_the_visitor) {
    using Tree = boost::adjacency_list<boost::listS, boost::listS, boost::directedS>;
    Tree tree;
    std::map<Tree::vertex_descriptor, std::list<Vertex>> members;
    std::vector<Vertices> cliques, separators;
    auto const into = [](std::vector<Vertices>& lists) {
        return [&lists](Vertices const& list, Graph const&) { lists.push_back(list); };
    };
    Graph const g = make_graph(6, {{0, 2}, {1, 2}, {0, 3}, {1, 3}, {0, 4}, {1, 4}});
    junction_tree(g, boost_psop::elimination_order(Vertices{5, 4, 3, 2, 1, 0}), tree,
                  boost::make_assoc_property_map(members), boost::dummy_property_map(),
                  boost::dummy_property_map(),
                  boost_psop::make_psop_visitor(
                      boost_psop::on(boost_psop::on_clique(), into(cliques)),
                      boost_psop::on(boost_psop::on_separator(), into(separators))));
    BOOST_CHECK((cliques == std::vector<Vertices>{{0, 1, 2}, {0, 1, 3}, {0, 1, 4}, {5}}));
    BOOST_CHECK((separators == std::vector<Vertices>{{0, 1}}));
    auto const root = *vertices(tree).first;
    BOOST_CHECK((members[root] == std::list<Vertex>{0, 1, 2}));
    BOOST_CHECK_EQUAL(out_degree(root, tree), 3U);
}

BOOST_AUTO_TEST_CASE(never_lists_the_fill) {
    auto const [g, ordering] = star_eliminated_from_its_hub(300'000);
    auto const tree = junction_tree(g, ordering);
    BOOST_REQUIRE_EQUAL(num_vertices(tree), 1U);
    BOOST_CHECK(tree[0].members == ordering);
    BOOST_CHECK_EQUAL(num_vertices(junction_tree(path(300'000).graph(), ordering)), 299'999U);
}

BOOST_AUTO_TEST_CASE(refuses_cliques_that_are_too_many_to_store) {
    // A hub joins 70,000 leaves, and 70,000 more hang on it by a path, one to a clique.
    constexpr std::size_t n = 70'000;
    Graph g(3 * n);
    for (Vertex v = 0; v < n; ++v) {
        add_edge(v, 3 * n - 1, g);
        add_edge(n + v, 2 * n + v, g);
        if (v > 0)
            add_edge(2 * n + v - 1, 2 * n + v, g);
    }
    Vertices ordering = identity(n);
    for (Vertex v = 0; v < n; ++v)
        ordering.insert(ordering.end(), {n + v, 2 * n + v});
    BOOST_CHECK_THROW(junction_tree(g, ordering), boost_psop::size_limit_exceeded);
    ordering.pop_back();
    BOOST_CHECK_THROW(junction_tree(g, ordering), boost_psop::invalid_ordering);
}

BOOST_AUTO_TEST_CASE(table_entries_are_exact_at_any_size) {
    Random random(1);
    for (auto const& [g, ordering] : ordered_graphs()) {
        std::vector<std::uint64_t> states(num_vertices(g));
        for (std::uint64_t& count : states)
            count = 1 + (random() >> (1 + below(random, 63)));
        BOOST_CHECK(table_entries(g, ordering, states.data()) ==
                    tables_of<cpp_int>(g, ordering, states));
    }
}

BOOST_AUTO_TEST_CASE(states_must_be_whole_numbers_from_one) {
    Graph const g = path(2).graph();
    std::vector<double> states{2, 3};
    BOOST_CHECK(table_entries(g, {0, 1}, states.data()) == 6);
    for (double const wrong : {0.0, -1.0, 2.5, 1e30, std::numeric_limits<double>::quiet_NaN()}) {
        states[1] = wrong;
        BOOST_CHECK_EXCEPTION(table_entries(g, {0, 1}, states.data()), boost_psop::invalid_states,
                              [](auto const& error) {
                                  return error.template culprits<Vertex>() == Vertices{1} &&
                                         std::strstr(error.what(), "from 1 to 2^64 - 1") != nullptr;
                              });
    }
}

BOOST_AUTO_TEST_SUITE_END()
