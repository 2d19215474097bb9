// Conflicts, explanations and repairs, as multiples of one solve.
// Usage: explaining_benchmark conflicts|repairs

#include "families.hpp"
#include "library/timing.hpp"

#include <boost_psop/psop_mcs.hpp>
#include <boost_psop/psop_mcs_conflict.hpp>
#include <boost_psop/psop_mcs_explain.hpp>
#include <boost_psop/psop_mcs_repair.hpp>
#include <boost_psop/psop_peo.hpp>
#include <boost_psop/psop_peo_conflict.hpp>
#include <boost_psop/psop_peo_explain.hpp>
#include <boost_psop/psop_peo_repair.hpp>

#include <iterator>
#include <string_view>

namespace {

using namespace bench;
using namespace boost_psop;

struct mcs_calls {
    static constexpr char const* name = "MCS";

    static bool solve(Graph const& g, Pairs const& before, Vertices& order) {
        return psop_mcs(g, before, std::back_inserter(order));
    }
    static void conflict(Graph const& g, Pairs const& before, Pairs& found) {
        psop_mcs_conflict(g, before, std::back_inserter(found));
    }
    static auto explain(Graph const& g, Pairs const& before) { return psop_mcs_explain(g, before); }
    static bool repair(Graph const& g, Pairs const& before, Pairs& dropped) {
        return psop_mcs_repair(g, before, std::back_inserter(dropped));
    }
};

struct peo_calls {
    static constexpr char const* name = "PEO";

