#ifndef BOOST_PSOP_TEST_ORIENTATION_EXTENSION_ORACLE_HPP
#define BOOST_PSOP_TEST_ORIENTATION_EXTENSION_ORACLE_HPP

// Extensions by their definition, from every ordering of up to 8 vertices. It shares no code with
// the library.

#include "support/orders.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <set>
#include <string>
#include <utility>

namespace orientation_test {

using namespace support;

/// An undirected edge is two opposite arcs.
using Pdag = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

/// Bit 8u + v stands for u -> v.
using ArcSet = std::uint64_t;

inline ArcSet arc_bit(Vertex u, Vertex v) {
    return ArcSet{1} << (8 * u + v);
}

inline ArcSet arc_set(Pairs const& pairs) {
    ArcSet set = 0;
    for (auto [u, v] : pairs)
        set |= arc_bit(u, v);
    return set;
}

inline Pdag make_pdag(std::size_t n, Pairs const& arcs, Pairs const& undirected = {}) {
    Pdag g(arcs.begin(), arcs.end(), n);
    for (auto [u, v] : undirected) {
        add_edge(u, v, g);
        add_edge(v, u, g);
    }
    return g;
}

struct small_pdag {
    std::size_t n = 0;
    ArcSet listed = 0;

    bool lists(Vertex u, Vertex v) const { return (listed & arc_bit(u, v)) != 0; }
    bool is_arc(Vertex u, Vertex v) const { return lists(u, v) && !lists(v, u); }
    bool are_adjacent(Vertex u, Vertex v) const { return lists(u, v) || lists(v, u); }

    Pairs pairs() const {
        Pairs all;
        for (Vertex u = 0; u < n; ++u)
            for (Vertex v = 0; v < n; ++v)
                if (lists(u, v))
                    all.emplace_back(u, v);
        return all;
    }

    Pdag graph() const { return make_pdag(n, pairs()); }

    /// Whether v may come directly after the vertices in `earlier`, with `later` still to come.
    bool may_follow(Vertex v, Mask earlier, Mask later, ArcSet before) const {
        for (Vertex a = 0; a < n; ++a) {
            if (has(later, a) && (is_arc(a, v) || (before & arc_bit(a, v)) != 0))
                return false;
            for (Vertex b = 0; b < a && has(earlier, a) && are_adjacent(a, v); ++b)
                if (has(earlier, b) && are_adjacent(b, v) && !are_adjacent(a, b) &&
                    !(is_arc(a, v) && is_arc(b, v)))
                    return false;
        }
        return true;
    }

    /// The DAGs that the orderings of `within` give, if they are extensions and respect `before`.
    std::set<ArcSet> extensions(Pairs const& before, Mask within = 255) const {
        within &= bit(n) - 1;
        ArcSet const pairs = arc_set(before);
        std::set<std::pair<Mask, ArcSet>> prefixes{{0, 0}};
        for (std::size_t length = count(within); length > 0; --length) {
            std::set<std::pair<Mask, ArcSet>> longer;
            for (auto [earlier, dag] : prefixes)
                for (Vertex v = 0; v < n; ++v)
                    if (has(within & ~earlier, v) &&
                        may_follow(v, earlier, within & ~earlier & ~bit(v), pairs))
                        longer.emplace(earlier | bit(v), dag | arcs_into(v, earlier));
            prefixes.swap(longer);
        }
        std::set<ArcSet> dags;
        for (auto [all, dag] : prefixes)
            dags.insert(dag);
        return dags;
    }

    ArcSet arcs_into(Vertex v, Mask earlier) const {
        ArcSet arcs = 0;
        for (Vertex u = 0; u < n; ++u)
            arcs |= has(earlier, u) && are_adjacent(u, v) ? arc_bit(u, v) : 0;
        return arcs;
    }

    ArcSet directed_along(Vertices const& ordering) const {
        ArcSet dag = 0;
        Mask earlier = 0;
        for (Vertex v : ordering) {
            dag |= arcs_into(v, earlier);
            earlier |= bit(v);
        }
        return dag;
    }

    bool accepts(Vertices const& ordering, Pairs const& before) const {
        Mask earlier = 0;
        for (Vertex v : ordering) {
            Mask const later = (bit(n) - 1) & ~earlier & ~bit(v);
            if (!may_follow(v, earlier, later, arc_set(before)))
                return false;
            earlier |= bit(v);
        }
        return ordering.size() == n && earlier == bit(n) - 1;
    }

    /// For a DAG: only the arcs of its v-structures stay directed.
    small_pdag pattern() const {
        small_pdag result = *this;
        for (auto [u, v] : pairs()) {
            bool collides = false;
            for (Vertex w = 0; w < n; ++w)
                collides = collides || (w != u && lists(w, v) && !are_adjacent(u, w));
            result.listed |= collides ? 0 : arc_bit(v, u);
        }
        return result;
    }

