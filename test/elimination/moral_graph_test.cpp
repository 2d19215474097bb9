#include <boost_psop/moral_graph.hpp>

#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/family_cliques.hpp>
#include <boost_psop/junction_tree.hpp>

#include "elimination/junction_oracle.hpp"

#include <boost/graph/connected_components.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/test/unit_test.hpp>

#include <functional>
#include <map>

BOOST_AUTO_TEST_SUITE(moral_graph_test)

using namespace support;
using namespace support::toolbox;
using boost_psop::family_cliques;
using boost_psop::moral_graph;

using Dag = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

/// Each edge points along the ordering. Parallel edges stay.
static Pairs arcs_of(ordered_graph const& given) {
    Vertices const position = positions_in(given.ordering);
    Pairs arcs;
    for (auto [u, v] : edges_of(given.g))
        if (u != v)
            arcs.push_back(position[u] < position[v] ? Pair{u, v} : Pair{v, u});
    return arcs;
}

static VertexSet family_of(Vertex child, Pairs const& arcs) {
    VertexSet family{child};
    for (auto [u, v] : arcs)
        if (v == child)
            family.insert(u);
    return family;
}

static std::multiset<Pair> moral_edges(std::size_t n, Pairs const& arcs) {
    EdgeSet joined;
    for (Vertex child = 0; child < n; ++child)
        for (Vertex u : family_of(child, arcs))
            for (Vertex v : family_of(child, arcs))
                if (u < v)
                    joined.emplace(u, v);
    return {joined.begin(), joined.end()};
}

template <class Moral, class Number>
static std::multiset<Pair> numbered_edges(Moral const& moral, Number number) {
    std::multiset<Pair> found;
    for (auto e : boost::make_iterator_range(edges(moral))) {
        Vertex const u = number(source(e, moral));
        Vertex const v = number(target(e, moral));
        found.emplace(std::min(u, v), std::max(u, v));
    }
    return found;
}

static Vertex itself(Vertex v) {
    return v;
}

BOOST_AUTO_TEST_CASE(joins_each_family_and_finds_it_the_first_clique_that_holds_it) {
    for (ordered_graph const& given : ordered_graphs()) {
        std::size_t const n = num_vertices(given.g);
        Pairs const arcs = arcs_of(given);
        BOOST_TEST_INFO_SCOPE(describe(given.g, arcs));
        Dag const dag(arcs.begin(), arcs.end(), n);
        Graph const moral = moral_graph(dag);
        BOOST_CHECK_EQUAL(num_vertices(moral), n);
        BOOST_CHECK(numbered_edges(moral, itself) == moral_edges(n, arcs));

        auto const tree = boost_psop::junction_tree(moral, identity(n));
        Vertices home(n);
        family_cliques(dag, tree, home.data());
        for (Vertex v = 0; v < n; ++v)
            for (std::size_t k = 0; k <= home[v]; ++k)
                BOOST_CHECK_EQUAL(contains_all({tree[k].members.begin(), tree[k].members.end()},
                                               family_of(v, arcs)),
                                  k == home[v]);
    }
}

BOOST_AUTO_TEST_CASE(keeps_descriptors_that_are_not_numbers) {
    using Listed = boost::adjacency_list<boost::listS, boost::listS, boost::directedS, Vertex>;
    using Node = Listed::vertex_descriptor;
    Pairs const arcs{{0, 2}, {1, 2}, {2, 4}, {3, 4}};
    Listed dag;
    std::vector<Node> node(6);
    for (Vertex v = 0; v < 6; ++v)
        node[v] = add_vertex(v, dag);
    for (auto [u, v] : arcs)
        add_edge(node[u], node[v], dag);

    auto const moral = moral_graph(dag);
    using Moral = std::remove_const_t<decltype(moral)>;
    BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<Moral>));
    BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<Moral>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<Moral>));
    BOOST_CHECK(numbered_edges(moral, [&](Node v) { return dag[v]; }) == moral_edges(6, arcs));
    BOOST_CHECK(edge(node[1], node[0], moral).second && !edge(node[1], node[3], moral).second);
    std::map<Node, int> component;
    BOOST_CHECK_EQUAL(boost::connected_components(moral, boost::make_assoc_property_map(component)),
                      2);

    std::vector<Node> ordering;
    boost_psop::constrained_elimination(moral, {{node[4], node[0]}}, std::back_inserter(ordering));
    auto const tree = boost_psop::junction_tree(moral, ordering);
    std::map<Node, std::size_t> home;
    family_cliques(dag, tree, get(&boost_psop::clique_properties<Node>::members, tree),
                   boost::make_assoc_property_map(home));
    auto const& members = tree[home.at(node[4])].members;
    BOOST_CHECK(std::is_permutation(members.begin(), members.end(), &node[2], &node[5]));
}

BOOST_AUTO_TEST_CASE(keeps_the_gaps_of_a_filtered_graph) {
    Pairs const arcs{{0, 3}, {1, 3}, {2, 3}};
    Dag const dag(arcs.begin(), arcs.end(), 4);
    std::function<bool(Vertex)> const is_kept = [](Vertex v) { return v != 1; };
    auto const moral = moral_graph(boost::make_filtered_graph(dag, boost::keep_all(), is_kept));
    BOOST_CHECK_EQUAL(num_vertices(moral), 3U);
    BOOST_CHECK((numbered_edges(moral, itself) == std::multiset<Pair>{{0, 2}, {0, 3}, {2, 3}}));
}

BOOST_AUTO_TEST_CASE(a_parent_of_many_is_cheap_and_a_child_of_too_many_is_refused) {
    constexpr std::size_t n = 200'000;
    Dag outwards(n), inwards(n);
    for (Vertex v = 1; v < n; ++v) {
        add_edge(0, v, outwards);
        add_edge(v, 0, inwards);
    }
    Graph const moral = moral_graph(outwards);
    BOOST_CHECK_EQUAL(num_edges(moral), n - 1);
    Vertices home(n);
    family_cliques(outwards, boost_psop::junction_tree(moral, identity(n)), home.data());
    BOOST_CHECK_EQUAL(home.back(), n - 2);
    BOOST_CHECK_THROW(moral_graph(inwards), boost_psop::size_limit_exceeded);
}

BOOST_AUTO_TEST_CASE(refuses_a_cycle_a_wrong_tree_and_a_narrow_map_before_writing) {
    Pairs const cycle{{0, 1}, {1, 2}, {2, 0}};
    BOOST_CHECK_THROW(moral_graph(Dag(cycle.begin(), cycle.end(), 3)), boost_psop::cyclic_order);

    Pairs const collider{{0, 2}, {1, 2}};
    Vertices home(3, 9);
    BOOST_CHECK_EXCEPTION(
        family_cliques(Dag(collider.begin(), collider.end(), 3),
                       boost_psop::junction_tree(make_graph(3, collider), {2, 1, 0}), home.data()),
        boost_psop::family_not_held,
        [](auto const& error) { return error.template culprits<Vertex>() == Vertices{2}; });
    BOOST_CHECK(home == Vertices(3, 9));

    std::vector<unsigned char> narrow(300, 9);
    BOOST_CHECK_THROW(family_cliques(Dag(300), boost_psop::junction_tree(Graph(300), identity(300)),
                                     narrow.data()),
                      boost_psop::value_too_large);
    BOOST_CHECK_EQUAL(std::count(narrow.begin(), narrow.end(), 9), 300);
}

BOOST_AUTO_TEST_SUITE_END()