    static bool solve(Graph const& g, Pairs const& before, Vertices& order) {
        return psop_peo(g, before, std::back_inserter(order));
    }
    static void conflict(Graph const& g, Pairs const& before, Pairs& found) {
        psop_peo_conflict(g, before, std::back_inserter(found));
    }
    static auto explain(Graph const& g, Pairs const& before) { return psop_peo_explain(g, before); }
    static bool repair(Graph const& g, Pairs const& before, Pairs& dropped) {
        return psop_peo_repair(g, before, std::back_inserter(dropped));
    }
};

template <class Calls>
subject solving(Graph const& g, Pairs const& before) {
    return [&] {
        Vertices order;
        expect(Calls::solve(g, before, order));
    };
}

/// An order without a solution, and one of much the same size with one.
struct no_and_yes {
    edge_list list;
    Pairs no, yes;
};

no_and_yes without_last_pair(edge_list const& list, Pairs const& ring) {
    return {list, ring, Pairs(ring.begin(), ring.end() - 1)};
}

no_and_yes ring_of_edges(std::size_t count) {
    edge_list list;
    Pairs ring;
    for (std::size_t i = 0; i < count; ++i)
        ring.emplace_back(list.add({list.add({})}), 2 * ((i + 1) % count));
    return without_last_pair(list, ring);
}

/// The tip of each leg comes before the top of the next.
no_and_yes spider(std::size_t legs, std::size_t length) {
    edge_list list{1, {}};
    Pairs ring;
    for (std::size_t i = 0; i < legs; ++i) {
        Vertex tip = 0;
        for (std::size_t joint = 0; joint < length; ++joint)
            tip = list.add({tip});
        ring.emplace_back(tip, 1 + length * ((i + 1) % legs));
    }
    return without_last_pair(list, ring);
}

/// Each leaf comes before the next, and the last before the centre.
no_and_yes chained_star(std::size_t leaves) {
    edge_list list{1, {}};
    Pairs chain;
    for (std::size_t i = 1; i <= leaves; ++i)
        chain.emplace_back(list.add({0}), i < leaves ? i + 1 : 0);
    return without_last_pair(list, chain);
}

/// Random pairs of an MCS, and as many of a random permutation.
no_and_yes random_pairs(std::size_t n) {
    Random random(1);
    edge_list const list = random_k_tree(n, 8, random);
    return {list, random_pairs_of(random_permutation(n, random), 4 * n, random),
            random_pairs_of(random_mcs(list.graph(), random), 4 * n, random)};
}

no_and_yes renamed(no_and_yes given) {
    Random random(2);
    Vertices const name = random_permutation(given.list.n, random);
    for (Pairs* pairs : {&given.list.edges, &given.no, &given.yes}) {
        for (Pair& pair : *pairs)
            pair = {name[pair.first], name[pair.second]};
        shuffle_range(*pairs, random);
    }
    return given;
}

template <class Calls>
void print_conflict_row(char const* title, no_and_yes const& given) {
    Graph const g = given.list.graph();
    Pairs conflict;
    auto const find = [&] {
        conflict.clear();
        Calls::conflict(g, given.no, conflict);
        expect(!conflict.empty());
    };
    auto const explain = [&] { expect(Calls::explain(g, given.no).has_value()); };
    auto const ms = milliseconds({solving<Calls>(g, given.yes), find, explain}, 3);
    std::printf("| %s | %s | %zu | %zu | %.0f | %.1f× | %.1f× |\n", title, Calls::name,
                given.list.n, conflict.size(), ms[0], ms[1] / ms[0], ms[2] / ms[0]);
}

void print_conflict_table() {
    std::puts("| Graph | Kind | n | Pairs in the conflict | A yes, ms | Conflict | Explanation |\n"
              "|---|---|--:|--:|--:|--:|--:|");
    for (std::size_t const count : {10000U, 100000U, 500000U})
        print_conflict_row<mcs_calls>("Ring of edges", renamed(ring_of_edges(count)));
    auto const print_both = [](char const* title, no_and_yes const& given) {
        print_conflict_row<mcs_calls>(title, given);
        print_conflict_row<peo_calls>(title, given);
    };
    for (std::size_t const legs : {50000U, 500000U})
        print_both("Spider, short legs", renamed(spider(legs, 2)));
    print_both("Spider, long legs", renamed(spider(500, 400)));
    print_both("Star with a chain", renamed(chained_star(200000)));
    print_both("8-tree, 4n random pairs", renamed(random_pairs(100000)));
}

/// Spreads `count` wrong pairs over the later half of the order. Every other one reverses the pair
/// just before it, so that the repair must bisect all the way there. The rest put a vertex before
/// the neighbour from which the search reached it, and take the solver to refute.
template <class Calls>
Pairs spoiled(workload const& given, std::size_t count) {
    Random random(3);
    Vertices const position = positions_in(given.hidden);
    std::size_t const half = given.before.size() / 2;
    Pairs trial(given.before.begin(), given.before.begin() + static_cast<std::ptrdiff_t>(half + 1));
    auto const is_refuted = [&] {
        try {
            Vertices order;
            return !Calls::solve(given.g, trial, order);
        } catch (cyclic_order const&) {
            return false;
        }
    };
    Pairs before = given.before;
    for (std::size_t i = 0; i < count; ++i) {
        std::size_t const at = half + i * half / count;
        before[at] = {before[at - 1].second, before[at - 1].first};
        if (i % 2 == 0)
            continue;
        do {
            Vertex const v = given.hidden[1 + below(random, given.hidden.size() - 1)];
            auto const [begin, end] = adjacent_vertices(v, given.g);
            trial.back() = {v, *std::min_element(begin, end, [&](Vertex a, Vertex b) {
                                return position[a] < position[b];
                            })};
        } while (!is_refuted());
        before[at] = trial.back();
    }
    return before;
}

template <class Calls>
void print_repair_row(family const& kind) {
    constexpr std::size_t drops = 10;
    workload const given(kind, 100000);
    Pairs const before = spoiled<Calls>(given, drops);
    auto const repair = [&] {
        Pairs dropped;
        expect(Calls::repair(given.g, before, dropped) && dropped.size() == drops);
    };
    auto const ms = milliseconds({solving<Calls>(given.g, given.before), repair}, 3);
    std::printf("| %s | %s | %zu | %.0f | %.0f | %.0f× |\n", kind.name, Calls::name, drops, ms[0],
                ms[1], ms[1] / ms[0]);
}

void print_repair_table() {
    std::puts("| Graph | Kind | Pairs dropped | One solve, ms | Repair, ms | Repair |\n"
              "|---|---|--:|--:|--:|--:|");
    for (std::size_t const i : {0U, 1U, 2U})
        print_repair_row<mcs_calls>(families.at(i));
    print_repair_row<peo_calls>(families.at(1));
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    std::string_view const table = argc == 2 ? argv[1] : "";
    if (table != "conflicts" && table != "repairs") {
        std::fputs("Name one table: conflicts repairs\n", stderr);
        return 2;
    }
    table == "conflicts" ? print_conflict_table() : print_repair_table();
}
