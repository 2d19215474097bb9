#ifndef BOOST_PSOP_DETAIL_ELIMINATION_TIER_PIECES_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_TIER_PIECES_HPP

// Takes any graph and its tiers. Gives for each tier the graph that is to be dissected: what it is
// when its turn comes, with one vertex for each set of twins.
// See doc/internals/engines.md, "Nested dissection".

#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/detail/elimination/dissection_piece.hpp>
#include <boost_psop/detail/support/disjoint_sets.hpp>
#include <boost_psop/detail/support/scramble.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

struct tier_piece {
    dissection_piece piece;
    /// in_separator for the vertices that are set aside, to be eliminated last in their tier. They
    /// would bring all others close together, and distances would show no direction.
    flat_array<side_id> side;
};

class tier_reader {
public:
    /// `weights` is empty if each is 1.
    tier_reader(flat_graph const& graph, flat_order const& order, flat_array<index> const& weights)
        : graph_(graph), order_(order), weights_(weights), eliminated_(graph.size()),
          place_(graph.size(), 0), open_tier_(order.has_tiers() ? graph.size() : 1) {
        by_tier_ = group_by_key(open_tier_, order.all_tiers(graph.size()));
    }

    /// Calls use(tier_piece) for each tier that is larger than a leaf.
    template <class Use>
    void read(Use use) {
        for (tier_id gone = open_tier_; open_tier_-- > 0;) {
            if (by_tier_[open_tier_].size() <= most_leaf_vertices)
                continue;
            while (gone > open_tier_ + 1)
                eliminate_tier(--gone);
            use(read_open_tier());
        }
    }

private:
    /// A larger clique is set aside, so the tier's graph has at most this many times the edges.
    static constexpr std::size_t most_clique_members = 32;

    tier_id tier(vertex_id v) const { return order_.tier_of(v); }
    double weight(vertex_id v) const { return weights_.empty() ? 1 : weights_[v]; }

    void eliminate_tier(tier_id gone) {
        for (vertex_id v : by_tier_[gone])
            for (vertex_id w : graph_[v])
                if (tier(w) >= gone && eliminated_.find(v) != eliminated_.find(w))
                    eliminated_.link(eliminated_.find(v), eliminated_.find(w));
    }

    tier_piece read_open_tier() {
        auto const members = by_tier_[open_tier_];
        index const n = to_index(members.size());
        tier_piece found{{}, flat_array<side_id>(n, 0)};
        dissection_piece& piece = found.piece;
        piece.original.assign(members.begin(), members.end());
        for (vertex_id v : members)
            piece.load.push_back({weight(v), 0});
        if (n == graph_.size()) {
            piece.graph = graph_;
            return found;
        }
        share_out_halo(piece);
        for (index i = 0; i < n; ++i)
            place_[members[i]] = i;
        auto const cliques = list_cliques(found.side);
        auto const cliques_of = group_by<index, std::size_t>(n, [&](auto add) {
            for (index k = 0; k < cliques.size(); ++k)
                for (index i : cliques[k])
                    add(i, k);
        });
        flat_array<index> joined_to(n, none);
        for (index i = 0; i < n; ++i) {
            auto const join = [&](index j) {
                if (std::exchange(joined_to[j], i) != i && j != i)
                    piece.graph.items.push_back(j);
            };
            for (vertex_id w : graph_[members[i]])
                if (tier(w) == open_tier_)
                    join(place_[w]);
            for (index k : cliques_of[i])
                cliques.for_each(k, join);
            piece.graph.offsets.push_back(piece.graph.items.size());
        }
        return found;
    }

    /// Each vertex of a later tier is shared among its neighbours, which place_ counts meanwhile.
    void share_out_halo(dissection_piece& piece) {
        auto const for_each_later = [&](auto use) {
            for (index i = 0; i < piece.original.size(); ++i)
                for (vertex_id w : graph_[piece.original[i]])
                    if (tier(w) < open_tier_)
                        use(i, w);
        };
        for_each_later([&](index, vertex_id w) { ++place_[w]; });
        for_each_later([&](index i, vertex_id w) { piece.load[i].halo += weight(w) / place_[w]; });
        for_each_later([&](index, vertex_id w) { place_[w] = 0; });
    }

