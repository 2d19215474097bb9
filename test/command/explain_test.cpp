// A "no" as the command tells it: psop solve, explain and repair.

#include "shell.hpp"

#include <algorithm>
#include <iostream>
#include <random>

namespace explain_fixture {

struct with_sample : command_test::shell {
    with_sample() { copy_sample(); }

    /// Separate edges a0 - b0, a1 - b1 and so on, and an order that puts them in a ring.
    void save_ring(int count) const {
        std::string edges;
        std::string order;
        for (int i = 0; i < count; ++i) {
            edges += psop::concat('a', i, " b", i, '\n');
            order += psop::concat('b', i, " < a", (i + 1) % count, '\n');
        }
        save("edges", edges);
        save("ring", order);
    }
};

inline auto line_count(std::string const& text) {
    return std::count(text.begin(), text.end(), '\n');
}

} // namespace explain_fixture

BOOST_FIXTURE_TEST_SUITE(explain_test, explain_fixture::with_sample)

using namespace command_test;
using explain_fixture::line_count;

BOOST_AUTO_TEST_CASE(a_no_is_explained_with_files_and_lines) {
    auto const no = run("psop explain graph.edges impossible.txt");
    BOOST_TEST(no.status == 1);
    for (char const* part : {"  g < b  (impossible.txt:5)\n", "  f < e  (impossible.txt:2)\n",
                             "Every path from f to g goes through e.", "(--peo)"})
        BOOST_TEST(says(no.out, part));
    BOOST_TEST(!says(no.out, "impossible.txt:3"));

    auto const yes = run("psop explain graph.edges impossible.txt --peo");
    BOOST_TEST(yes.status == 0);
    BOOST_TEST(says(yes.out, "There is a solution"));

    save("square", "a b\nb c\nc d\nd a\n");
    BOOST_TEST(fails("psop explain square", "hole"));
    BOOST_TEST(fails("echo 'a < b < a' | psop explain graph.edges -", "cycle"));
}

BOOST_AUTO_TEST_CASE(tiers_and_options_are_cited_as_they_were_written) {
    save("tiers", "a 1.5\nh 1.5\n");
    for (std::string const kind : {"", " --peo"}) {
        auto const tiers = run("psop explain graph.edges --tiers tiers --default-tier 3" + kind);
        BOOST_TEST(tiers.status == 1);
        BOOST_TEST(says(tiers.out, "(--tiers: h has rank 1.5 at tiers:2, "));
        BOOST_TEST(says(tiers.out, "has rank 3 by --default-tier)"));
        BOOST_TEST(!says(tiers.out, "Only MCS"));
        BOOST_TEST(says(run("psop explain graph.edges --last b" + kind).out, "< b  (--last b)\n"));
    }
}

BOOST_AUTO_TEST_CASE(the_hint_names_the_command_that_explains_the_same_no) {
    BOOST_TEST(says(run("psop solve graph.edges --last b").err, "psop explain gives"));
    BOOST_TEST(says(run("psop solve graph.edges --last b --peo").err, "psop explain --peo gives"));
    BOOST_TEST(
        says(run("psop draw graph.edges --last b --peo --what why").out, "psop explain --peo has"));
}

BOOST_AUTO_TEST_CASE(a_pair_against_first_or_last_is_called_a_clash) {
    save("order", "# one pair\nb < a\n");
    for (std::string const kind : {"", " --peo", " --exact"})
        for (std::string const option : {"--first a", "--last b"}) {
            auto const result = run(psop::concat("psop solve graph.edges order ", option, kind));
            BOOST_TEST(result.status == 1);
            BOOST_TEST(says(result.err, "b < a (order:2) clashes with " + option));
        }
    BOOST_TEST(says(run("psop explain graph.edges order --first a").out, "clash"));
}

