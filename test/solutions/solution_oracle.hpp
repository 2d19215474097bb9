#ifndef BOOST_PSOP_TEST_SOLUTIONS_SOLUTION_ORACLE_HPP
#define BOOST_PSOP_TEST_SOLUTIONS_SOLUTION_ORACLE_HPP

// All the solutions of a small instance, straight from the definition of MCS.

#include "support/instances.hpp"
#include "support/mcs_oracle.hpp"
#include "support/orders.hpp"

#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/with_first.hpp>
#include <boost_psop/with_last.hpp>

#include <cstdlib>
#include <vector>

namespace support {

/// With PSOP_EXHAUSTIVE set, the tests of this folder take minutes instead of seconds.
inline std::size_t quick_or_whole(std::size_t quick, std::size_t whole) {
    return std::getenv("PSOP_EXHAUSTIVE") == nullptr ? quick : whole;
}

class solution_oracle {
public:
    solution_oracle(Graph const& g, Pairs const& before)
        : g_(g), predecessors_(g_.size(), 0), solutions_from_(std::size_t{g_.all()} + 1, 0) {
        for (auto [x, y] : before)
            predecessors_[y] |= x == y ? 0 : bit(x);
        solutions_from_[g_.all()] = 1;
        for (Mask visited = g_.all(); visited-- > 0;)
            for (Vertex v : vertices_of(choices(visited)))
                solutions_from_[visited] += solutions_from_[visited | bit(v)];
    }

    small_graph const& graph() const { return g_; }
    std::size_t solutions() const { return solutions_from_[0]; }

    /// The vertices with which a solution goes on.
    Mask choices(Mask visited) const {
        Mask found = mcs_choices(g_, visited);
        for (Vertex v = 0; v < g_.size(); ++v)
            if ((predecessors_[v] & ~visited) != 0 || solutions_from_[visited | bit(v)] == 0)
                found &= ~bit(v);
        return found;
    }

    bool accepts(Vertices const& ordering) const {
        Mask visited = 0;
        for (Vertex v : ordering) {
            if (!has(choices(visited), v))
                return false;
            visited |= bit(v);
        }
        return visited == g_.all();
    }

private:
    small_graph g_;
    std::vector<Mask> predecessors_;
    std::vector<std::size_t> solutions_from_;
};

/// Calls use(before, the same as pairs) for orders of every form: none, pairs, tiers with or
/// without pairs, and a first or last vertex.
template <class Use>
void for_each_form_of_order(Graph const& g, Random& random, Use use) {
    std::size_t const n = num_vertices(g);
    for (Pairs const& pairs :
         {Pairs{}, random_pairs_of(random_mcs(g, random), 1 + below(random, 4), random),
          random_order(g, random), random_order_within(g, random_mcs(g, random), random)})
        use(pairs, pairs);
    if (n == 0)
        return;
    Vertices const hidden = random_mcs(g, random);
    for (tiered_order const& order :
         {random_tiered_order(g, random),
          tiered_order{random_ranks_within(hidden, 3, random), random_pairs_of(hidden, 2, random)}})
        use(boost_psop::order_from_ranks(order.ranks.data(), order.pairs), order.written_out());

    Pairs const pairs = random_pairs_of(hidden, below(random, 3), random);
    Vertex const last = below(random, 2) == 0 ? hidden.back() : below(random, n);
    Pairs written_out = pairs;
    for (Vertex v = 0; v < n; ++v)
        written_out.insert(written_out.end(), {{hidden.front(), v}, {v, last}});
    use(boost_psop::with_last(boost_psop::with_first(pairs, hidden.front()), last), written_out);
}

/// Calls use(graph, before, the same as pairs), on every small chordal graph and some larger ones.
template <class Use>
void for_each_small_instance(Random& random, Use use) {
    for (Graph const& g :
         chordal_instances(quick_or_whole(6, 8), quick_or_whole(60, 1500), 11, random))
        for (std::size_t round = quick_or_whole(1, 4); round > 0; --round)
            for_each_form_of_order(
                g, random, [&](auto const& before, Pairs const& pairs) { use(g, before, pairs); });
}

/// Chordal graphs of about n vertices: deep hierarchies, hubs, and several components.
inline std::vector<Graph> large_instances(std::size_t n, Random& random) {
    std::vector<Graph> graphs;
    for (edge_list const& list :
         {random_chordal_graph(n, 92, random), random_chordal_graph(n, 70, random),
          random_interval_graph(n, 8, random), threshold_graph(n, 12)})
        graphs.push_back(shuffled(list, random).graph());
    return graphs;
}

} // namespace support

#endif
