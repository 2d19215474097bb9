#ifndef BOOST_PSOP_DETAIL_ELIMINATION_DISSECTION_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_DISSECTION_HPP

// Takes any graph and an acyclic order. Gives separators, level by level, and an ordering that
// extends the order and eliminates each separator after its sides, where the order allows that.
// See doc/internals/engines.md, "Nested dissection".

#include <boost_psop/detail/core/tiers.hpp>
#include <boost_psop/detail/elimination/fill_edges.hpp>
#include <boost_psop/detail/elimination/low_fill_ordering.hpp>
#include <boost_psop/detail/elimination/separator_search.hpp>
#include <boost_psop/detail/elimination/tier_pieces.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace boost_psop::detail {

using numbered_task = std::function<void(std::size_t)>;

/// Calls task(i) for each i below a count, in any order, and perhaps on several threads.
using task_runner = std::function<void(std::size_t count, numbered_task const& task)>;

inline void run_in_turn(std::size_t count, numbered_task const& task) {
    for (std::size_t i = 0; i < count; ++i)
        task(i);
}

struct found_separator {
    flat_array<vertex_id> vertices;
    index depth = 0;
    std::size_t piece_weight = 0; ///< Of the piece that it cuts, itself included.
};

/// Returning false ends the dissection after that separator.
using separator_callback = std::function<bool(found_separator const&)>;

class dissection {
public:
    /// The arguments are those of minimum_degree.
    dissection(flat_graph const& graph, flat_order const& order, flat_array<index> weights = {})
        : graph_(graph), order_(order), weights_(std::move(weights)), depth_(graph.size(), none),
          next_twin_(numbers_below(graph.size())) {
        tier_reader(graph, order, weights_).read([&](tier_piece tier) {
            merge_twins(tier, next_twin_);
            set_hubs_aside(tier);
            cuts_.push_back(apply_cut(std::move(tier.piece), tier.side));
        });
    }

    bool is_finished() const { return cuts_.empty() && pieces_.empty(); }
    bool has_separators() const { return levels_ > 0; }

    /// Does one level. No piece depends on another, and the listener is called afterwards, so
    /// neither the result nor the events depend on the runner.
    void cut_each_piece(task_runner const& run_tasks, separator_callback const& listener) {
        if (!accept_cuts(listener))
            return;
        // With the largest first, the threads end at about the same time.
        std::stable_sort(pieces_.begin(), pieces_.end(),
                         [](auto const& a, auto const& b) { return a.size() > b.size(); });
        cuts_.resize(pieces_.size());
        run_tasks(pieces_.size(), [&](std::size_t i) {
            if (auto const cut = separator_search(pieces_[i]).run())
                cuts_[i] = apply_cut(std::move(pieces_[i]), cut->side);
        });
        pieces_.clear();
        accept_cuts(listener);
    }

    /// Minimum degree, with a tier for each depth of separator within each of the order's own.
    flat_array<vertex_id> ordering() const {
        index const n = graph_.size();
        flat_array<std::uint64_t> rank(n);
        for (vertex_id v = 0; v < n; ++v)
            rank[v] =
                order_.tier_of(v) * (std::uint64_t{levels_} + 1) + (std::min)(depth_[v], levels_);
        if (!order_.constraints.empty()) {
            auto const successors = list_successors(n, order_.constraints);
            auto const sorted = sort_topologically(successors);
            for (auto v = sorted.rbegin(); v != sorted.rend(); ++v)
                for (vertex_id later : successors[*v])
                    rank[*v] = (std::min)(rank[*v], rank[later]);
        }
        flat_order const refined{order_.constraints, detail::to_tiers(rank), std::nullopt};
        auto found = minimum_degree(graph_, refined, weights_).run();
        BOOST_ASSERT(extends(found, order_, n));
        return found;
    }

private:
    struct applied_cut {
        found_separator separator;
        std::vector<dissection_piece> parts;
    };

    applied_cut apply_cut(dissection_piece piece, flat_array<side_id> const& side) const {
        found_separator separator{{}, piece.depth, 0};
        for (vertex_id v = 0; v < piece.size(); ++v) {
            separator.piece_weight += static_cast<std::size_t>(piece.load[v].weight);
            if (side[v] != in_separator)
                continue;
            vertex_id twin = piece.original[v];
            do {
                separator.vertices.push_back(twin);
                twin = next_twin_[twin];
            } while (twin != piece.original[v]);
        }
        index const depth = piece.depth + (separator.vertices.empty() ? 0U : 1U);
        return {std::move(separator), split_piece(std::move(piece), side, depth)};
    }

    bool accept_cuts(separator_callback const& listener) {
        for (applied_cut& cut : std::exchange(cuts_, {})) {
            std::move(cut.parts.begin(), cut.parts.end(), std::back_inserter(pieces_));
            if (cut.separator.vertices.empty())
                continue;
            for (vertex_id v : cut.separator.vertices)
                depth_[v] = cut.separator.depth;
            levels_ = (std::max)(levels_, cut.separator.depth + 1);
            if (!listener(cut.separator)) {
                pieces_.clear();
                return false;
            }
        }
        return true;
    }

    flat_graph const& graph_;
    flat_order const& order_;
    flat_array<index> weights_;
    flat_array<index> depth_; ///< Of a vertex's separator, or `none` in a leaf.
    index levels_ = 0;
    flat_array<vertex_id> next_twin_;
    std::vector<dissection_piece> pieces_; ///< Still to be cut.
    std::vector<applied_cut> cuts_;        ///< Still to be reported.
};

/// An ordering without fill if there is one, and otherwise the better of dissection and minimum
/// degree. `order` must be acyclic.
inline flat_array<vertex_id> dissected_ordering(flat_graph const& graph, flat_order const& order,
                                                task_runner const& run_tasks,
                                                separator_callback const& listener) {
    if (auto perfect = perfect_ordering(graph, order))
        return std::move(*perfect);
    dissection parts(graph, order);
    while (!parts.is_finished())
        parts.cut_each_piece(run_tasks, listener);
    if (!parts.has_separators())
        return minimum_degree(graph, order).run();
    std::array<flat_array<vertex_id>, 2> orderings;
    std::array<std::uint64_t, 2> fill{};
    run_tasks(2, [&](std::size_t i) {
        permutation found(i == 0 ? minimum_degree(graph, order).run() : parts.ordering());
        fill[i] = count_fill(graph, found).edges;
        orderings[i] = std::move(found.vertex_at);
    });
    return std::move(orderings[fill[1] < fill[0] ? 1 : 0]);
}

} // namespace boost_psop::detail

#endif
