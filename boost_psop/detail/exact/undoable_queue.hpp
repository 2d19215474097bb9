#ifndef BOOST_PSOP_DETAIL_EXACT_UNDOABLE_QUEUE_HPP
#define BOOST_PSOP_DETAIL_EXACT_UNDOABLE_QUEUE_HPP

#include <boost_psop/detail/support/flat_array.hpp>
#include <boost_psop/detail/support/ids.hpp>
#include <boost_psop/detail/support/index_lists.hpp>

#include <cstddef>
#include <utility>

namespace boost_psop::detail {

/// Vertices in an array that is sorted by their keys. Undoing restores every position,
/// so a backtracking search needs only a cursor to go through its choices.
class undoable_queue {
public:
    struct checkpoint {
        std::size_t changes = 0;
        index end = 0;
    };

    undoable_queue(index n, index greatest_key)
        : at_(numbers_below(n)), position_(at_), key_(n, 0),
          first_with_key_(std::size_t{greatest_key} + 2, 0), end_(n) {}

    /// The vertices still in the queue have the positions from first() up to end().
    index first() const { return first_with_key_[0]; }
    index end() const { return end_; }

    bool holds(vertex_id v) const { return first() <= position_[v] && position_[v] < end_; }
    vertex_id operator[](index position) const { return at_[position]; }
    index position(vertex_id v) const { return position_[v]; }
    index key(vertex_id v) const { return key_[v]; }
    index top_key() const { return key_[at_[end_ - 1]]; }

    void raise(vertex_id v, index amount) {
        for (; amount > 0; --amount) {
            index& next_first = first_with_key_[key_[v] + 1];
            changes_.push_back({v, position_[v], next_first});
            // The entries of first_with_key_ above the top key are out of date.
            next_first = (key_[v] == top_key() ? end_ : next_first) - 1;
            move(v, next_first);
            ++key_[v];
        }
    }

    /// Takes time in proportion to how far v's key is below the top.
    void remove_upwards(vertex_id v) {
        raise(v, top_key() + 1 - key_[v]);
        --end_;
    }

    /// Takes time in proportion to v's key, which must not be the top.
    void remove_downwards(vertex_id v) {
        for (; key_[v] != none; --key_[v]) {
            changes_.push_back({v, position_[v], none});
            move(v, first_with_key_[key_[v]]++);
        }
    }

    checkpoint save() const { return {changes_.size(), end_}; }

    void restore(checkpoint saved) {
        end_ = saved.end;
        for (; changes_.size() > saved.changes; changes_.pop_back()) {
            change const last = changes_.back();
            if (last.next_first == none)
                --first_with_key_[++key_[last.vertex]];
            else
                first_with_key_[key_[last.vertex]--] = last.next_first;
            move(last.vertex, last.position);
        }
    }

private:
    /// A change of one key by 1, with the values that it replaced.
    struct change {
        vertex_id vertex;
        index position;
        index next_first; ///< `none` for a step down.
    };

    void move(vertex_id v, index position) {
        vertex_id const other = at_[position];
        std::swap(at_[position], at_[position_[v]]);
        std::swap(position_[other], position_[v]);
    }

    flat_array<vertex_id> at_;
    flat_array<index> position_;
    flat_array<index> key_; ///< Wraps to `none` below 0.
    flat_array<index> first_with_key_;
    flat_array<change> changes_;
    index end_;
};

} // namespace boost_psop::detail

#endif
