#include <boost_psop/lex_bfs.hpp>

#include <boost_psop/is_perfect_elimination_ordering.hpp>

#include "support/toolbox_inputs.hpp"

#include <boost/range/adaptor/reversed.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>
#include <string>

BOOST_AUTO_TEST_SUITE(lex_bfs_test)

using namespace support;
using namespace support::toolbox;

/// A label lists the steps at which the vertex's neighbours were visited, counting down.
static bool always_takes_a_greatest_label(Graph const& g, Vertices const& ordering) {
    NeighbourSets const neighbours = neighbour_sets(g);
    std::vector<Vertices> label(num_vertices(g));
    for (std::size_t step = 0; step < ordering.size(); ++step) {
        for (std::size_t later = step + 1; later < ordering.size(); ++later)
            if (label[ordering[step]] < label[ordering[later]])
                return false;
        for (Vertex w : neighbours[ordering[step]])
            label[w].push_back(ordering.size() - step);
    }
    return lists_each_vertex_once(ordering, num_vertices(g));
}

static Vertices search(Graph const& g) {
    Vertices ordering;
    boost_psop::lex_bfs(g, std::back_inserter(ordering));
    return ordering;
}

BOOST_AUTO_TEST_CASE(follows_the_definition) {
    for (auto const& graphs : {small_graphs(), random_graphs_with_holes()})
        for (Graph const& g : graphs)
            BOOST_CHECK_MESSAGE(always_takes_a_greatest_label(g, search(g)), describe(g));
}

BOOST_AUTO_TEST_CASE(begins_where_it_is_told) {
    for (Graph const& g : small_graphs())
        for (Vertex start = 0; start < num_vertices(g); ++start) {
            Vertices ordering(num_vertices(g));
            BOOST_CHECK(boost_psop::lex_bfs(g, start, ordering.begin()) == ordering.end());
            BOOST_CHECK_MESSAGE(ordering[0] == start && always_takes_a_greatest_label(g, ordering),
                                describe(g));
        }
}

BOOST_AUTO_TEST_CASE(eliminates_a_chordal_graph_perfectly) {
    for (Graph const& g : random_chordal_graphs())
        BOOST_CHECK(
            boost_psop::is_perfect_elimination_ordering(g, boost::adaptors::reverse(search(g))));
    for (auto const& known : huge_chordal_graphs())
        BOOST_CHECK_MESSAGE(boost_psop::is_perfect_elimination_ordering(
                                known.graph, boost::adaptors::reverse(search(known.graph))),
                            known.name);
}

struct recorder : boost_psop::default_psop_visitor {
    std::string events;

    void start_vertex(Vertex, Graph const&) { events += '|'; }
    void discover_vertex(Vertex v, Graph const&) { events += std::to_string(v); }
};

BOOST_AUTO_TEST_CASE(reports_each_component_and_vertex) {
    recorder vis;
    Vertices ordering;
    boost_psop::lex_bfs(make_graph(5, {{3, 4}, {4, 0}, {1, 2}}), 3, std::back_inserter(ordering),
                        std::ref(vis));
    BOOST_CHECK(vis.events == "|340|12" || vis.events == "|340|21");
}

BOOST_AUTO_TEST_CASE(refuses_an_unknown_start) {
    Vertices ordering;
    BOOST_CHECK_THROW(boost_psop::lex_bfs(path(3).graph(), 3, std::back_inserter(ordering)),
                      boost_psop::unknown_vertex);
    BOOST_CHECK(ordering.empty());
}

BOOST_AUTO_TEST_SUITE_END()
