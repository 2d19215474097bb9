#include <boost_psop/clique_graph.hpp>
#include <boost_psop/clique_tree.hpp>
#include <boost_psop/layer_structure.hpp>
#include <boost_psop/write_graphviz.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <array>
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

BOOST_AUTO_TEST_SUITE_END()