    /// Each component of the eliminated tiers leaves a clique of its neighbours. Lists the small
    /// ones, and sets the members of the others aside.
    jagged_array<index> list_cliques(flat_array<side_id>& side) {
        flat_array<arc> touches;
        for (vertex_id v : by_tier_[open_tier_])
            for (vertex_id w : graph_[v])
                if (tier(w) > open_tier_)
                    touches.push_back({eliminated_.find(w), place_[v]});
        touches = sorted_set(std::move(touches));
        jagged_array<index> cliques;
        for (std::size_t first = 0, last = 0; first < touches.size();) {
            while (last < touches.size() && touches[last].from == touches[first].from)
                ++last;
            bool const is_large = last - first > most_clique_members;
            for (; first < last; ++first)
                if (is_large)
                    side[touches[first].to] = in_separator;
                else
                    cliques.items.push_back(touches[first].to);
            cliques.offsets.push_back(cliques.items.size());
        }
        return cliques;
    }

    flat_graph const& graph_;
    flat_order const& order_;
    flat_array<index> const& weights_;
    jagged_array<vertex_id, index> by_tier_;
    disjoint_sets eliminated_;
    flat_array<index> place_; ///< Of a vertex in its tier, once that has been opened.
    tier_id open_tier_;
};

/// Keeps one of each set of adjacent vertices with the same neighbours, such as the unknowns of one
/// node. `next_twin` links each set into a circular list, by the numbers of the whole graph.
inline void merge_twins(tier_piece& tier, flat_array<vertex_id>& next_twin) {
    dissection_piece const& piece = tier.piece;
    index const n = piece.size();
    // Equal hashes are taken for equal sets. A mistake could only make the ordering worse.
    flat_array<std::uint64_t> hash(n, for_overwrite);
    for (vertex_id v = 0; v < n; ++v) {
        hash[v] = scramble(v) + tier.side[v];
        for (vertex_id w : piece.graph[v])
            hash[v] += scramble(w);
    }
    flat_array<index> merged_into(n, none);
    flat_array<vertex_id> kept;
    for (vertex_id v = 0; v < n; ++v) {
        if (merged_into[v] != none)
            continue;
        merged_into[v] = to_index(kept.size());
        kept.push_back(v);
        for (vertex_id w : piece.graph[v])
            if (hash[w] == hash[v] && merged_into[w] == none) {
                merged_into[w] = merged_into[v];
                std::swap(next_twin[piece.original[v]], next_twin[piece.original[w]]);
            }
    }
    if (kept.size() == n)
        return;
    tier_piece merged;
    merged.piece.load.resize(kept.size());
    for (vertex_id v = 0; v < n; ++v)
        merged.piece.load[merged_into[v]].add(piece.load[v]);
    for (vertex_id v : kept) {
        for (vertex_id w : piece.graph[v])
            if (kept[merged_into[w]] == w)
                merged.piece.graph.items.push_back(merged_into[w]);
        merged.piece.graph.offsets.push_back(merged.piece.graph.items.size());
        merged.piece.original.push_back(piece.original[v]);
        merged.side.push_back(tier.side[v]);
    }
    tier = std::move(merged);
}

/// A hub has far more neighbours than the mean, as a dense row of a matrix has.
inline void set_hubs_aside(tier_piece& tier) {
    flat_graph const& graph = tier.piece.graph;
    std::size_t const most_neighbours = 10 + 6 * graph.items.size() / graph.size();
    for (vertex_id v = 0; v < graph.size(); ++v)
        if (graph.row_size(v) > most_neighbours)
            tier.side[v] = in_separator;
}

} // namespace boost_psop::detail

#endif
