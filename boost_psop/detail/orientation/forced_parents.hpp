#ifndef BOOST_PSOP_DETAIL_ORIENTATION_FORCED_PARENTS_HPP
#define BOOST_PSOP_DETAIL_ORIENTATION_FORCED_PARENTS_HPP

// Takes a PDAG that is closed under Meek's rules, pairs of non-adjacent vertices, and one
// extension. Gives the neighbours that precede a vertex v in every ordering: those that remain when
// all that can be eliminated without v has been. Many vertices share each elimination.
// See doc/internals/orientation.md, "The arcs that are forced".

#include <boost_psop/detail/orientation/chained_pairs.hpp>
#include <boost_psop/detail/orientation/halving_test.hpp>
#include <boost_psop/detail/orientation/independent_parts.hpp>
#include <boost_psop/detail/orientation/sink_elimination.hpp>

#include <algorithm>
#include <cstdint>
#include <deque>
#include <utility>

namespace boost_psop::detail {

/// Along a chain of pairs and arcs, each vertex has the predecessors of the one before it. So one
/// elimination serves a whole chain, which could take halving_test quadratic time.
class forced_parents {
public:
    /// `along` respects the pairs. `asked` orders the same extension, and is the order of queries.
    forced_parents(flat_pdag closed, flat_array<constraint> const& loose, permutation const& along,
                   permutation const& asked)
        : closed_(std::move(closed)), parts_(closed_, loose), chain_of_(closed_.size(), none),
          turn_(closed_.size(), none), test_of_(parts_.size(), none) {
        if (!parts_.has_entangled())
            return;
        flat_array<bool> needs_test(closed_.size(), false);
        for (vertex_id v = 0; v < closed_.size(); ++v)
            for (edge_end end : closed_[v])
                if (end.is_undirected() && along.visit_of[end.other()] < along.visit_of[v])
                    needs_test[v] = parts_.is_entangled(parts_.part(v));
        find_long_chains(loose, along, needs_test);
        auto const is_halved = [&](vertex_id v) { return needs_test[v] && chain_of_[v] == none; };
        auto const halved = group_by<vertex_id>(parts_.size(), [&](auto add) {
            for (vertex_id v : asked.vertex_at)
                if (is_halved(v))
                    add(parts_.part(v), v);
        });
        for (index p = 0; p < parts_.size(); ++p) {
            if (!parts_.is_entangled(p))
                continue;
            flat_array<vertex_id> own;
            for (vertex_id v : halved[p]) {
                turn_[v] = to_index(own.size());
                own.push_back(parts_.place_in_part(v));
            }
            test_of_[p] = to_index(tests_.size());
            tests_.emplace_back(parts_.extract(p), own);
        }
    }

    forced_parents(forced_parents const&) = delete;
    forced_parents& operator=(forced_parents const&) = delete;

    /// Call it in the order of `asked`.
    slice<vertex_id const> of(vertex_id v) {
        if (chain_of_[v] != none)
            direct_into_chain(test_for(v).whole(), chain_of_[v]);
        parents_.clear();
        if (turn_[v] != none)
            test_for(v).hold(turn_[v]);
        for (edge_end end : closed_[v])
            if (end.is_parent() || (end.is_undirected() && turn_[v] != none &&
                                    test_for(v).stays(parts_.place_in_part(end.other()))))
                parents_.push_back(end.other());
        return {parents_.data(), parents_.size()};
    }

private:
    halving_test& test_for(vertex_id v) { return tests_[test_of_[parts_.part(v)]]; }

    /// Cuts the forest of chains into paths, and keeps those on which halving would cost more than
    /// an elimination of the whole part.
    void find_long_chains(flat_array<constraint> const& loose, permutation const& along,
                          flat_array<bool> const& needs_test) {
        flat_array<constraint> links = list_arcs(closed_);
        links.insert(links.end(), loose.begin(), loose.end());
        auto const leaves_part = [&](constraint link) {
            return parts_.part(link.earlier) != parts_.part(link.later);
        };
        links.erase(std::remove_if(links.begin(), links.end(), leaves_part), links.end());
        auto const [parent, depth] = chain_forest(links, along.vertex_at);
        auto const size = forest_preorder(parent, along.vertex_at).size;
        flat_array<vertex_id> heavy_child(closed_.size(), none);
        for (vertex_id v = 0; v < closed_.size(); ++v)
            if (vertex_id const u = parent[v];
                u != none && (heavy_child[u] == none || size[heavy_child[u]] < size[v]))
                heavy_child[u] = v;
        flat_array<vertex_id> chain;
        for (vertex_id top = 0; top < closed_.size(); ++top) {
            if (parent[top] != none && heavy_child[parent[top]] == top)
                continue;
            chain.clear();
            std::uint64_t predecessors = 0;
            for (vertex_id v = top; v != none; v = heavy_child[v])
                if (needs_test[v])
                    predecessors += depth[chain.emplace_back(v)];
            if (predecessors < parts_.members(parts_.part(top)).size())
                continue;
            for (vertex_id v : chain) {
                chain_of_[v] = chains_.size();
                chains_.items.push_back(parts_.place_in_part(v));
            }
            chains_.offsets.push_back(chains_.items.size());
        }
    }

    /// A chain vertex is eliminated only when no other can be, so just its predecessors remain.
    void direct_into_chain(pdag_part const& part, index chain) {
        auto const is_held = [&](vertex_id v) { return chain_of_[part.vertices[v]] == chain; };
        permutation const earliest(
            eliminate_sinks(part.pdag, {part.pairs, {}, {}}, is_held, chains_[chain]));
        for (vertex_id v : chains_[chain]) {
            chain_of_[part.vertices[v]] = none;
            for (edge_end end : part.pdag[v])
                if (earliest.visit_of[end.other()] < earliest.visit_of[v])
                    closed_.direct(part.vertices[end.other()], part.vertices[v]);
        }
    }

    flat_pdag closed_;
    independent_parts parts_;
    jagged_array<vertex_id> chains_; ///< Each vertex is given by its index in its part.
    flat_array<index> chain_of_;     ///< Reset to `none` once the chain has been tested.
    flat_array<index> turn_;
    flat_array<index> test_of_;
    std::deque<halving_test> tests_;
    flat_array<vertex_id> parents_;
};

} // namespace boost_psop::detail

#endif
