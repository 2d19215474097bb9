// The ideas of five programs in BGL's documentation, carried over in BGL's own manner: interior
// properties, iterator_property_map, boost::tie, and both namespaces open at once.

#include <boost_psop/psop.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <list>
#include <map>
#include <set>
#include <sstream>
#include <string>

BOOST_AUTO_TEST_SUITE(ported_programs_test)

using namespace boost;
using namespace boost_psop;

enum town { ayr, bath, cork, derry, ely, frome, town_count };
using road = std::pair<int, int>;
static std::array<road, 7> const roads{{{ayr, bath},
                                        {ayr, cork},
                                        {bath, cork},
                                        {cork, derry},
                                        {bath, derry},
                                        {derry, ely},
                                        {cork, frome}}};

template <class TimeMap>
class time_visitor : public default_bfs_visitor {
public:
    time_visitor(TimeMap times, std::size_t& clock) : times_(times), clock_(clock) {}

    template <class Vertex, class Graph>
    void discover_vertex(Vertex v, Graph const&) const {
        put(times_, v, clock_++);
    }

private:
    TimeMap times_;
    std::size_t& clock_;
};

BOOST_AUTO_TEST_CASE(discovery_times_as_for_breadth_first_search) {
    adjacency_list<vecS, vecS, undirectedS> g(roads.begin(), roads.end(), town_count);
    std::vector<std::size_t> times(num_vertices(g));
    auto const time_map = make_iterator_property_map(times.begin(), get(vertex_index, g));
    std::size_t clock = 0;
    time_visitor const vis(time_map, clock);
    BOOST_TEST(psop_mcs(g, {{ely, derry}, {derry, bath}, {bath, cork}, {cork, ayr}, {ayr, frome}},
                        {}, visitor(vis)));
    BOOST_TEST(times == (std::vector<std::size_t>{4, 2, 3, 1, 0, 5}));
    clock = 0;
    maximum_cardinality_search(g, vertex(frome, g), {}, visitor(vis));
    BOOST_TEST((times[frome] == 0 && times[cork] == 1));
}

struct actor {
    std::string name;
    int handshakes = 0;
};

BOOST_AUTO_TEST_CASE(degrees_of_separation_in_a_bundle) {
    using cast = adjacency_list<vecS, vecS, undirectedS, actor>;
    cast g(roads.begin(), roads.end(), town_count);
    lex_bfs(
        g, ely, {},
        visitor(make_bfs_visitor(record_distances(get(&actor::handshakes, g), on_tree_edge()))));
    std::vector<int> found;
    cast::vertex_iterator v, end;
    for (boost::tie(v, end) = vertices(g); v != end; ++v)
        found.push_back(g[*v].handshakes);
    BOOST_TEST(found == (std::vector{3, 2, 2, 1, 0, 3}));
}

BOOST_AUTO_TEST_CASE(colouring_into_an_interior_property) {
    adjacency_list<listS, vecS, undirectedS, property<vertex_color_t, std::size_t>> g(
        roads.begin(), roads.end(), town_count);
    BOOST_TEST(chordal_coloring(g, get(vertex_color, g)) == 3U);

    std::vector<std::size_t> order(num_vertices(g));
    maximum_cardinality_search(g, order.begin());
    auto const by_position =
        make_iterator_property_map(order.begin(), typed_identity_property_map<std::size_t>());
    BOOST_TEST(sequential_vertex_coloring(g, by_position, get(vertex_color, g)) == 3U);
}

BOOST_AUTO_TEST_CASE(a_permutation_and_its_inverse_as_for_cuthill_mckee) {
    adjacency_list<vecS, vecS, undirectedS> g(roads.begin(), roads.end(), town_count);
    std::vector<int> inverse(num_vertices(g)), permutation(num_vertices(g));
    constrained_elimination(g, no_constraints, inverse.rbegin());
    auto const position = make_iterator_property_map(permutation.data(), get(vertex_index, g));
    constrained_elimination(g, no_constraints, elimination_order(position_writer(position)));
    for (int v = 0; v < town_count; ++v)
        BOOST_TEST(inverse.at(std::size_t(permutation.at(std::size_t(v)))) == v);
    BOOST_TEST(is_perfect_elimination_ordering(g, elimination_order(inverse)));
    BOOST_TEST(elimination_fill(g, elimination_order(inverse)).edges == 0U);
}

template <class Stream>
struct clique_printer {
    template <class Clique, class Graph>
    void clique(Clique const& members, Graph const& g) {
        std::set<std::string> names;
        for (typename Clique::const_iterator v = members.begin(); v != members.end(); ++v)
            names.insert(g[*v].name);
        for (auto const& name : names)
            out << name;
        out << ' ';
    }

    Stream& out;
};

BOOST_AUTO_TEST_CASE(printing_cliques_and_spanning_their_graph) {
    undirected_graph<actor> g;
    std::map<int, graph_traits<decltype(g)>::vertex_descriptor> known;
    for (int v = 0; v < town_count; ++v)
        known[v] = g.add_vertex(actor{std::string(1, "abcdef"[v])});
    for (auto [u, v] : roads)
        add_edge(known[u], known[v], g);
    std::stringstream text;
    maximal_cliques_chordal(g, clique_printer<std::ostream>{text});
    std::set<std::string> const printed{std::istream_iterator<std::string>(text), {}};
    BOOST_TEST((printed == std::set<std::string>{"abc", "bcd", "cf", "de"}));

    auto const cg = clique_graph(g);
    std::list<graph_traits<decltype(cg)>::edge_descriptor> tree;
    kruskal_minimum_spanning_tree(cg, std::back_inserter(tree));
    BOOST_TEST(tree.size() == 3U);
}

BOOST_AUTO_TEST_SUITE_END()
