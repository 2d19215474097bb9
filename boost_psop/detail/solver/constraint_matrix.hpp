#ifndef BOOST_PSOP_DETAIL_SOLVER_CONSTRAINT_MATRIX_HPP
#define BOOST_PSOP_DETAIL_SOLVER_CONSTRAINT_MATRIX_HPP

// Takes the constraints between adjacent vertices. Gives constraint_counts how many members of a
// clique or separator must precede a given one.
// See doc/internals/solver.md, "4. Entering a unit".

#include <boost_psop/detail/chordal/chordal_optima.hpp>
#include <boost_psop/detail/core/flat_order.hpp>
#include <boost_psop/detail/search/mcs_order.hpp>
#include <boost_psop/detail/support/bit_words.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

/// The constraints inside one clique at a time, as a matrix of bits, with changes that can be
/// undone.
///
/// Rows and columns are the colours of a greedy colouring of the vertices that have constraints. A
/// colour names one vertex in any clique and there are at most omega of them, so one small matrix
/// serves every clique, and what a clique shares with its parent is already in place.
class constraint_matrix {
public:
    /// Some members of one clique.
    struct vertex_set {
        flat_array<std::uint64_t> words;
        flat_array<index> used_words;
    };

    constraint_matrix(searched_graph const& mcs, flat_array<constraint> const& constraints)
        : colour_(mcs.size(), none), has_row_(mcs.size()) {
        for (constraint pair : constraints) {
            colour_[pair.earlier] = colour_[pair.later] = 0;
            has_row_[pair.later] = true;
        }
        std::size_t const colours = color_greedily(mcs, colour_);
        row_words_ = (colours + 63) / 64;
        bits_.assign(colours * row_words_, 0);
    }

    vertex_set empty_set() const { return {flat_array<std::uint64_t>(row_words_), {}}; }

    void assign(vertex_set& set, slice<visit_id const> members) const {
        for (index w : set.used_words)
            set.words[w] = 0;
        set.used_words.clear();
        for (visit_id v : members) {
            index const colour = colour_[v];
            if (colour == none)
                continue;
            if (set.words[colour / 64] == 0)
                set.used_words.push_back(colour / 64);
            set.words[colour / 64] |= bit(colour);
        }
    }

    /// How many vertices of `earlier` have a constraint into `later`.
    index count(vertex_set const& earlier, visit_id later) const {
        index total = 0;
        if (has_row_[later])
            for (index w : earlier.used_words)
                total += count_ones(bits_[row(later) + w] & earlier.words[w]);
        return total;
    }

    void erase(vertex_set const& earlier, visit_id later) {
        if (has_row_[later])
            for (index w : earlier.used_words)
                store(row(later) + w, bits_[row(later) + w] & ~earlier.words[w]);
    }

    void insert(constraint pair) {
        std::size_t const place = row(pair.later) + colour_[pair.earlier] / 64;
        store(place, bits_[place] | bit(colour_[pair.earlier]));
    }

    std::size_t checkpoint() const { return overwritten_.size(); }

    void roll_back(std::size_t checkpoint) {
        for (; overwritten_.size() > checkpoint; overwritten_.pop_back())
            bits_[overwritten_.back().first] = overwritten_.back().second;
    }

private:
    static std::uint64_t bit(index colour) { return std::uint64_t{1} << (colour % 64); }
    std::size_t row(visit_id later) const { return colour_[later] * row_words_; }

    void store(std::size_t place, std::uint64_t word) {
        if (bits_[place] != word)
            overwritten_.emplace_back(place, std::exchange(bits_[place], word));
    }

    flat_array<index> colour_;
    flat_array<bool> has_row_; ///< Whether some constraint ends in the vertex.
    std::size_t row_words_ = 0;
    flat_array<std::uint64_t> bits_;
    flat_array<std::pair<std::size_t, std::uint64_t>> overwritten_;
};

} // namespace boost_psop::detail

#endif
