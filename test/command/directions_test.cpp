// No direction is lost or made up between a file and `psop orient`.

#include "shell.hpp"

#include "formats/pdag_file.hpp"

BOOST_FIXTURE_TEST_SUITE(directions_test, command_test::shell)
using namespace command_test;

namespace {

/// The arcs as "a>b c>b", or "cycle".
outcome arcs_of(std::string const& file_name, std::string const& text,
                std::string const& option = "") {
    psop::pdag_options wanted;
    wanted.has_directed_rows = option == "--directed";
    wanted.has_undirected_rows = option == "--undirected";
    return try_reading(file_name, text, [&](auto const& file) {
        auto const graph = psop::read_pdag(file, {}, wanted);
        std::string arcs;
        for (auto const& [u, v] : graph.details.arcs)
            arcs += (arcs.empty() ? "" : " ") + graph.names[u] + '>' + graph.names[v];
        return graph.details.opposite_arcs ? "cycle" : arcs;
    });
}

using named_texts = std::vector<std::pair<char const*, char const*>>;

} // namespace

BOOST_AUTO_TEST_CASE(what_a_file_leaves_open_is_asked) {
    for (auto const& [name, text] :
         named_texts{{"g.csv", "from,to\na,b\n"},
                     {"g.csv", "effect,cause\nb,a\n"},
                     {"g.csv", "child,parent\nb,a\n"},
                     {"g.csv", "gene,parent gene,weight\nb,a,1\n"},
                     {"g.csv", "u,v,w\na,b,1\n"},
                     {"g.sif", "a r b\n"},
                     {"g.tgf", "a\nb\n#\na b\n"},
                     {"g", R"([{"source": "a", "target": "b"}])"},
                     {"g", "<graphml><graph><node id='a'/><node id='b'/><edge source='a' "
                           "target='b'/></graph></graphml>"}})
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(refuses(arcs_of(name, text), "pass --directed or --undirected"));
            BOOST_TEST(arcs_of(name, text, "--directed").result == "a>b");
            BOOST_TEST(arcs_of(name, text, "--undirected").result == "");
        }
}

BOOST_AUTO_TEST_CASE(bare_pairs_are_undirected_unless_told) {
    for (auto const& [name, text] :
         named_texts{{"g", "2 1\n"}, {"g.lgl", "# 2\n1\n"}, {"g.gr", "p tw 2 1\n2 1\n"}}) {
        BOOST_TEST(arcs_of(name, text).result == "");
        BOOST_TEST(arcs_of(name, text, "--directed").result == "2>1");
    }
}

BOOST_AUTO_TEST_CASE(no_option_overrides_what_is_stated) {
    for (auto const* text :
         {"from,to,type\na,b,directed\nb,c,UNDIRECTED\n", "from,edge,to\nb,<--,a\nb,---,c\n",
          "from,to,edge\na,b,->\nb,c,--\n", "from,edge,to\na,->,b\nb,-,c\n",
          "from,to,directed\na,b,TRUE\nb,c,FALSE\n", "from,to,dir\nb,a,back\nb,c,none\n",
          "a b Directed\nb c Undirected\n", "a,-->,b\nb,---,c\n",
          "*Vertices 3\n1 a\n2 b\n3 c\n*Matrix\n0 2 0\n0 0 1\n0 1 0\n",
          "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs\na \"b\"\n*Edges\nb 3\n",
          "Graph Nodes:\na;b;[c]\nGraph Edges:\n1. a --> b\n2. b --- c\n3. a ... c [no edge]:1\n"})
        for (auto const* option : {"", "--directed", "--undirected"})
            BOOST_TEST(arcs_of("g", text, option).result == "a>b", text);
    for (auto const* text : {"% sym unweighted\n1 2\n", "# Undirected graph: g\n1 2\n",
                             R"({"directed": false, "edges": [[1, 2]]})"})
        BOOST_TEST(arcs_of("g", text, "--directed").result == "");
    for (auto const* text : {"from,to,edge\na,b,*->\n", "to,edge,from\na,-->,b\n"})
        BOOST_TEST(refuses(arcs_of("g", text, "--directed"), "which way"));
}

BOOST_AUTO_TEST_CASE(opposite_arcs) {
    for (auto const* text : {"a -> b\nb -> a\n", "digraph { a -> b -> a }",
                             R"({"directed": true, "edges": [[1, 2], [2, 1]]})"})
        BOOST_TEST(arcs_of("g", text).result == "");
    for (auto const* text :
         {"*Vertices 2\n*Arcs\n1 2\n2 1\n", "from,to,type\na,b,Directed\nb,a,Directed\n",
          "Graph Nodes:\na;b\nGraph Edges:\n1. a --> b\n2. b --> a\n"}) {
        BOOST_TEST(arcs_of("g", text).result == "cycle");
        save("g", text);
        BOOST_TEST(run("psop orient g --count").out == "0\n");
        BOOST_TEST(run("psop orient g /dev/null --repair").status == 1);
        BOOST_TEST(fails("psop orient g --essential", "both ways"));
    }
}

BOOST_AUTO_TEST_CASE(knowledge_of_other_variables) {
    save("g", "a b\nb c\n");
    save("k", "addtemporal\n1 c x\n2 a c y*\n3 b\nrequiredirect\nx a\n");
    BOOST_TEST(fails("psop orient g k", "--skip-unknown"));
    BOOST_TEST(run("psop orient g k --skip-unknown --count").out == "0\n");
    save("k", "addtemporal\n1 c x\n2 b\n3 c\n");
    BOOST_TEST(run("psop orient g k --skip-unknown --last a --forced").out == "b -> a\nb -> c\n");
}

BOOST_AUTO_TEST_CASE(stars_match_as_the_shell_does) {
    run("for i in $(seq 120); do echo hub v${i}x; done >g");
    for (std::string const pattern : {"v1*", "*7x", "*1*1*", "v*0*x", "v12x*", "**2x"}) {
        save("k", "requiredirect\nhub " + pattern + '\n');
        auto const expected = run("cut -c5- g | while read v; do case $v in " + pattern +
                                  ") echo $v; esac; done | sort")
                                  .out;
        BOOST_TEST(!expected.empty());
        BOOST_TEST(run("psop orient g k --forced | sed -n 's/hub -> //p' | sort").out == expected);
    }
}

BOOST_AUTO_TEST_SUITE_END()
