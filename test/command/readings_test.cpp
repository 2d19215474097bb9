// What a table is taken to mean. Many rows here are in the shapes that test/writers/run produces.

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(readings_test)

using namespace command_test;

namespace {

void check_all(std::string const& graph, std::string const& note,
               std::vector<char const*> const& texts) {
    for (auto const* text : texts)
        BOOST_TEST_CONTEXT(text) {
            auto const read = graph_of("g", text);
            BOOST_TEST(read.result == graph);
            BOOST_TEST(says(read.notes, note));
        }
}

char const* const paw = "a-b a-c b-c c-d";

} // namespace

BOOST_AUTO_TEST_CASE(matrices) {
    check_all(
        paw, "adjacency matrix",
        {",a,b,c,d\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0\n",
         "\"a\" \"b\" \"c\" \"d\"\n\"a\" 0 1 1 0\n\"b\" 1 0 1 0\n\"c\" 1 1 0 1\n\"d\" 0 0 1 0\n",
         "a,b,c,d\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n",
         "a 0 .5 2 0\nb .5 0 1 0\nc 2 1 0 3\nd 0 0 3 0\n",
         "x;d;c;b;a\na;;x;x;\nb;;x;;\nc;x;;;\nd;;;;\n"});
    check_all("0-1 0-2 0-3 1-2", "numbered from 0",
              {"0 1 1 1\n1 0 1 0\n1 1 0 0\n1 0 0 0\n", "0 4 7 9\n4 0 2 0\n7 2 0 0\n9 0 0 0\n",
               "0,1,1,1\n0,0,1,0\n0,0,0,0\n0,0,0,0\n",
               "3 -1 -1 -1\n-1 2 -1 0\n-1 -1 2 0\n-1 0 0 1\n"});
    check_all("1-2 2-3", "", {",0,1\n0,1,2\n1,2,3\n"});
}

BOOST_AUTO_TEST_CASE(ends_in_other_columns) {
    check_all(paw, "columns 2 and 3",
              {"\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"a\",\"c\"\n\"3\",\"b\",\"c\"\n\"4\","
               "\"c\",\"d\"\n",
               "\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"a\" \"c\"\n\"3\" \"b\" \"c\"\n\"4\" "
               "\"c\" \"d\"\n",
               "  from to\n1 a b\n2 a c\n3 b c\n4 c d\n", "0,a,b\n1,a,c\n2,b,c\n3,c,d\n",
               "id,who,whom\n7,a,b\n9,a,c\n12,b,c\n13,c,d\n"});
    check_all("70-80 70-90", "columns 2 and 3", {"\"1\" 70 80\n\"2\" 70 90\n"});
    check_all(paw, "columns 1 and 3", {"a likes b\na knows c\nb likes c\nc likes d\n"});
}

BOOST_AUTO_TEST_CASE(lists_and_counts) {
    check_all(
        paw, "adjacency lists",
        {"a b c\nb c\nc d\nd\n", "a: b, c\nb: c\nc: d\n", "a: [b, c]\nb: [c]\nc: [d]\nd: []\n"});
    check_all("a x-b y a x-c z", "adjacency lists", {"a x,b y,c z\nb y\nc z\n"});
    check_all(paw, "LGL", {"# a\nb\nc\n# c\nb\nd\n", "# a\nb 1\nc 2\n# c\nb 1\nd 3\n"});
    check_all(paw, "Trivial", {"1 a\n2 b\n3 c\n4 d\n#\n1 2\n1 3\n2 3 why\n3 4\n"});
    check_all("0-1 0-2 0-3 1-2 1-3 2-3", "counts", {"4 6\n0 1\n1 2\n0 3\n0 2\n1 3\n2 3\n"});
    check_all("L1-R1 L1-R2 L2-R1", "two sides", {"% bip unweighted\n1 1\n1 2\n2 1\n"});
}

BOOST_AUTO_TEST_CASE(edges_as_people_type_them) {
    check_all(paw, "directions",
              {"a --> b\na --> c\nb --> c\nd <- c\n", "a->b->c->d\na->c\n",
               "a → b, a → c; b → c → d\n", "a→b a→c\nb→c c→d\n"});
    check_all(paw, "",
              {"a – b\na – c\nb – c – d\n", "a | b\na | c\nb | c\nc | d\n",
               "a--b, a--c, b--c, c--d\n", "a-b\na-c\nb-c\nc-d\n",
               "| from | to |\n|---|---|\n| a | b |\n| a | c |\n| b | c |\n| c | d |\n"});
    check_all("New York-Rome Oslo-Rome", "", {"New York -- Rome\nRome -- Oslo\n"});
}

