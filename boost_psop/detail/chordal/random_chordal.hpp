#ifndef BOOST_PSOP_DETAIL_CHORDAL_RANDOM_CHORDAL_HPP
#define BOOST_PSOP_DETAIL_CHORDAL_RANDOM_CHORDAL_HPP

// Takes n, m and a source of random numbers. Gives a chordal graph with n vertices and m edges, in
// O(n + m).
// See doc/internals/solutions.md, "Random chordal graphs".

#include <boost_psop/detail/support/jagged_array.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

constexpr std::uint64_t pairs_among(std::uint64_t n) {
    return n < 2 ? 0 : n * (n - 1) / 2;
}

/// Draws how many earlier neighbours the next vertex gets, when `vertices` of the n, and `edges`
/// edges, remain to be added. Every number that leaves the rest possible can be drawn.
template <class Below>
index draw_degree(index n, std::uint64_t vertices, std::uint64_t edges, index largest_clique,
                  Below& below) {
    std::uint64_t const most = std::min<std::uint64_t>(largest_clique, edges);
    std::uint64_t degree = 0;
    if (below(n) < 2) {
        // A uniform draw makes every degree possible. It is rare, since a 0 adds a component.
        degree = below(most + 1);
    } else if (edges < vertices) {
        degree = below(vertices) < edges ? 1 : 0;
    } else {
        // The draw is geometric with mean edges / vertices, but leaves each later vertex an edge.
        std::uint64_t const cap = (std::min)(most, edges - vertices + 1);
        for (degree = 1; degree < cap && below(edges) >= vertices;)
            ++degree;
    }
    // Unless this vertex enlarges the largest clique, the later ones can add at most `room` edges.
    std::uint64_t const room = (vertices - 1) * largest_clique + pairs_among(vertices - 1);
    return to_index((std::min)(most, (std::max)(degree, edges - (std::min)(edges, room))));
}

/// Each new vertex joins a random part of a random clique that is large enough; every chordal graph
/// can be built so. Calls add(u, v) for each edge. below(k) is uniform from 0 to k - 1.
template <class Below, class Add>
void draw_chordal_graph(index n, std::uint64_t m, Below below, Add add) {
    BOOST_ASSERT(m <= pairs_among(n));
    flat_array<vertex_id> name = numbers_below(n);
    for (index i = n; i > 1; --i)
        std::swap(name[i - 1], name[static_cast<std::size_t>(below(i))]);

    // Row i is vertex i with its earlier neighbours. Every clique lies in some row.
    jagged_array<vertex_id> cliques;
    cliques.items.reserve(static_cast<std::size_t>(n + m));
    flat_array<index> largest_first(n);
    flat_array<index> larger_than; // Entry s counts the rows with more than s vertices.
    for (index i = 0; i < n; ++i) {
        index const degree = detail::draw_degree(n, n - i, m, to_index(larger_than.size()), below);
        m -= degree;
        if (degree > 0) {
            index const row =
                largest_first[static_cast<std::size_t>(below(larger_than[degree - 1]))];
            for (std::size_t at = cliques.offsets[row], end = at + degree; at < end; ++at) {
                auto const ahead = static_cast<std::size_t>(below(cliques.offsets[row + 1] - at));
                std::swap(cliques.items[at], cliques.items[at + ahead]);
                vertex_id const neighbour = cliques.items[at];
                cliques.items.push_back(neighbour);
                add(neighbour, name[i]);
            }
        }
        cliques.items.push_back(name[i]);
        cliques.offsets.push_back(cliques.items.size());

        if (degree == larger_than.size())
            larger_than.push_back(0);
        largest_first[larger_than[0]++] = i;
        for (index size = 1; size <= degree; ++size)
            std::swap(largest_first[larger_than[size - 1] - 1], largest_first[larger_than[size]++]);
    }
    BOOST_ASSERT(m == 0);
}

} // namespace boost_psop::detail

#endif
