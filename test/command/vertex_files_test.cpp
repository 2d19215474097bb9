#include "reading.hpp"

#include "orders/states_file.hpp"
#include "orders/vertex_files.hpp"
#include "output/writing.hpp"

BOOST_AUTO_TEST_SUITE(vertex_files_test)

using namespace command_test;

namespace {

psop::vertex_names cities() {
    psop::vertex_names names;
    for (auto const* name : {"Oslo", "Rome", "New York", "Bern"})
        names.intern(name);
    return names;
}

outcome order_of(std::string const& text, psop::vertex_names const& names = cities(),
                 psop::table_options options = {}) {
    options.prefix = "order-";
    return try_reading("o", text, [&](auto const& file) {
        return psop::order_text(names, psop::read_order(file, names, options).pairs);
    });
}

outcome ordering_of(std::string const& text) {
    return try_reading("o", text, [&](auto const& file) {
        return psop::row_text(cities(), psop::read_ordering(file, cities(), {}));
    });
}

outcome tiers_of(std::string const& text, std::optional<long double> default_rank = std::nullopt,
                 psop::table_options const& options = {}) {
    return try_reading("t", text, [&](auto const& file) {
        std::string digits;
        for (auto const tier : psop::read_tiers(file, cities(), options, default_rank))
            digits += std::to_string(tier);
        return digits;
    });
}

} // namespace

BOOST_AUTO_TEST_CASE(orders_as_people_write_them) {
    for (auto const* text :
         {"Oslo < New York < Rome\n", "Oslo<\"New York\"<Rome # why\r",
          "Oslo -> \"New York\" -> Rome", "Oslo \"New York\"\n\nNew York < Rome\n",
          "Oslo,New York,0.5\nNew York,Rome,1\n", "Oslo\tNew York\nNew York\tRome\n",
          "Oslo < New York < Rome;;\n", "\"Oslo < New York < Rome\"\n",
          "Trip,\n,\nBefore,After\nOslo,New York\nNew York,Rome\n",
          "why;after;before\nBern;New York;Oslo\n;Rome;New York\n"})
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(order_of(text).result == "Oslo < \"New York\"\n\"New York\" < Rome\n");
        }
}

BOOST_AUTO_TEST_CASE(faults_in_orders) {
    BOOST_TEST(refuses(order_of("Oslo < Rome\nOslo < new yrok\n"),
                       "o:2: unknown vertex 'new yrok'; the nearest known one is 'New York'"));
    BOOST_TEST(refuses(order_of("This That\nOslo Rome\n"), "--order-header yes"));
    BOOST_TEST(refuses(order_of("Oslo < Rome <"), "missing from the chain"));
    BOOST_TEST(refuses(order_of("Oslo Rome\nBern"), "o:2: a vertex is missing"));
    BOOST_TEST(refuses(order_of("Oslo\nRome\n"), "orders nothing"));
    BOOST_TEST(refuses(order_of("Oslo > Rome\n"), "written with '<'"));
    BOOST_TEST(refuses(order_of("Oslo -- Rome\n"), "expected '<' or '->'"));
    BOOST_TEST(refuses(order_of("Oslo Rome Bern\n"), "--order-columns 1,2"));

    BOOST_TEST(refuses(order_of("from < to\n"), "unknown vertex 'from'"));
    psop::vertex_names series;
    series.intern("node1");
    BOOST_TEST(refuses(order_of("node1 node2\n", series), "unknown vertex 'node2'"));

    auto const numbers = psop::vertex_names::numbered(9, 1);
    BOOST_TEST(refuses(order_of("1 < 10\n", numbers), "nearest known one is '9'"));
    BOOST_TEST(refuses(order_of("0 < 1\n", numbers), "numbered 1 to 9"));
    psop::table_options two_columns;
    two_columns.columns = {"1", "2"};
    BOOST_TEST(order_of("01 2 3\n", numbers, two_columns).result == "1 < 2\n");
}

BOOST_AUTO_TEST_CASE(orderings) {
    for (auto const* text : {"Rome\nNew York\n", "Rome \"New York\"\n", "Rome < New York\n",
                             "vertex\nRome\n\n\"New York\" # last\n", "Rome,\nNew York,\n",
                             "step;Vertex\n1;Rome\n2;New York\n"})
        BOOST_TEST(ordering_of(text).result == "Rome \"New York\"");
    BOOST_TEST(refuses(ordering_of("1 Rome\n2 Oslo\n"), "--columns"));
    BOOST_TEST(refuses(ordering_of("Rome\nOsla\n"), "o:2: unknown vertex 'Osla'"));
}

