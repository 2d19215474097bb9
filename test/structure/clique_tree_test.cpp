#include <boost_psop/clique_tree.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <boost/graph/connected_components.hpp>
#include <map>
#include <set>

BOOST_AUTO_TEST_SUITE(clique_tree_test)

using namespace support;
using namespace support::toolbox;

using Tree = boost_psop::clique_graph_t<Graph>;

/// A tree in which the cliques of each vertex are connected, so that they have one edge fewer.
static void check_junction_tree(Graph const& g, Tree const& tree) {
    Vertices component(num_vertices(tree));
    if (num_vertices(g) > 0) {
        BOOST_CHECK_EQUAL(boost::connected_components(tree, component.data()), 1U);
        BOOST_CHECK_EQUAL(num_edges(tree) + 1, num_vertices(tree));
    }
    std::vector<int> pieces(num_vertices(g), 0);
    for (Vertex k = 0; k < num_vertices(tree); ++k)
        for (Vertex v : tree[k].members)
            ++pieces[v];
    bool are_labels_right = true;
    for (auto const e : boost::make_iterator_range(edges(tree))) {
        Vertices const& one = tree[source(e, tree)].members;
        Vertices const& other = tree[target(e, tree)].members;
        Vertices shared;
        for (Vertex v : one)
            if (std::count(other.begin(), other.end(), v) != 0) {
                shared.push_back(v);
                --pieces[v];
            }
        are_labels_right = are_labels_right && tree[e].weight == shared.size() &&
                           get(boost::edge_weight, tree, e) == shared.size() &&
                           std::is_permutation(shared.begin(), shared.end(),
                                               tree[e].separator.begin(), tree[e].separator.end());
    }
    BOOST_CHECK(are_labels_right);
    BOOST_CHECK(pieces == std::vector<int>(num_vertices(g), 1));
}

BOOST_AUTO_TEST_CASE(joins_the_maximal_cliques_of_every_small_graph) {
    for (Graph const& g : small_chordal_graphs())
        BOOST_TEST_CONTEXT(describe(g)) {
            Tree const tree = boost_psop::clique_tree(g);
            check_junction_tree(g, tree);
            std::multiset<Mask> cliques;
            for (Vertex k = 0; k < num_vertices(tree); ++k)
                cliques.insert(mask_of(tree[k].members));
            small_graph const small(g);
            BOOST_CHECK(cliques ==
                        subsets::maximal(small, [&](Mask set) { return small.is_clique(set); }));
        }
}

BOOST_AUTO_TEST_CASE(is_a_junction_tree_of_larger_graphs) {
    for (Graph const& g : random_chordal_graphs())
        check_junction_tree(g, boost_psop::clique_tree(g));
    for (auto const& known : huge_chordal_graphs()) {
        Tree const tree = boost_psop::clique_tree(known.graph);
        BOOST_CHECK_MESSAGE(num_vertices(tree) == known.maximal_cliques, known.name);
        check_junction_tree(known.graph, tree);
    }
}

struct own_tree {
    using Directed = boost::adjacency_list<boost::listS, boost::listS, boost::directedS>;
    using Node = Directed::vertex_descriptor;
    using Edge = Directed::edge_descriptor;

    Directed tree;
    std::map<Node, Vertices> members;
    std::map<Edge, Vertices> separator;
    std::map<Edge, std::size_t> weight;

    template <class Visitor>
    void fill(Graph const& g, Visitor vis) {
        boost_psop::clique_tree(g, tree, boost::make_assoc_property_map(members),
                                boost::make_assoc_property_map(separator),
                                boost::make_assoc_property_map(weight), vis);
    }
};

BOOST_AUTO_TEST_CASE(fills_the_callers_graph_with_edges_from_parent_to_child) {
    Graph const g = make_graph(5, {{0, 1}, {0, 2}, {1, 2}, {2, 3}});
    own_tree own;
    std::string events;
    auto const note = [&](auto tag, char letter) {
        return boost_psop::on(tag,
                              [&events, letter](auto const&, auto const&) { events += letter; });
    };
    own.fill(g, boost_psop::make_psop_visitor(note(boost_psop::on_clique(), 'c'),
                                              note(boost_psop::on_separator(), 's'),
                                              note(boost_psop::on_clique_node(), 'N'),
                                              note(boost_psop::on_clique_edge(), 'E')));
    std::set<std::vector<Mask>> found;
    for (auto const e : boost::make_iterator_range(edges(own.tree))) {
        found.insert({mask_of(own.members[source(e, own.tree)]), mask_of(own.separator[e]),
                      mask_of(own.members[target(e, own.tree)])});
        BOOST_CHECK_EQUAL(own.weight[e], own.separator[e].size());
    }
    BOOST_CHECK(
        (found == std::set<std::vector<Mask>>{{0b111, 0b100, 0b1100}, {0b111, 0, 0b10000}}));
    BOOST_CHECK_EQUAL(events, "cccsNNNEE");
}

BOOST_AUTO_TEST_CASE(refuses_a_hole_before_writing) {
    own_tree own;
    for (Graph const& g : small_graphs_with_holes())
        BOOST_CHECK_THROW(own.fill(g, boost_psop::default_psop_visitor()), boost_psop::not_chordal);
    BOOST_CHECK_EQUAL(num_vertices(own.tree), 0U);
}

BOOST_AUTO_TEST_SUITE_END()