BOOST_AUTO_TEST_CASE(the_verdict_comes_first_and_may_come_alone) {
    BOOST_TEST(run("psop solve graph.edges impossible.txt")
                   .err.find("psop: no MCS respects the order\n") == 0U);
    auto const alone = run("psop solve graph.edges impossible.txt --no-conflict");
    BOOST_TEST(alone.status == 1);
    BOOST_TEST(alone.out.empty());
    BOOST_TEST(alone.err == "psop: no MCS respects the order\n");
}

BOOST_AUTO_TEST_CASE(a_long_ring_is_printed_whole_and_told_in_short) {
    save_ring(3000);
    auto const solved = run("psop solve edges ring");
    BOOST_TEST(line_count(solved.out) == 3000);
    BOOST_TEST(line_count(solved.err) < 25);
    auto const told = run("psop explain edges ring").out;
    BOOST_TEST(says(told, "all of these 3000 constraints"));
    BOOST_TEST(line_count(told) < 20);
    BOOST_TEST(says(run("psop explain edges ring --full").out, "\n1500. "));
    BOOST_TEST(run("psop draw edges ring --what why -o why.svg").status == 0);
    BOOST_TEST(says(content("why.svg"), "the first 6 of 3000 steps"));
}

BOOST_AUTO_TEST_CASE(a_repair_prints_what_it_keeps_and_says_why_it_drops) {
    save("order", "a < b\nb < c\nc < a\ng < b\ne < a\n");
    auto const result = run("psop repair graph.edges order");
    BOOST_TEST(result.status == 0);
    BOOST_TEST(result.out == "a < b\nb < c\n");
    BOOST_TEST(says(result.err, "dropped c < a (order:3): it conflicts with a < b (order:1), "
                                "b < c (order:2)\n"));
    BOOST_TEST(says(result.err, "kept 2 of 5 pairs; these kept pairs caused the most drops:\n"
                                "  a < b (order:1): 3 drops\n"));
    BOOST_TEST(run("psop repair graph.edges impossible.txt | psop solve graph.edges -").status ==
               0);
    BOOST_TEST(
        says(run("psop repair graph.edges impossible.txt --peo").err, "kept 5 of 5 pairs\n"));
    BOOST_TEST(says(run("psop repair graph.edges order --first c").err,
                    "dropped b < c (order:2): it conflicts with --first\n"));
}

BOOST_AUTO_TEST_CASE(a_repair_that_cannot_help_leaves_its_output_alone) {
    save("kept", "precious\n");
    auto const result = run("psop repair graph.edges order.txt --last b -o kept");
    BOOST_TEST(result.status == 1);
    BOOST_TEST(says(result.err, "(--last b)"));
    BOOST_TEST(content("kept") == "precious\n");
    BOOST_TEST(fails("psop repair graph.edges", "ORDER is required"));
}

BOOST_AUTO_TEST_CASE(conflicts_of_two_pairs_on_public_graphs_are_short) {
    std::string const folder = PSOP_SHARED_DIR "/data/";
    if (!std::filesystem::exists(folder + "manifest.tsv")) {
        std::cout << "Left out: BOOST_PSOP_SHARED_DIR has no data/manifest.tsv\n";
        return;
    }
    std::mt19937 random(1);
    for (auto const& [name, n] : {std::pair{"bcspwr10.filled.gr", 5300U},
                                  {"bcsstk13.filled.gr", 2003U},
                                  {"olm1000.mtx", 1000U}}) {
        // Even vertices before odd ones, so that there is no cycle.
        std::string order;
        for (int i = 0; i < 200; ++i) {
            auto const even = 2 + 2 * (random() % (n / 2));
            order += psop::concat(even, " < ", 1 + 2 * (random() % (n / 2)), '\n');
        }
        save("order", order);
        std::string const files = psop::concat(" '", folder, name, "' order");
        std::string const told = run("psop explain" + files).out;
        BOOST_TEST(says(told, "both of these constraints"));
        BOOST_TEST(line_count(told) < 15);
        BOOST_TEST(line_count(run("psop draw --what why" + files).out) < 50);
    }
}

BOOST_AUTO_TEST_SUITE_END()
