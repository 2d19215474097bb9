#ifndef BOOST_PSOP_DETAIL_SOLVER_CLIQUE_ARC_MATRIX_HPP
#define BOOST_PSOP_DETAIL_SOLVER_CLIQUE_ARC_MATRIX_HPP

#include <boost_psop/detail/dense/mcs_order.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_psop::detail {

/// Written out, because without a flag for the processor the compilers call a slow library routine.
inline index count_bits(std::uint64_t word) {
    word -= (word >> 1) & 0x5555555555555555;
    word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
    word = (word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F;
    return to_index((word * 0x0101010101010101) >> 56);
}

/// The arcs inside one clique at a time, as a matrix of bits, with changes that can be undone.
///
/// Rows and columns are the colours of a greedy colouring of the vertices that have arcs. A colour
/// names one vertex in any clique and there are at most omega of them, so one small matrix serves
/// every clique, and what a clique shares with its parent is already in place.
class clique_arc_matrix {
public:
    /// Some members of one clique.
    struct vertex_set {
        flat_array<std::uint64_t> words;
        flat_array<index> used_words;
    };

    clique_arc_matrix(ranked_graph const& mcs, flat_array<arc> const& arcs)
        : colour_(mcs.size(), none) {
        for (arc a : arcs)
            colour_[a.from] = colour_[a.to] = 0;
        flat_array<vertex_rank> taken_for;
        for (vertex_rank v = 0; v < mcs.size(); ++v) {
            if (colour_[v] == none)
                continue;
            for (vertex_rank u : mcs.earlier(v))
                if (colour_[u] != none)
                    taken_for[colour_[u]] = v;
            while (colour_[v] < taken_for.size() && taken_for[colour_[v]] == v)
                ++colour_[v];
            if (colour_[v] == taken_for.size())
                taken_for.push_back(none);
        }
        row_words_ = (taken_for.size() + 63) / 64;
        bits_.assign(taken_for.size() * row_words_, 0);
    }

    void assign(vertex_set& set, slice<vertex_rank const> members) const {
        set.words.resize(row_words_, 0);
        for (index w : set.used_words)
            set.words[w] = 0;
        set.used_words.clear();
        for (vertex_rank r : members) {
            index const colour = colour_[r];
            if (colour == none)
                continue;
            if (set.words[colour / 64] == 0)
                set.used_words.push_back(colour / 64);
            set.words[colour / 64] |= bit(colour);
        }
    }

    /// How many vertices of `tails` have an arc into `head`.
    index count(vertex_set const& tails, vertex_rank head) const {
        index total = 0;
        if (colour_[head] != none)
            for (index w : tails.used_words)
                total += count_bits(bits_[row(head) + w] & tails.words[w]);
        return total;
    }

    void erase(vertex_set const& tails, vertex_rank head) {
        if (colour_[head] != none)
            for (index w : tails.used_words)
                store(row(head) + w, bits_[row(head) + w] & ~tails.words[w]);
    }

    void insert(arc a) {
        std::size_t const place = row(a.to) + colour_[a.from] / 64;
        store(place, bits_[place] | bit(colour_[a.from]));
    }

    std::size_t checkpoint() const { return overwritten_.size(); }

    void roll_back(std::size_t checkpoint) {
        for (; overwritten_.size() > checkpoint; overwritten_.pop_back())
            bits_[overwritten_.back().first] = overwritten_.back().second;
    }

private:
    static std::uint64_t bit(index colour) { return std::uint64_t{1} << (colour % 64); }
    std::size_t row(vertex_rank head) const { return colour_[head] * row_words_; }

    void store(std::size_t place, std::uint64_t word) {
        if (bits_[place] != word)
            overwritten_.emplace_back(place, std::exchange(bits_[place], word));
    }

    flat_array<index> colour_;
    std::size_t row_words_ = 0;
    flat_array<std::uint64_t> bits_;
    flat_array<std::pair<std::size_t, std::uint64_t>> overwritten_;
};

} // namespace boost_psop::detail

#endif
