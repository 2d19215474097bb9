// What a call returns or reports stays sound when its arguments are gone, or have changed.

#include "support/generators.hpp"

#include <boost_psop/psop.hpp>

#include <boost/iterator/function_output_iterator.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(lifetimes_test)

using namespace boost_psop;
using namespace support;

template <class View>
static std::size_t total_weight(View const& view) {
    std::size_t total = 0;
    for (auto e : boost::make_iterator_range(edges(view)))
        total += view[e].separator.size();
    return total;
}

BOOST_AUTO_TEST_CASE(a_view_keeps_a_temporary_alive) {
    auto const unit = unit_subgraph(clique_graph(star(5).graph()), Vertices{0, 1, 2});
    auto const inner = unit_subgraph(
        unit_subgraph(clique_graph(star(5).graph()), Vertices{0, 1, 2}), Vertices{1, 2});
    auto const cut = without_separator(clique_graph(path(6).graph()), Vertices{2});
    auto const twice = without_separator(
        without_separator(clique_graph(path(6).graph()), Vertices{2}), Vertices{3});
    // This would take the memory of the temporaries.
    auto const other = clique_graph(star(9).graph());
    BOOST_TEST(total_weight(other) == 28U);
    BOOST_TEST(total_weight(unit) == 3U);
    BOOST_TEST(total_weight(inner) == 1U);
    BOOST_TEST(total_weight(cut) == 3U);
    BOOST_TEST(total_weight(twice) == 2U);
}

BOOST_AUTO_TEST_CASE(what_the_caller_makes_during_a_call_outlives_it) {
    Graph const kept = path(12).graph();
    std::vector<mcs_solver<Graph>> solvers;
    auto const make_solver = [&](auto const&...) { solvers.emplace_back(kept); };
    Graph const g = star(4).graph();
    auto const out = boost::make_function_output_iterator(std::cref(make_solver));
    psop_mcs(g, no_constraints, out);
    psop_mcs(g, no_constraints, out,
             make_psop_visitor(on(on_clique(), make_solver), on(on_accept_root(), make_solver),
                               on(on_enter_clique(), make_solver)));
    BOOST_TEST(solvers.size() == 4U + 4 + 3 + 3 + 3);
    // This takes the stack that those calls used.
    BOOST_TEST(psop_mcs(complete(30).graph(), Pairs{{5, 3}}));
    for (auto const& solver : solvers) {
        Vertices ordering;
        BOOST_TEST(
            solver.solve(with_last(no_constraints, Vertex{11}), std::back_inserter(ordering)));
        BOOST_TEST(ordering.size() == 12U);
        BOOST_TEST(!solver.solve(Pairs{{0, 5}, {11, 5}}));
    }
}

BOOST_AUTO_TEST_CASE(a_solver_notices_that_its_graph_has_changed) {
    using ListGraph = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS>;
    auto const check = [](auto g, auto change) {
        mcs_solver const solver(g);
        BOOST_TEST(solver.solve(no_constraints));
        change(g);
        BOOST_CHECK_THROW(solver.solve(no_constraints), graph_changed);
        BOOST_CHECK_THROW(solver.starts(no_constraints, detail::no_output()), graph_changed);
        BOOST_CHECK_THROW(solver.conflict(no_constraints, detail::no_output()), graph_changed);
        BOOST_CHECK_THROW(solver.end_vertices(detail::no_output()), graph_changed);
    };
    check(Graph(3), [](Graph& g) { add_vertex(g); });
    check(Graph(3), [](Graph& g) { remove_vertex(2, g); });
    check(Graph(3), [](Graph& g) { add_edge(0, 1, g); });
    check(ListGraph(3), [](ListGraph& g) {
        add_vertex(g);
        remove_vertex(*vertices(g).first, g);
    });
}

BOOST_AUTO_TEST_SUITE_END()
