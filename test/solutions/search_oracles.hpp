#ifndef BOOST_PSOP_TEST_SOLUTIONS_SEARCH_ORACLES_HPP
#define BOOST_PSOP_TEST_SOLUTIONS_SEARCH_ORACLES_HPP

// The seven searches, twice over: by their labels, and by the conditions on triples of vertices of
// Corneil and Krueger, "A unified view of graph searching" (2008).

#include "support/small_graph.hpp"

#include <boost_psop/search_kind.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace support {

using boost_psop::search_kind;

inline constexpr std::array all_kinds{search_kind::generic, search_kind::bfs,     search_kind::dfs,
                                      search_kind::lex_bfs, search_kind::lex_dfs, search_kind::mcs,
                                      search_kind::mns};

/// Bit i of a label says that the vertex of step i is a neighbour.
inline bool beats(search_kind kind, Mask a, Mask b) {
    auto const lowest = [](Mask set) { return set & (~set + 1); };
    if (a == 0 || b == 0 || a == b)
        return a != 0 && b == 0;
    switch (kind) {
    case search_kind::generic:
        return false;
    case search_kind::bfs:
        return lowest(a) < lowest(b);
    case search_kind::dfs:
        return (a & ~b) > b;
    case search_kind::lex_bfs:
        return (lowest(a ^ b) & a) != 0;
    case search_kind::lex_dfs:
        return a > b;
    case search_kind::mcs:
        return count(a) > count(b);
    case search_kind::mns:
        return (a & b) == b;
    }
    return false;
}

inline std::array<Mask, 32> labels_after(small_graph const& g, Vertices const& prefix) {
    std::array<Mask, 32> label{};
    for (std::size_t step = 0; step < prefix.size(); ++step)
        for (Vertex v = 0; v < g.size(); ++v)
            label[v] |= has(g.neighbours[prefix[step]], v) ? bit(step) : 0;
    return label;
}

/// The vertices that may follow `prefix`.
inline Mask ties_after(small_graph const& g, search_kind kind, Vertices const& prefix) {
    auto const label = labels_after(g, prefix);
    Mask const unvisited = g.all() & ~mask_of(prefix);
    Mask ties = unvisited;
    for (Vertex v = 0; v < g.size(); ++v)
        for (Vertex w = 0; w < g.size() && has(ties, v); ++w)
            if (has(unvisited, w) && beats(kind, label[w], label[v]))
                ties &= ~bit(v);
    return ties;
}

/// Every search of this kind that extends `before`, in lexicographic order, up to `most` of them.
inline std::vector<Vertices> all_searches(small_graph const& g, search_kind kind,
                                          Pairs const& before = {}, std::size_t most = SIZE_MAX) {
    std::vector<Vertices> found;
    for (std::vector<Vertices> pending{{}}; !pending.empty() && found.size() < most;) {
        Vertices const prefix = std::move(pending.back());
        pending.pop_back();
        if (prefix.size() == g.size())
            found.push_back(prefix);
        Mask ties = ties_after(g, kind, prefix);
        Mask const visited = mask_of(prefix);
        for (auto [x, y] : before)
            if (x != y && !has(visited, x))
                ties &= ~bit(y);
        for (Vertex v = g.size(); v-- > 0;)
            if (has(ties, v))
                pending.emplace_back(prefix).push_back(v);
    }
    return found;
}

/// Whenever a < b < c, and a is adjacent to c but not to b, b must have a neighbour d that
/// explains why it came before c. MCS has no such condition.
inline bool meets_triple_condition(small_graph const& g, search_kind kind,
                                   Vertices const& ordering) {
    auto const adjacent = [&](std::size_t i, std::size_t j) {
        return has(g.neighbours[ordering[i]], ordering[j]);
    };
    bool const is_early = kind == search_kind::bfs || kind == search_kind::lex_bfs;
    bool const is_late = kind == search_kind::dfs || kind == search_kind::lex_dfs;
    bool const misses_c =
        kind == search_kind::lex_bfs || kind == search_kind::lex_dfs || kind == search_kind::mns;
    for (std::size_t c = 0; c < ordering.size(); ++c)
        for (std::size_t b = 0; b < c; ++b)
            for (std::size_t a = 0; a < b; ++a) {
                bool is_met = !adjacent(a, c) || adjacent(a, b);
                for (std::size_t d = is_late ? a + 1 : 0; !is_met && d < (is_early ? a : b); ++d)
                    is_met = adjacent(d, b) && !(misses_c && adjacent(d, c));
                if (!is_met)
                    return false;
            }
    return true;
}

} // namespace support

#endif
