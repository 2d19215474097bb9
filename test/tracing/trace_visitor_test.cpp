#include "support/instances.hpp"

#include <boost_psop/clique_graph.hpp>
#include <boost_psop/layer_structure.hpp>
#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/trace_visitor.hpp>
#include <boost_psop/with_last.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <sstream>
#include <string>

BOOST_AUTO_TEST_SUITE(trace_visitor_test)

using namespace boost_psop;
using namespace support;

template <class Before>
static std::string trace_of(Graph const& g, Before const& before) {
    std::vector<std::string> const names{"a", "b", "c", "d", "e", "f"};
    std::ostringstream out;
    psop_mcs(g, before, Vertices(num_vertices(g)).data(), make_trace_visitor(out, names.data()));
    return out.str();
}

static bool says(std::string const& trace, char const* text) {
    return trace.find(text) != std::string::npos;
}

BOOST_AUTO_TEST_CASE(a_yes_ends_with_the_ordering_in_the_callers_names) {
    std::string const trace = trace_of(diamond(), Pairs{{0, 3}, {3, 2}});
    BOOST_TEST(says(trace, "would be visited before the rest of"), trace);
    BOOST_TEST(says(trace, "against d < c\n"), trace);
    BOOST_TEST(says(trace, "  visit a\n  visit d\n  visit c\nenter {"), trace);
}

BOOST_AUTO_TEST_CASE(each_kind_of_no_is_explained) {
    BOOST_TEST(says(trace_of(make_graph(4, {{0, 1}, {2, 3}}), Pairs{{0, 2}, {3, 1}}),
                    "dead end: U0 cannot begin in any of its units\n"));
    BOOST_TEST(says(trace_of(make_graph(5, {{0, 1}, {2, 3}}), Pairs{{0, 2}, {3, 1}}),
                    "must wait, because of d < b\n"));
    BOOST_TEST(
        says(trace_of(diamond(), with_last(Pairs{{0, 1}}, 0)), "dead end: a < b goes against"));
}

BOOST_AUTO_TEST_CASE(it_follows_a_layer_structure) {
    std::ostringstream out;
    layer_structure(clique_graph(star(4).graph()), 0, make_trace_visitor(out));
    BOOST_TEST(out.str() == "unit 0\nunit 1\nunit 2\n  0 is the parent of 1\n  0 is the parent of "
                            "2\n  1 and 2 share a bag\n");
}

BOOST_AUTO_TEST_SUITE_END()