    /// For a DAG: the union of all with its skeleton and its v-structures.
    small_pdag essential() const {
        small_pdag result{n, 0};
        for (ArcSet dag : pattern().extensions({}))
            result.listed |= dag;
        return result;
    }
};

struct instance {
    small_pdag pdag;
    tiered_order order;
    std::set<ArcSet> dags;

    instance(small_pdag graph, tiered_order before)
        : pdag(graph), order(std::move(before)), dags(pdag.extensions(order.written_out())) {}

    bool has_tiers() const {
        return std::adjacent_find(order.ranks.begin(), order.ranks.end(), std::not_equal_to<>()) !=
               order.ranks.end();
    }

    bool is_minimal_conflict(Pairs const& conflict) const {
        for (std::size_t i = 0; i < conflict.size(); ++i) {
            Pairs rest = conflict;
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
            if (pdag.extensions(rest).empty())
                return false;
        }
        return pdag.extensions(conflict).empty() &&
               (arc_set(conflict) & ~arc_set(order.written_out())) == 0;
    }

    /// Written so that a failure can be replayed.
    std::string text() const {
        return describe(make_graph(pdag.n, pdag.pairs()), order.written_out());
    }
};

/// Each two vertices are apart, joined either way, or joined both ways.
inline std::vector<small_pdag> all_pdags(std::size_t n) {
    std::vector<small_pdag> all{{n, 0}};
    for (Vertex u = 0; u < n; ++u)
        for (Vertex v = 0; v < n; ++v)
            for (std::size_t i = u == v ? 0 : all.size(); i-- > 0;)
                all.push_back({n, all[i].listed | arc_bit(u, v)});
    return all;
}

/// `ordering` becomes one of its topological orderings. Most have few v-structures.
inline small_pdag random_dag(std::size_t n, Vertices& ordering, Random& random) {
    edge_list list = random_chordal_graph(n, 60 + below(random, 38), random);
    for (Pair edge : random_graph(n, below(random, 3) * below(random, 25), random).edges)
        list.edges.push_back(edge);
    ordering = random_permutation(n, random);
    small_pdag dag{n, 0};
    for (auto [u, v] : list.edges)
        dag.listed |= arc_bit(ordering[u], ordering[v]);
    return dag;
}

/// A pattern or an essential graph, perhaps with more arcs, or with one edge spoilt. The order
/// often agrees with the DAG that it came from.
inline instance random_instance(std::size_t n, Random& random) {
    Vertices ordering;
    small_pdag const dag = random_dag(n, ordering, random);
    small_pdag pdag = below(random, 2) == 0 ? dag.pattern() : dag.essential();
    std::size_t const kept_percent = below(random, 2) * below(random, 40);
    for (auto [u, v] : dag.pairs())
        pdag.listed &= ~(below(random, 100) < kept_percent ? arc_bit(v, u) : 0);
    if (Vertex const u = below(random, n), v = below(random, n); u != v && below(random, 4) == 0)
        pdag.listed ^= arc_bit(u, v);
    if (below(random, 3) == 0)
        shuffle_range(ordering, random);
    tiered_order order;
    order.ranks = random_ranks_within(ordering, below(random, 2) * below(random, 3), random);
    if (below(random, 4) != 0)
        order.pairs = random_pairs_of(ordering, 1 + below(random, 4), random);
    if (below(random, 5) == 0)
        for (std::size_t i = 1, last = 0; i < n; ++i)
            if (below(random, 3) != 0)
                order.pairs.emplace_back(ordering[std::exchange(last, i)], ordering[i]);
    return {pdag, order};
}

/// Every PDAG of up to 4 vertices, with no order and with a random one. Then seeded ones of 5 to 7,
/// or as many of up to 8 as BOOST_PSOP_PDAG_INSTANCES says.
inline std::vector<instance> const& instances() {
    static std::vector<instance> const all = [] {
        Random random(15);
        std::vector<instance> list;
        for (std::size_t n = 0; n <= 4; ++n)
            for (small_pdag const& pdag : all_pdags(n)) {
                list.emplace_back(pdag, tiered_order{std::vector<int>(n), {}});
                if (n > 1)
                    list.emplace_back(pdag, random_instance(n, random).order);
            }
        char const* const more = std::getenv("BOOST_PSOP_PDAG_INSTANCES");
        for (std::size_t left = more != nullptr ? std::stoul(more) : 4000; left > 0; --left)
            list.push_back(random_instance(5 + below(random, more != nullptr ? 4 : 3), random));
        return list;
    }();
    return all;
}

} // namespace orientation_test

#endif
