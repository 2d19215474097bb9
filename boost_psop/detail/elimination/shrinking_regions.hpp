#ifndef BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_REGIONS_HPP
#define BOOST_PSOP_DETAIL_ELIMINATION_SHRINKING_REGIONS_HPP

#include <boost_psop/detail/core/flat_graph.hpp>
#include <boost_psop/detail/search/component_splitter.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_psop::detail {

/// The connected components (regions) of a shrinking set of vertices, with the edges that leave
/// each, so that a path can cross one without searching it.
class shrinking_regions {
public:
    using region_id = index;

    template <class IsMember>
    shrinking_regions(flat_graph const& graph, IsMember is_member)
        : graph_(graph), region_(graph.size(), unsplit), splitter_(graph) {
        for (vertex_id v = 0; v < graph.size(); ++v)
            if (!is_member(v))
                region_[v] = none;
        for (vertex_id v = 0; v < graph.size(); ++v)
            if (region_[v] == unsplit)
                split_off(v);
    }

    /// `none` unless v is in the set. At most n regions are ever made.
    region_id region(vertex_id v) const { return region_[v]; }

    /// Calls function(w) for each w outside the set and adjacent to the region, once for each edge.
    /// If that returns false, the edge is left out of later calls.
    template <class Function>
    void for_each_neighbour(region_id region, Function function) {
        auto& exits = exits_[region];
        exits.erase(std::remove_if(exits.begin(), exits.end(),
                                   [&](arc exit) {
                                       return region_[exit.from] != region || !function(exit.to);
                                   }),
                    exits.end());
    }

    /// Does nothing if v is not in the set.
    void remove(vertex_id v) {
        region_id const old = region_[v];
        if (old == none)
            return;
        region_[v] = none;
        seeds_.clear();
        for (vertex_id w : graph_[v])
            if (region_[w] != none) {
                exits_[old].push_back({w, v});
                seeds_.push_back(w);
            }
        if (seeds_.empty())
            flat_array<arc>().swap(exits_[old]);
        if (seeds_.size() < 2)
            return;
        // The one part that was not read to its end keeps the old number.
        splitter_.split(seeds_, [&](vertex_id w) { return region_[w] != none; });
        for (vertex_id w : seeds_)
            if (region_[w] == old && splitter_.part_of(w) != splitter_.open_part())
                split_off(w);
    }

private:
    static constexpr region_id unsplit = none - 1;

    void split_off(vertex_id start) {
        region_id const piece = region_[start] = to_index(exits_.size());
        exits_.emplace_back();
        for (stack_.push_back(start); !stack_.empty();) {
            vertex_id const v = stack_.back();
            stack_.pop_back();
            for (vertex_id w : graph_[v]) {
                if (region_[w] == none) {
                    exits_[piece].push_back({v, w});
                } else if (region_[w] != piece) {
                    region_[w] = piece;
                    stack_.push_back(w);
                }
            }
        }
    }

    flat_graph const& graph_;
    flat_array<region_id> region_;
    std::vector<flat_array<arc>> exits_; ///< Stale where `from` has left the region.
    component_splitter splitter_;
    flat_array<vertex_id> seeds_;
    flat_array<vertex_id> stack_;
};

} // namespace boost_psop::detail

#endif
