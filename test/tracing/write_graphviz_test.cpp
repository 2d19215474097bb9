#include <boost_psop/clique_graph.hpp>
#include <boost_psop/clique_tree.hpp>
#include <boost_psop/layer_structure.hpp>
#include <boost_psop/write_graphviz.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <array>
#include <list>
#include <map>
#include <set>
#include <sstream>

BOOST_AUTO_TEST_SUITE(write_graphviz_test)

namespace {

using drawn_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

std::array<char const*, 6> const letters{"a", "b", "c", "d", "e", "f"};

// The triangles abc and bcd, the tail de, and f alone.
drawn_graph kite() {
    std::array<std::pair<int, int>, 6> const links{
        {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}}};
    return {links.begin(), links.end(), 6};
}

std::size_t occurrences(std::ostringstream const& out, std::string const& part) {
    std::string const text = out.str();
    std::size_t count = 0;
    for (auto at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
        ++count;
    return count;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_search_on_the_graph) {
    auto g = kite();
    add_edge(0, 0, g);
    add_edge(1, 0, g);
    boost_psop::search_picture<std::size_t> picture;
    picture.ordering = {4, 3, 2, 1, 0, 5};
    picture.before = {{4, 0}, {4, 0}, {0, 5}};
    picture.conflict = {{0, 5}};
    picture.remarks = {{5, "x"}, {5, "y"}};
    std::ostringstream out;
    out << std::hex << std::showbase;
    boost_psop::write_graphviz_search(out, g, letters.data(), picture);
    BOOST_TEST(occurrences(out, " -- ") == 8U);
    BOOST_TEST(occurrences(out, R"(v4 [label="e\n#1")") == 1U);
    BOOST_TEST(occurrences(out, R"(v5 [label="f\n#6\nx, y")") == 1U);
    BOOST_TEST(occurrences(out, "v4 -- v0;") == 1U);
    BOOST_TEST(occurrences(out, R"(v0 -- v5 [color="#d1242f")") == 1U);
}

BOOST_AUTO_TEST_CASE(names_are_text_on_any_graph_type) {
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, std::string> g;
    add_vertex("\"]; \\N &lt;\n\xff\xc3\xa9", g);
    std::ostringstream out;
    boost_psop::write_graphviz_search(out, g, get(boost::vertex_bundle, g));
    BOOST_TEST(occurrences(out, R"(label="\"]; \\N &amp;lt;\\x0a\\xff)"
                                "\xc3\xa9\"") == 1U);
    BOOST_TEST(occurrences(out, R"(psop_name="=~22]; ~5cN &lt;~0a~ff~c3~a9")") == 1U);
}

BOOST_AUTO_TEST_CASE(an_unknown_vertex_writes_nothing) {
    boost_psop::search_picture<std::size_t> picture;
    picture.hole = {9};
    std::ostringstream out;
    BOOST_CHECK_THROW(boost_psop::write_graphviz_search(out, kite(), letters.data(), picture),
                      boost_psop::unknown_vertex);
    BOOST_TEST(out.str().empty());
}

BOOST_AUTO_TEST_CASE(cliques_with_their_separators) {
    std::ostringstream graph;
    boost_psop::write_graphviz_cliques(graph, boost_psop::clique_graph(kite()), letters.data());
    BOOST_TEST(occurrences(graph, "shape=box") == 4U);
    BOOST_TEST(occurrences(graph, "label=\"b, c, d\"") == 1U);
    BOOST_TEST(occurrences(graph, "label=\" b, c \"") == 1U);
    BOOST_TEST(occurrences(graph, " -- ") == 2U);

    std::ostringstream tree;
    boost_psop::write_graphviz_cliques(tree, boost_psop::clique_tree(kite()), letters.data());
    BOOST_TEST(occurrences(tree, " -- ") == 3U);
    BOOST_TEST(occurrences(tree, "style=dotted") == 1U);

    std::ostringstream nameless;
    boost_psop::write_graphviz_cliques(nameless, boost_psop::clique_tree(kite()),
                                       std::array<std::string, 6>().data());
    BOOST_TEST(occurrences(nameless, "style=dotted") == 1U);
}

BOOST_AUTO_TEST_CASE(units_are_clusters_and_layers_are_ranks) {
    auto const cg = boost_psop::clique_graph(kite());
    std::size_t root = 0;
    while (std::count(cg[root].members.begin(), cg[root].members.end(), 4U) == 0)
        ++root;
    std::ostringstream out;
    boost_psop::write_graphviz_layers(out, boost_psop::layer_structure(cg, root), cg,
                                      letters.data());
    BOOST_TEST(occurrences(out, "subgraph cluster") == 2U);
    BOOST_TEST(occurrences(out, "shape=box") == 3U);
    BOOST_TEST(occurrences(out, "{ rank=same; layer0; k" + std::to_string(root) + " }") == 1U);
    BOOST_TEST(occurrences(out, "label=\" d \"") == 1U);
}

BOOST_AUTO_TEST_CASE(a_clique_graph_and_layer_structure_of_the_callers_own) {
    struct link {
        std::set<std::size_t> shared;
    };
    using own_graph = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS,
                                            boost::no_property, link>;
    using node = own_graph::vertex_descriptor;
    own_graph cg;
    std::map<node, std::list<std::size_t>> members;
    node const abc = add_vertex(cg);
    node const bcd = add_vertex(cg);
    node const de = add_vertex(cg);
    members = {{abc, {0, 1, 2}}, {bcd, {1, 2, 3}}, {de, {3, 4}}};
    add_edge(abc, bcd, {{1, 2}}, cg);
    add_edge(bcd, de, {{3}}, cg);
    auto const members_map = boost::make_assoc_property_map(members);
    std::ostringstream cliques;
    boost_psop::write_graphviz_cliques(cliques, cg, members_map, get(&link::shared, cg),
                                       letters.data());
    BOOST_TEST(occurrences(cliques, R"(k1 [shape=box, height=0.4, label="b, c, d"])") == 1U);
    BOOST_TEST(occurrences(cliques, R"(k0 -- k1 [label=" b, c "])") == 1U);

    own_graph ls;
    node const top = add_vertex(ls);
    node const below = add_vertex(ls);
    add_edge(top, below, {{3}}, ls);
    std::map<node, std::vector<node>> parts{{top, {de}}, {below, {abc, bcd}}};
    std::map<node, int> layer{{top, 0}, {below, 1}};
    auto const draw = [&](std::ostream& out) {
        boost_psop::write_graphviz_layers(out, ls, boost::make_assoc_property_map(parts),
                                          boost::make_assoc_property_map(layer),
                                          get(&link::shared, ls), cg, members_map, letters.data());
    };
    std::ostringstream layers;
    draw(layers);
    BOOST_TEST(occurrences(layers, "{ rank=same; layer1; k0; k1 }") == 1U);
    BOOST_TEST(occurrences(layers, R"(k2 -- k1 [ltail=cluster0, lhead=cluster1, label=" d "])") ==
               1U);
    parts[below] = {abc};
    BOOST_CHECK_THROW(draw(layers), boost::bad_graph);
}

BOOST_AUTO_TEST_SUITE_END()