BOOST_AUTO_TEST_CASE(tiers) {
    for (auto const* text :
         {"Oslo 10\nRome 9\n\"New York\" -1\nBern 10\n", "Oslo,2.0\nRome,.5\nNew York,0\nBern,2\n",
          "Plan\n\nTier;Vertex;Note\n3;Oslo;x\n2;Rome\n1;New York\n3;Bern\n3;Bern\n",
          "City\tWhen\nOslo\t3\nRome\t2\nNew York\t1\nBern\t3\n"})
        BOOST_TEST(tiers_of(text).result == "2102");
    BOOST_TEST(refuses(tiers_of("Oslo 1\n"), "t: vertex 'Rome' and 2 more have no tier; list every "
                                             "vertex, or pass --default-tier N"));
    BOOST_TEST(tiers_of("Oslo 1\nBern 7\n", 5).result == "0112");
    BOOST_TEST(
        refuses(tiers_of("Oslo 1\nOslo 2\n"), "t:2: vertex 'Oslo' has another rank on line 1"));
    BOOST_TEST(refuses(tiers_of("Olso 1\nRome 1\n"), "nearest known one is 'Oslo'"));
    BOOST_TEST(refuses(tiers_of("Oslo 1\nRome"), "t:2: 'Rome' has no rank"));
    BOOST_TEST(refuses(tiers_of("Oslo 1.200\nRome 30\n", 0), "t:1: cannot tell whether '1.200'"));
    BOOST_TEST(refuses(tiers_of("Oslo;1,200\nRome;3\n", 0), "thousands or decimals"));
    BOOST_TEST(refuses(tiers_of("Oslo;1,5\nRome;2.5\n", 0), "write them alike"));
    for (auto const* text : {"Oslo;1,200\nRome;2.5\n", "Oslo;1.200\nRome;2,5\n"})
        BOOST_TEST(tiers_of(text, 0).result == tiers_of("Oslo 1200\nRome 2.5\n", 0).result);
    BOOST_TEST(tiers_of("Oslo 1.200\nRome 30\nBern 1.5\n", 0).result == "1302");
    for (std::string const large :
         {"1,200.5", "1.200,5", "1,200,000", "1 200,5", "1'200", "1\u202f200"})
        BOOST_TEST(tiers_of("name;rank\nOslo;" + large + "\nRome;900\n", 0).result ==
                       tiers_of("Oslo 1200\nRome 900\n", 0).result,
                   large);
    BOOST_TEST(tiers_of("name;rank\nOslo;1,200\nRome;900\nBern;2,000,000\n", 0).result ==
               tiers_of("Oslo 2\nRome 1\nBern 3\n", 0).result);
    for (std::string const odd : {"1,20,000", "1,200,5", "1.200.5"})
        BOOST_TEST(refuses(tiers_of("name;rank\nOslo;" + odd + '\n', 0), "is not a number"), odd);
    for (std::string const rank : {"nan", "high", "1e99999", "1234567890123456789012"})
        BOOST_TEST(refuses(tiers_of("Oslo " + rank + '\n'), "is not a number"));
}

BOOST_AUTO_TEST_CASE(tiers_beside_colons) {
    for (std::string const title : {"", "Tier ", "tier", "Tier-", "level_", "Level.", "Level. "})
        BOOST_TEST(
            tiers_of(psop::concat(title, "2: Rome, New York\n", title, "10: Oslo Bern\n")).result ==
                "1001",
            title);
    BOOST_TEST(tiers_of("Tier -2: Rome, New York\nTier -10: Oslo Bern\n").result == "0110");
    psop::table_options titled;
    titled.header = true;
    BOOST_TEST(tiers_of("city: rank\nRome: 1\nBern: 2\n", 0, titled).result == "0102");
}

BOOST_AUTO_TEST_CASE(states_of_names_with_colons) {
    psop::vertex_names names;
    names.intern("GO:1");
    names.intern("GO:2");
    kept_notes notes;
    for (auto const* text : {"GO:1 3\nGO:2 4\n", "GO:1: 3\nGO:2: 4\n"})
        BOOST_TEST((psop::read_states({"s", text, notes}, names, {}, {}) ==
                    std::vector<std::uint64_t>{3, 4}));
    BOOST_CHECK_THROW(psop::read_states({"s", "GO:1\nGO:2\n", notes}, names, {}, {}), psop::error);
}

BOOST_AUTO_TEST_CASE(whatever_is_written_reads_back) {
    auto const hostile = hostile_names();
    for (auto const& one : hostile)
        for (auto const& other : hostile) {
            psop::graph_file graph;
            std::vector<psop::vertex> const both{graph.names.intern(one),
                                                 graph.names.intern(other)};
            std::vector<psop::vertex_pair> const pair{{both[0], both[1]}};
            auto const& names = graph.names;
            kept_notes notes;
            psop::source const order("o", psop::order_text(names, pair), notes);
            BOOST_REQUIRE(psop::read_order(order, names, {}).pairs == pair);
            psop::source const ordering("o", psop::ordering_text(names, both), notes);
            BOOST_REQUIRE(psop::read_ordering(ordering, names, {}) == both);

            BOOST_TEST(graph_of("g", psop::edge_list_text(names, {})).result == summary(graph));
            graph.edges = pair;
            graph.edges.emplace_back(graph.names.intern("1"), graph.names.intern("2"));
            psop::simplify(graph.edges, names.size());
            for (auto const* file_name : {"g", "g.csv", "g.gr"})
                BOOST_TEST(graph_of(file_name, psop::edge_list_text(names, graph.edges)).result ==
                           summary(graph));
        }
}

BOOST_AUTO_TEST_SUITE_END()
