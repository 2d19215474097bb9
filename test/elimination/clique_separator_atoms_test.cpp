#include <boost_psop/clique_separator_atoms.hpp>

#include "support/subset_oracles.hpp"
#include "support/toolbox_inputs.hpp"

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <set>

BOOST_AUTO_TEST_SUITE(clique_separator_atoms_test)

using namespace support;
using namespace support::toolbox;

static std::vector<Vertices> atoms_of(Graph const& g) {
    std::vector<Vertices> atoms;
    std::size_t const written = boost_psop::clique_separator_atoms(g, std::back_inserter(atoms));
    BOOST_CHECK_EQUAL(written, atoms.size());
    return atoms;
}

static void check_against_the_definition(Graph const& g) {
    std::multiset<Mask> found;
    for (Vertices const& atom : atoms_of(g)) {
        BOOST_CHECK_EQUAL(count(mask_of(atom)), atom.size());
        found.insert(mask_of(atom));
    }
    BOOST_CHECK_MESSAGE(found == subsets::atoms(small_graph(g)), describe(g));
}

BOOST_AUTO_TEST_CASE(agrees_with_the_definition_on_every_small_graph) {
    for (Graph const& g : small_graphs())
        check_against_the_definition(g);
}

BOOST_AUTO_TEST_CASE(agrees_with_the_definition_on_random_graphs) {
    Random random(1);
    for (std::size_t i = 0; i < 60; ++i)
        check_against_the_definition(random_graph(11, 20 + i / 2, random).graph());
}

BOOST_AUTO_TEST_CASE(the_atoms_of_a_huge_chordal_graph_are_its_cliques) {
    for (auto const& known : huge_chordal_graphs())
        BOOST_CHECK_MESSAGE(
            boost_psop::clique_separator_atoms(known.graph) == known.maximal_cliques, known.name);
}

BOOST_AUTO_TEST_CASE(a_long_ladder_falls_into_its_squares) {
    Random random(2);
    auto const atoms = atoms_of(shuffled(mesh(100'000, 2), random).graph());
    BOOST_CHECK_EQUAL(atoms.size(), 99'999U);
    BOOST_CHECK(std::all_of(atoms.begin(), atoms.end(),
                            [](Vertices const& atom) { return atom.size() == 4; }));
}

BOOST_AUTO_TEST_CASE(a_ring_a_wheel_and_a_mesh_are_one_atom_each) {
    for (edge_list const& list : {ring(200'000), with_hub(ring(200'000)), mesh(50, 50)}) {
        auto const atoms = atoms_of(list.graph());
        BOOST_REQUIRE_EQUAL(atoms.size(), 1U);
        BOOST_CHECK(lists_each_vertex_once(atoms[0], list.n));
    }
}

BOOST_AUTO_TEST_SUITE_END()
