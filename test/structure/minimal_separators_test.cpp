#include <boost_psop/minimal_separators.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <map>

BOOST_AUTO_TEST_SUITE(minimal_separators_test)

using namespace support;
using namespace support::toolbox;

using Separators = std::vector<std::pair<Vertices, std::size_t>>;

static Separators separators_of(Graph const& g) {
    Separators found;
    std::size_t const written = boost_psop::minimal_separators(g, std::back_inserter(found));
    BOOST_CHECK_EQUAL(written, found.size());
    return found;
}

BOOST_AUTO_TEST_CASE(agrees_with_the_definition_on_every_small_graph) {
    for (Graph const& g : small_chordal_graphs()) {
        std::map<Mask, std::size_t> found;
        for (auto const& [members, multiplicity] : separators_of(g))
            BOOST_CHECK(found.emplace(mask_of(members), multiplicity).second &&
                        count(mask_of(members)) == members.size());
        BOOST_CHECK_MESSAGE(found == subsets::minimal_separators(small_graph(g)), describe(g));
    }
}

BOOST_AUTO_TEST_CASE(multiplicities_add_up_to_the_edges_of_a_clique_tree) {
    for (auto const& known : huge_chordal_graphs()) {
        Separators const found = separators_of(known.graph);
        std::size_t total = 0;
        for (auto const& separator : found)
            total += separator.second;
        bool const is_connected = num_edges(known.graph) > 0;
        BOOST_CHECK_MESSAGE(found.size() == known.separators, known.name);
        BOOST_CHECK_MESSAGE(total == (is_connected ? known.maximal_cliques - 1 : 0), known.name);
    }
}

BOOST_AUTO_TEST_CASE(refuses_a_hole_before_writing) {
    Separators written;
    for (Graph const& g : small_graphs_with_holes())
        BOOST_CHECK_THROW(boost_psop::minimal_separators(g, std::back_inserter(written)),
                          boost_psop::not_chordal);
    BOOST_CHECK(written.empty());
}

BOOST_AUTO_TEST_SUITE_END()