BOOST_AUTO_TEST_CASE(missing_values_and_numbers) {
    check_all("oak-yew pine", "header",
              {"from,to\noak,yew\npine,NA\n", "from,to\noak,yew\npine,\n",
               "from,to\noak,yew\nNaN,pine\n"});
    check_all("1-2 2-3 4", "without a point", {"from,to\n1,2.0\n2,3.0\n4,\n"});
    check_all("1-2 3", "without a point", {"from,to\n1,2.0\n3,\n"});
    check_all("NA-oak", "", {"oak NA\n", "from,to\noak,\"NA\"\n"});
    psop::graph_options options;
    options.missing = "";
    BOOST_TEST(graph_of("g", "from,to\nDE,NA\n", options).result == "DE-NA");
    check_all("Oak-elm elm-oak", "look alike", {"oak elm\nelm Oak\n"});
    check_all("elm-oak elm-oak.", "look alike", {"oak elm\nelm oak.\n"});
    check_all("", "no vertices", {"", "# nothing\n", "from,to\n"});
}

BOOST_AUTO_TEST_CASE(mixed_evidence_shows_the_line_and_the_way_out) {
    for (auto const& [text, way_out] : std::vector<std::pair<char const*, char const*>>{
             {"5 4\n1 2\n2 3\n3 4\n1 5\n", "g:1: '5 4' may be part of an edge list that opens with "
                                           "its counts. If it is, pass --format counted"},
             {"3\n0 1\n1 2\n", "--format counted"},
             {"3 2\n1 0\n2 1\n", "--format counted"},
             {"0,1,2\n1,2,3\n2,3,4\n", "--columns 2,3"},
             {"0,1\n70,80\n80,90\n", "--header yes"},
             {"\"owner\" \"friend\"\n\"oak\" \"elm\"\n", "--header yes"},
             {"0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n", "--format matrix --header yes"},
             {"0 1 0 1\n1 0 1 0\n0 1 0 1\n", "not square"},
             {"0 0 0 0 0\n1 2 3 4 5\n", "one edge a line"},
             {"  (0, 1)\t1.0\n  (1, 0)\t1.0\n", "mmwrite"},
             {"[1, 2]\n[2, 3]\n", "in brackets"},
             {"{a,b}\n{b,c}\n", "in brackets"},
             {"010\n101\n010\n", "blanks between its digits"},
             {"# oak\nelm\nfir\n", "--format lgl"},
             {"from,to\nDE,NA\nDE,FR\n", "--missing none"}})
        BOOST_TEST(refuses(graph_of("g", text), way_out));
}

BOOST_AUTO_TEST_CASE(plain_lists_stand_with_their_weights) {
    check_all("0-1 0-2 0-3", "",
              {"0 1 3\n0 2 1\n0 3 2\n", "# edges\n0 1\n0 2\n0 3\n", "0,1,1\n0,2,1\n0,3,1\n"});
    check_all("1-2 2-3 3-4", "",
              {"1 2 5\n2 3 1\n3 4 2\n", "1 2\n2 3\n3 4\n", "# part\n1 2\n# other\n2 3\n3 4\n"});
    check_all("0-1 0-2 2-3 3-4", "", {"1 0 4\n2 0 1\n3 2 9\n4 3 2\n"});
    check_all("a--b-b--c b--c-c--d", "", {"a--b b--c\nb--c c--d\n"});
    for (auto const* name :
         {"g.graph", "g.net", "g.sif", "g.lgl", "g.tgf", "g.gml", "g.json", "g.adjlist", "g.bif"})
        BOOST_TEST(graph_of(name, "1 2\n1 3\n2 3\n").result == "1-2 1-3 2-3");
}

BOOST_AUTO_TEST_CASE(twins_of_a_plain_list_get_a_note) {
    check_all("1-elm 2-fir", "--format lgl", {"# oak\nelm 1\nfir 2\n"});
    check_all("0-1 elm-oak", "--header", {"0 1\noak elm\n"});
    check_all("0-1 1-2", "--header", {"0,1\n1,2\n"});
    check_all("0-1 0-2 0-3 0-4", "--columns",
              {"1 0 1\n2 0 2\n3 0 4\n4 0 8\n", "1 0 1\n2 0 4\n3 0 2\n4 0 3\n"});
}

BOOST_AUTO_TEST_CASE(colour_codes_are_no_part_of_a_name) {
    check_all("elm-fir elm-oak", "colour codes",
              {"oak \x1b[01;31m\x1b[Kelm\x1b[m\x1b[K\nelm fir\n"});
    BOOST_TEST(graph_of("g", "a $\"\\x1b[31m\"\n").result == "\x1b[31m-a");
}

BOOST_AUTO_TEST_CASE(a_stated_header_is_no_list_of_neighbours) {
    psop::graph_options options;
    options.table.header = true;
    BOOST_TEST(graph_of("g", "node: neighbours\na: b c\nb: c\n", options).result == "a-b a-c b-c");
    BOOST_TEST(graph_of("g.adjlist", "Friends\na: b c\nb: c\n", options).result == "a-b a-c b-c");
    BOOST_TEST(graph_of("g", "from\tto\nOn: x\tb\n", options).result == "On: x-b");
}

BOOST_AUTO_TEST_CASE(the_empty_name_is_no_title) {
    BOOST_TEST(graph_of("g", "$\"\" -> a\na -> b\n").result == "-a a-b");
}

BOOST_AUTO_TEST_SUITE_END()
